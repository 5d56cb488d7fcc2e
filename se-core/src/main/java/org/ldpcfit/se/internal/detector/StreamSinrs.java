package org.ldpcfit.se.internal.detector;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.Gram;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.numeric.Histogram;
import org.ldpcfit.se.internal.numeric.Vectors;
import org.ldpcfit.se.internal.signal.Signal;
import org.ldpcfit.se.internal.text.Require;

/**
 * The SINRs of the single streams of matrices that are sent without a precoder. With AᴴA =
 * V·diag(s)·Vᴴ and the gain g = snr·u, stream i has the SINR snr·h, where
 *
 * <pre>
 * h = Σ |V_ik|²·s_k/(1 + g·s_k) / Σ |V_ik|²/(1 + g·s_k)
 * </pre>
 *
 * <p>The shares h are kept as a histogram for each gain of a grid, so their number costs only once.
 */
public final class StreamSinrs {
  /** Of gains and of SNRs. */
  static final int STEPS_AN_OCTAVE = 2;

  static final int LOWEST_OCTAVE = -16;
  static final int STEPS = STEPS_AN_OCTAVE * (36 - LOWEST_OCTAVE) + 1;

  /** A stream with less than this share of the mean power carries nothing at any usual SNR. */
  private static final double DEAD = 1e-8;

  private static final int STORED_VALUES = 10;
  private static final int MODERATE_STEP = (int) Math.round(stepOf(4));

  private final Histogram[] byGain = new Histogram[STEPS];
  private final double[] powers;

  /** Each stream's h in dB, by matrix, at a moderate SNR and without a prior. */
  private final float[][] levelsDb;

  private final Spectrum spectrum;
  private final Map<Signal, StreamCurve> curves = new ConcurrentHashMap<>();

  /**
   * Each matrix gives its entries row by row, as a real and an imaginary part. All streams
   * interfere, and the histograms hold those that are {@code counted}.
   */
  public StreamSinrs(
      List<IntToDoubleFunction> matrices, int rows, int columns, IntPredicate counted) {
    Histogram.Counter[] counters = new Histogram.Counter[STEPS];
    Arrays.setAll(counters, step -> new Histogram.Counter());
    powers = new double[columns];
    levelsDb = new float[matrices.size()][];
    int[] streams = IntStream.range(0, columns).filter(counted).toArray();
    DoubleStream.Builder singularValues = DoubleStream.builder();
    for (int index = 0; index < matrices.size(); index++) {
      Gram.Modes modes = Gram.modes(rows, columns, matrices.get(index));
      levelsDb[index] = count(modes, streams, counters);
      Arrays.stream(modes.eigenvalues()).map(Math::sqrt).forEach(singularValues);
      Arrays.setAll(
          powers,
          i -> powers[i] + Vectors.dot(modes.weights()[i], modes.eigenvalues()) / matrices.size());
    }
    spectrum =
        Spectrum.ofSingularValues(singularValues.build().toArray(), 2 * columns * matrices.size());
    Arrays.setAll(byGain, step -> counters[step].histogram());
  }

  /** From {@link #storedForm}. */
  public StreamSinrs(String stored, Spectrum spectrum) {
    this.spectrum = spectrum;
    powers = new double[0];
    levelsDb = new float[0][];
    Require.that(
        stored.matches("[A-Za-z0-9+/]{" + STEPS * STORED_VALUES * 2 * Float.BYTES * 4 / 3 + "}"),
        "\"streamSinrs\" is damaged");
    FloatBuffer numbers = ByteBuffer.wrap(Base64.getDecoder().decode(stored)).asFloatBuffer();
    Supplier<double[]> next =
        () -> DoubleStream.generate(numbers::get).limit(STORED_VALUES).toArray();
    Arrays.setAll(byGain, step -> new Histogram(next.get(), next.get()));
  }

  /** A few values and their shares for each gain, which give a threshold to about 0.01 dB. */
  public String storedForm() {
    ByteBuffer bytes = ByteBuffer.allocate(STEPS * STORED_VALUES * 2 * Float.BYTES);
    for (Histogram whole : byGain) {
      Histogram few = whole.shortened(STORED_VALUES);
      int last = few.values().length - 1;
      IntStream.range(0, STORED_VALUES)
          .forEach(i -> bytes.putFloat((float) few.values()[Math.min(i, last)]));
      IntStream.range(0, STORED_VALUES)
          .forEach(i -> bytes.putFloat(i > last ? 0 : (float) few.shares()[i]));
    }
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  /** Returns the streams' levels. */
  private static float[] count(Gram.Modes modes, int[] streams, Histogram.Counter[] counters) {
    float[] levelsDb = new float[streams.length];
    double[] eigenvalues = modes.eigenvalues();
    double[] unresolved = new double[eigenvalues.length];
    double[] resolved = new double[eigenvalues.length];
    double gain = valueAt(0);
    double ratio = valueAt(1) / gain;
    for (int step = 0; step < STEPS; step++, gain *= ratio) {
      for (int k = 0; k < eigenvalues.length; k++) {
        // The lowest gain stands for none at all.
        unresolved[k] = step == 0 ? 1 : 1 / (1 + gain * eigenvalues[k]);
        resolved[k] = eigenvalues[k] * unresolved[k];
      }
      for (int i = 0; i < streams.length; i++) {
        double[] weights = modes.weights()[streams[i]];
        double share = Vectors.dot(weights, resolved) / Vectors.dot(weights, unresolved);
        counters[step].add(share);
        if (step == MODERATE_STEP) {
          levelsDb[i] = (float) (10 * Math.log10(Math.max(DEAD, share)));
        }
      }
    }
    return levelsDb;
  }

  static double valueAt(int step) {
    return Math.pow(2, LOWEST_OCTAVE + (double) step / STEPS_AN_OCTAVE);
  }

  /** The inverse of {@link #valueAt}. */
  static double stepOf(double value) {
    return STEPS_AN_OCTAVE * (Math.log(value) / Math.log(2) - LOWEST_OCTAVE);
  }

  Histogram shares(int gainStep) {
    return byGain[gainStep];
  }

  public Spectrum spectrum() {
    return spectrum;
  }

  public DetectorCurve curve(Signal signal) {
    return curves.computeIfAbsent(signal, any -> new StreamCurve(this, signal));
  }

  /** The mean over the streams of what each carries alone. No receiver gets more. */
  public double mostBits(Signal signal, Snr snr) {
    return byGain[0].mean(power -> signal.informationBits(snr.ratio() * power));
  }

  /** Those that no matrix carries, counted from 1. */
  public List<Integer> deadStreams() {
    return IntStream.range(0, powers.length)
        .filter(i -> powers[i] < DEAD)
        .mapToObj(i -> i + 1)
        .toList();
  }

  /** The mean SINR in dB of the streams from {@code first} to before {@code end}, less the SNR. */
  double levelDb(int first, int end) {
    return levels(0, levelsDb.length, first, end).average().orElse(0);
  }

  /**
   * The standard deviation in dB of the SINRs that one codeword meets, if the matrices fall into so
   * many equal drops. It is infinite if the matrices are not at hand.
   */
  public double spreadDb(int drops) {
    int each = levelsDb.length / drops;
    return levelsDb.length == 0
        ? Double.POSITIVE_INFINITY
        : Math.sqrt(
            IntStream.range(0, drops)
                .mapToDouble(
                    drop ->
                        StatUtils.populationVariance(
                            levels(drop * each, (drop + 1) * each, 0, powers.length).toArray()))
                .average()
                .orElseThrow());
  }

  private DoubleStream levels(int firstMatrix, int endMatrix, int first, int end) {
    return Arrays.stream(levelsDb, firstMatrix, endMatrix)
        .flatMapToDouble(matrix -> IntStream.range(first, end).mapToDouble(i -> matrix[i]));
  }
}
