package org.ldpcfit.receiver.internal.frames;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.internal.decode.BitMapping;
import org.ldpcfit.receiver.internal.decode.CodedSymbols;
import org.ldpcfit.receiver.internal.decode.Observation;
import org.ldpcfit.receiver.internal.decode.SymbolSource;
import org.ldpcfit.receiver.internal.decode.UncodedSymbols;
import org.ldpcfit.receiver.internal.decode.Variances;
import org.ldpcfit.receiver.internal.detect.AmpDetector;
import org.ldpcfit.receiver.internal.detect.CovarianceEvolution;
import org.ldpcfit.receiver.internal.detect.Stopping;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.detector.Detector;
import org.ldpcfit.se.internal.text.Require;

/** The symbol MSE by iteration: predicted by state evolution, and simulated. */
public final class MseEvolution {
  private static final int MOST_ITERATIONS = 300;

  /** Uncoded blocks hold about this many symbols, so that the sampling error is near 1%. */
  private static final int UNCODED_SYMBOLS = 100_000;

  private final Link link;
  private final Settings settings;
  private final int slots;
  private final Supplier<SymbolSource> sources;

  private MseEvolution(Link link, Settings settings, int slots, Supplier<SymbolSource> sources) {
    Require.that(settings.receiver() != Receiver.AUTO, "name the receiver: mamp or oamp");
    Require.between(
        Parameter.ITERATIONS,
        "the number of iterations",
        settings.iterations(),
        1,
        MOST_ITERATIONS);

    Require.that(
        settings.receiver() != Receiver.CAS_MAMP,
        "the cascaded detector is uncoded MAMP; choose mamp and give no code");
    Require.that(
        !settings.receiver().isPerStream(),
        "state evolution predicts one variance for all streams; choose mamp or oamp");
    settings.requireUsableOn(link);
    this.link = link;
    this.settings = settings;
    this.slots = slots;
    this.sources = sources;
  }

  /** For independent symbols of any signal. */
  public static MseEvolution uncoded(Link link, Settings settings) {
    int antennas = link.streams();
    int slots = Math.max(1, UNCODED_SYMBOLS / antennas);
    return new MseEvolution(
        link, settings, slots, () -> new UncodedSymbols(link.signal(), slots * antennas));
  }

  /** With the real decoder. Once it has decoded, the MSE is 0. */
  public static MseEvolution coded(ParityCheckMatrix code, Link link, Settings settings) {
    BitMapping mapping = Simulation.of(code, link, settings).mapping();
    return new MseEvolution(
        link,
        settings,
        mapping.slots(0),
        () ->
            new CodedSymbols(
                mapping,
                link.constellation(),
                List.of(newSymbols(link, settings, mapping.slots(0))),
                settings.modem().sweeps().orElse(2)));
  }

  private static ComplexMatrix newSymbols(Link link, Settings settings, int slots) {
    return link.isAwgn()
        ? new ComplexMatrix(1, slots)
        : new ChannelModel(link, settings).newSymbols(slots);
  }

  /** The MSE of one receiver after one iteration, counted from 1. */
  public record Step(Receiver receiver, int iteration, double predictedMse, double simulatedMse) {}

  /** {@link #predicted} beside {@link #simulated}. */
  public List<Step> compared(Snr snr, int frames) {
    double[] predicted = predicted(snr, frames);
    double[] simulated = simulated(snr, frames);
    return IntStream.range(0, predicted.length)
        .mapToObj(t -> new Step(settings.receiver(), t + 1, predicted[t], simulated[t]))
        .toList();
  }

  /** State evolution, averaged over {@code frames} samplings of the nonlinear step. */
  public double[] predicted(Snr snr, int frames) {
    return average(
        snr,
        frames,
        -1,
        (source, symbols, random) ->
            settings.receiver() == Receiver.MAMP
                ? new CovarianceEvolution(
                        link.spectrum(), link.effective(snr), settings.iterations())
                    .run(symbols, source, random)
                : predictOamp(snr, source, symbols, random));
  }

  /** The receiver itself, averaged over {@code frames} draws of the channel. */
  public double[] simulated(Snr snr, int frames) {
    return average(
        snr,
        frames,
        1,
        (source, symbols, random) -> {
          var model = new ChannelModel(link, settings);
          if (link.channel().drops().isPresent()) {
            model.occasion.set(random.nextLong() >>> 1, 0);
          }
          AmpDetector loop = model.newAmp(slots);
          DoubleStream.Builder mse = DoubleStream.builder();
          loop.send(symbols, link.withKnownChannel().effective(snr), random);
          loop.iterate(
              source,
              new Stopping(settings.iterations(), Integer.MAX_VALUE),
              means -> mse.add(means.get().meanSquaredError(symbols)));
          return Arrays.copyOf(mse.build().toArray(), settings.iterations());
        });
  }

  /** OAMP's outputs each sum up all earlier ones, so its noise is a Brownian path run backwards. */
  private double[] predictOamp(
      Snr snr, SymbolSource source, ComplexMatrix symbols, UniformRandomProvider random) {
    Detector detector = Detector.of(link, snr);
    double[] mse = new double[settings.iterations()];
    var noise = new ComplexMatrix(symbols.length, symbols.count);
    ComplexMatrix means = symbols.copy();
    ComplexMatrix estimate = symbols.copy();
    double prior = 1;
    double previous = Double.POSITIVE_INFINITY;
    for (int t = 0; t < mse.length && !source.finished(); t++) {
      double variance = Math.min(previous, 1 / detector.sinr(prior));
      noise.mix(variance / previous, 0, symbols);
      noise.addNoise(variance * (1 - variance / previous), random);
      ComplexMatrix observation = symbols.copy();
      observation.mix(1, 1, noise);
      AmpDetector.orthogonalise(
          observation,
          variance,
          means,
          source.estimate(new Observation(observation, new Variances.Uniform(variance)), means),
          estimate);
      mse[t] = means.meanSquaredError(symbols);
      prior = estimate.meanSquaredError(symbols);
      previous = variance;
    }
    return mse;
  }

  @FunctionalInterface
  private interface Sampling {
    double[] of(SymbolSource source, ComplexMatrix symbols, UniformRandomProvider random);
  }

  /** Prediction and simulation take different streams, so that their agreement means something. */
  private double[] average(Snr snr, int frames, int stream, Sampling trace) {
    Require.between(Parameter.FRAMES, "the number of frames", frames, 1, 10_000);
    List<double[]> traces =
        IntStream.rangeClosed(1, frames)
            .parallel()
            .mapToObj(
                frame -> {
                  UniformRandomProvider random =
                      DrawRunner.random(settings.seed(), snr.db(), (long) stream * frame);
                  SymbolSource source = sources.get();
                  ComplexMatrix symbols = newSymbols(link, settings, slots);
                  source.transmit(random, symbols);
                  return trace.of(source, symbols, random);
                })
            .toList();
    return IntStream.range(0, settings.iterations())
        .mapToDouble(t -> traces.stream().mapToDouble(mse -> mse[t]).average().orElseThrow())
        .toArray();
  }
}
