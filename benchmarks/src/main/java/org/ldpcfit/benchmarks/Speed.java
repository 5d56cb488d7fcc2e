package org.ldpcfit.benchmarks;

import static org.ldpcfit.benchmarks.Benchmarks.say;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.format.CodeFiles;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.Snr;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Our kernels beside IT++ and OpenBLAS on one core, each the best of five rounds, and a whole frame
 * beside its kernels.
 */
final class Speed {
  private static final Path PEERS = Path.of("benchmarks/target");
  private static final int FRAMES = 40;

  /** OpenBLAS may not know a new processor, so each kernel that runs here is tried. */
  private static final List<String> OPENBLAS_KERNELS =
      List.of("", "Haswell", "SkylakeX", "Cooperlake", "Zen");

  private Speed() {}

  static void run() throws Exception {
    Map<String, Double> nanoseconds = new HashMap<>();
    new Runner(
            new OptionsBuilder()
                .include("KernelBenchmark")
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .run()
        .forEach(
            result ->
                nanoseconds.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getStatistics().getMin()));
    ToDoubleFunction<String> time = name -> Objects.requireNonNull(nanoseconds.get(name));

    ParityCheckMatrix regular = KernelBenchmark.regularCode();
    CodeFiles.write(regular, PEERS.resolve("regular.alist"));
    double peerEdge =
        Double.parseDouble(
            Benchmarks.output(
                new ProcessBuilder(PEERS + "/itpp_decoder", PEERS + "/regular.alist")));
    double ourEdge = time.applyAsDouble("regularSweep") / regular.edgeCount();
    say(
        "sum-product, (3,6), n = 8000: %.2f ns an edge; IT++ %.1f; %.1f times as fast",
        ourEdge, peerEdge, peerEdge / ourEdge);

    String[] peer = bestOpenBlas();
    double gflops =
        8.0
            * KernelBenchmark.RECEIVE
            * KernelBenchmark.TRANSMIT
            * KernelBenchmark.SLOTS
            / time.applyAsDouble("product");
    say(
        "complex product: %.0f GFLOPS; OpenBLAS %s on %s; %.0f%%",
        gflops, peer[0], peer[1], 100 * gflops / Double.parseDouble(peer[0]));
    say("Haar draw: %.1f ms", time.applyAsDouble("haarDraw") / 1e6);

    Simulation simulation =
        Simulation.of(Benchmarks.code(10), Benchmarks.link(KernelBenchmark.TRANSMIT, 10));
    frames(simulation, 1);
    ErrorCount one = frames(simulation, 1);
    ErrorCount two = frames(simulation, 2);
    // An iteration has two products and two sweeps; the last one may end a sweep early.
    double kernels =
        (2
                    * one.meanIterations()
                    * (time.applyAsDouble("product") + time.applyAsDouble("matchedSweep"))
                - time.applyAsDouble("matchedSweep") / 2)
            / 1e9;
    double frame = one.seconds() / one.frames();
    say(
        "MAMP frame: %.0f ms in %.1f iterations; its kernels %.0f ms; %.2f times",
        1e3 * frame, one.meanIterations(), 1e3 * kernels, frame / kernels);
    say("two threads: %.2f times one", frame / (two.seconds() / two.frames()));
    // Virtual cores may share their arithmetic units; a program that scales perfectly shows how
    // far.
    double together =
        Stream.of(peer[1], peer[1])
            .parallel()
            .mapToDouble(kernel -> Double.parseDouble(openBlas(kernel)[0]))
            .sum();
    say("two OpenBLAS processes: %.2f times one", together / Double.parseDouble(peer[0]));
  }

  private static ErrorCount frames(Simulation simulation, int threads) {
    return simulation
        .onThreads(threads)
        .extend(
            ErrorCount.startingAt(0, Snr.ofDb(3.55), simulation.encoder().dimension()),
            Budget.ofFrames((long) FRAMES * threads),
            any -> {});
  }

  private static String[] bestOpenBlas() {
    return OPENBLAS_KERNELS.stream()
        .map(Speed::openBlas)
        .filter(words -> words[0].matches("[\\d.]+"))
        .max(Comparator.comparingDouble(words -> Double.parseDouble(words[0])))
        .orElseThrow();
  }

  /** Its GFLOPS and its kernel's name. */
  private static String[] openBlas(String kernel) {
    var program =
        new ProcessBuilder(
            PEERS + "/openblas_cgemm",
            "" + KernelBenchmark.RECEIVE,
            "" + KernelBenchmark.TRANSMIT,
            "" + KernelBenchmark.SLOTS);
    program.environment().keySet().removeIf(name -> name.startsWith("OPENBLAS_"));
    program.environment().putAll(kernel.isEmpty() ? Map.of() : Map.of("OPENBLAS_CORETYPE", kernel));
    return Benchmarks.output(program).split(" ", -1);
  }
}
