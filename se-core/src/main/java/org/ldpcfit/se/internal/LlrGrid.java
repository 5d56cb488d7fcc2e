package org.ldpcfit.se.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The two forms of a symmetric LLR density.
 *
 * <p><em>Masses</em> sit on |L| = 0, 1/8, …, 24, and the last entry is certainty. The
 * <em>transform</em> is the Fourier transform of the density tilted by e^(−L/2), which is real and
 * even. Adding LLRs multiplies transforms, and the mean of any function of |L| is a dot product.
 */
final class LlrGrid {
  static final double STEP = 1.0 / 8;
  static final int CERTAIN = (int) (24 / STEP) + 1;

  private static final int PERIOD = (int) (64 / STEP);
  static final int FREQUENCIES = PERIOD / 2 + 1;

  private static final DoubleFFT_1D FFT = new DoubleFFT_1D(PERIOD);
  private static final double[] TILT =
      IntStream.range(0, FREQUENCIES).mapToDouble(i -> Math.cosh(i * STEP / 2)).toArray();

  /** Dotted with a transform, these give a bit's entropy and its MMSE. */
  static final double[] ENTROPY = functional(LlrGrid::entropyAt);

  static final double[] MMSE = functional(LlrGrid::doubtAt);

  private LlrGrid() {}

  /** 1 − tanh²(L/2), the MMSE of a bit with this LLR. */
  static double doubtAt(double llr) {
    return Math.pow(Math.cosh(llr / 2), -2);
  }

  private static double entropyAt(double llr) {
    return (Math.log1p(Math.exp(-llr)) + llr / (1 + Math.exp(llr))) / Math.log(2);
  }

  static double[] erased() {
    double[] masses = new double[CERTAIN + 1];
    masses[0] = 1;
    return masses;
  }

  static double frequency(int index) {
    return 2 * Math.PI * index / (PERIOD * STEP);
  }

  static double[] transform(double[] masses) {
    double[] half = new double[FREQUENCIES];
    half[0] = masses[0];
    for (int i = 1; i < CERTAIN; i++) {
      half[i] = masses[i] / (2 * TILT[i]);
    }
    return evenTransform(half);
  }

  static double[] masses(double[] transform) {
    double[] half = evenTransform(transform);
    double[] masses = new double[CERTAIN + 1];
    double sum = 0;
    for (int i = 0; i < CERTAIN; i++) {
      masses[i] = half[i] * TILT[i] * (i == 0 ? 1 : 2) / PERIOD;
      sum += masses[i];
    }
    masses[CERTAIN] = 1 - sum;
    return masses;
  }

  /** The vector whose dot product with a transform is the mean of {@code function(|L|)}. */
  static double[] functional(DoubleUnaryOperator function) {
    double[] half = new double[FREQUENCIES];
    Arrays.setAll(half, i -> function.applyAsDouble(i * STEP) * TILT[i]);
    double[] vector = evenTransform(half);
    for (int k = 0; k < FREQUENCIES; k++) {
      vector[k] *= (k == 0 || k == FREQUENCIES - 1 ? 1.0 : 2.0) / PERIOD;
    }
    return vector;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  static double[] product(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int k = 0; k < a.length; k++) {
      product[k] = a[k] * b[k];
    }
    return product;
  }

  static void addScaled(double[] sum, double factor, double[] term) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * term[k];
    }
  }

  private static double[] evenTransform(double[] half) {
    double[] data = Arrays.copyOf(half, PERIOD);
    for (int i = 1; i < FREQUENCIES - 1; i++) {
      data[PERIOD - i] = half[i];
    }
    FFT.realForward(data);
    double[] result = new double[FREQUENCIES];
    for (int k = 0; k < FREQUENCIES - 1; k++) {
      result[k] = data[2 * k];
    }
    result[FREQUENCIES - 1] = data[1];
    return result;
  }
}
