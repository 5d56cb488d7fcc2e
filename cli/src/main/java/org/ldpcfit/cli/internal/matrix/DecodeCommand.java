package org.ldpcfit.cli.internal.matrix;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.cli.internal.options.CheckOptions;
import org.ldpcfit.cli.internal.options.CodeOptions;
import org.ldpcfit.cli.internal.options.WordOptions;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.io.WordFile;
import org.ldpcfit.receiver.CheckRule;
import org.ldpcfit.receiver.Decoder;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ldpcfit decode}. */
@Command(name = "decode", description = "Turn LLRs, ln P(0)/P(1) for each sent bit, into messages.")
public final class DecodeCommand implements Runnable {
  @Mixin private CodeOptions code = new CodeOptions();
  @Mixin private WordOptions words = new WordOptions();

  @Option(names = "--codewords", description = "Write all n bits, not just the message.")
  private boolean codewords;

  @Option(names = "--iterations", paramLabel = "K", description = "The most sweeps (default 250).")
  private Integer iterations = Settings.DEFAULT.iterations();

  @Option(
      names = "--schedule",
      paramLabel = "NAME",
      description = "layered (default), flooding or sparsest-first.")
  private Schedule schedule = Settings.DEFAULT.schedule();

  @Mixin private CheckOptions checks = new CheckOptions();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    int sweeps =
        Flags.of("--iterations", () -> Settings.DEFAULT.withIterations(iterations)).iterations();
    Transmission sent = words.read(code, console);
    ParityCheckMatrix matrix = sent.matrix();
    CheckRule rule = checks.rule(CheckRule.SUM_PRODUCT);
    Decoder decoder = Decoder.of(matrix, schedule, rule);
    rule.caveats().forEach(console::say);
    List<byte[]> decided =
        words.convert(
            file ->
                WordFile.readLlrs(
                    file,
                    sent.columns(0, 0).length,
                    llrs -> decoder.decode(sent.gather(llrs), sweeps)),
            console);
    List<Integer> failed =
        IntStream.range(0, decided.size())
            .filter(i -> !matrix.accepts(decided.get(i)))
            .mapToObj(i -> i + 1)
            .toList();
    words.write(
        codewords ? decided : messages(decided, Encoder.of(matrix)),
        Map.of("failedWords", failed),
        console);
    if (!failed.isEmpty()) {
      console.note(
          "%d of %d words did not reach a codeword, the first being word %d; their bits are best"
              + " guesses.",
          failed.size(), decided.size(), failed.get(0));
    }
  }

  private static List<byte[]> messages(List<byte[]> codewords, Encoder encoder) {
    Require.information(encoder.dimension());
    return codewords.stream().map(encoder::message).toList();
  }
}
