package org.ldpcfit.se.internal.density;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The two forms of a symmetric LLR density.
 *
 * <p><em>Masses</em> sit on |L| = 0, step, …, 24, and the last entry is certainty. The
 * <em>transform</em> is the Fourier transform of the density tilted by e^(−L/2), which is real and
 * even. Adding LLRs multiplies transforms, and the mean of any function of |L| is a dot product.
 */
public final class LlrGrid {
  /** Halving this step moves thresholds by under 0.01 dB. */
  public static final LlrGrid STANDARD = new LlrGrid(8);

  /** About four times as quick, and good enough to lead a search. */
  public static final LlrGrid COARSE = new LlrGrid(4);

  private static final int LARGEST_LLR = 24;
  private static final int FOURIER_PERIOD = 64;

  /** A transform that falls by e^−this within the grid loses nothing at its edge. */
  private static final double DIED_OUT = 25;

  final double step;

  /** The bin of certainty, which follows the largest magnitude. */
  final int certain;

  final int frequencies;
  final CheckNode checkNode;

  /** Dotted with a transform, these give a bit's entropy and its MMSE. */
  final double[] entropy;

  final double[] mmse;
  private final int period;
  private final DoubleFFT_1D fft;
  private final double[] tilt;
  private final double[] oneStep;

  public LlrGrid(int binsPerUnit) {
    step = 1.0 / binsPerUnit;
    certain = LARGEST_LLR * binsPerUnit + 1;
    period = FOURIER_PERIOD * binsPerUnit;
    frequencies = period / 2 + 1;
    fft = new DoubleFFT_1D(period);
    tilt = IntStream.range(0, frequencies).mapToDouble(i -> Math.cosh(i * step / 2)).toArray();
    oneStep =
        IntStream.range(0, frequencies)
            .mapToDouble(k -> Math.cos(frequency(k) * step) - Math.cosh(step / 2))
            .toArray();
    entropy = functional(LlrGrid::entropyAt);
    mmse = functional(LlrGrid::mmseAt);
    checkNode = new CheckNode(certain + 1, step);
  }

  /** 1 − tanh²(L/2), the MMSE of a bit with this LLR. */
  static double mmseAt(double llr) {
    return Math.pow(Math.cosh(llr / 2), -2);
  }

  private static double entropyAt(double llr) {
    return (Math.log1p(Math.exp(-llr)) + llr / (1 + Math.exp(llr))) / Math.log(2);
  }

  public double[] erased() {
    double[] masses = new double[certain + 1];
    masses[0] = 1;
    return masses;
  }

  double frequency(int index) {
    return 2 * Math.PI * index / (period * step);
  }

  double[] transform(double[] masses) {
    double[] half = new double[frequencies];
    half[0] = masses[0];
    for (int i = 1; i < certain; i++) {
      half[i] = masses[i] / (2 * tilt[i]);
    }
    return evenTransform(half);
  }

  double[] masses(double[] transform) {
    double[] half = evenTransform(transform);
    double[] masses = new double[certain + 1];
    double sum = 0;
    for (int i = 0; i < certain; i++) {
      masses[i] = half[i] * tilt[i] * (i == 0 ? 1 : 2) / period;
      sum += masses[i];
    }
    masses[certain] = 1 - sum;
    return masses;
  }

  /** The vector whose dot product with a transform is the mean of {@code function(|L|)}. */
  double[] functional(DoubleUnaryOperator function) {
    double[] half = new double[frequencies];
    Arrays.setAll(half, i -> function.applyAsDouble(i * step) * tilt[i]);
    double[] vector = evenTransform(half);
    for (int k = 0; k < frequencies; k++) {
      vector[k] *= (k == 0 || k == frequencies - 1 ? 1.0 : 2.0) / period;
    }
    return vector;
  }

  private double[] evenTransform(double[] half) {
    double[] data = Arrays.copyOf(half, period);
    for (int i = 1; i < frequencies - 1; i++) {
      data[period - i] = half[i];
    }
    fft.realForward(data);
    double[] result = new double[frequencies];
    for (int k = 0; k < frequencies - 1; k++) {
      result[k] = data[2 * k];
    }
    result[frequencies - 1] = data[1];
    return result;
  }

  /**
   * The transform exp(−mean·(1/4 + ω²)) of a Gaussian LLR, by a recurrence with two exponentials.
   */
  double[] gaussian(double mean) {
    if (mean * Math.pow(frequency(frequencies - 1), 2) < DIED_OUT) {
      return randomWalk(mean);
    }
    double ratio = Math.exp(-mean * Math.pow(frequency(1), 2));
    double ratioStep = ratio * ratio;
    double[] transform = new double[frequencies];
    double value = Math.exp(-mean / 4);
    for (int k = 0; k < transform.length && value > 1e-100; k++) {
      transform[k] = value;
      value *= ratio;
      ratio *= ratioStep;
    }
    return transform;
  }

  /**
   * A Gaussian that is hardly wider than a bin has a transform that the grid cuts off. Its masses
   * would ring, and the tilt would magnify that into negative probabilities. A Poisson number of
   * steps of one bin has the same mean and lies on the grid.
   */
  private double[] randomWalk(double mean) {
    double steps = mean / (step * Math.sinh(step / 2));
    double[] transform = new double[frequencies];
    Arrays.setAll(transform, k -> Math.exp(steps * oneStep[k]));
    return transform;
  }

  /** The transform of an LLR that is certain. */
  public double[] known() {
    return new double[frequencies];
  }
}
