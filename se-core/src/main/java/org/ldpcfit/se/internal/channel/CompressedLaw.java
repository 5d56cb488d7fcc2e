package org.ldpcfit.se.internal.channel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.ldpcfit.se.internal.numeric.Roots;

/**
 * The large-system spectrum of A·V, where V holds the share p of the columns of a random unitary
 * matrix. It is a free compression (Nica and Speicher, 1996), traced as Biane does (1997).
 *
 * <p>With G(ω) = mean 1/(ω − s) over A's spectrum, each real x has one height y ≥ 0 at which z = ω
 * − (1 − p)/G(ω) is real for ω = x + iy. That z rises with x, and the share of the new eigenvalues
 * above it is [mean arg(ω − s) + (1 − p)·arg G(ω)]/(πp).
 */
final class CompressedLaw {
  /** Merging neighbours within this ratio moves a limit by under 0.001 dB. */
  private static final double RATIO = 1.04;

  private static final double NEGLIGIBLE = 1e-7;

  private final double[] eigenvalues;
  private final double[] weights;
  private final double share;
  private final DoubleStream.Builder nodes = DoubleStream.builder();
  private final DoubleStream.Builder masses = DoubleStream.builder();

  private record Point(double x, double z, double above) {}

  private CompressedLaw(Spectrum spectrum, double share) {
    this.eigenvalues = spectrum.eigenvalues();
    this.weights = spectrum.weights();
    this.share = share;
  }

  static Spectrum of(Spectrum spectrum, double share) {
    var law = new CompressedLaw(spectrum.coarsened(RATIO), share);
    double reach = 3 * Arrays.stream(law.eigenvalues).max().orElseThrow() / Math.sqrt(share);
    law.split(law.at(-reach), law.at(1.1 * reach));
    return Spectrum.of(law.nodes.build().toArray(), law.masses.build().toArray())
        .coarsened(Math.sqrt(RATIO));
  }

  private void split(Point left, Point right) {
    double mass = left.above - right.above;
    if (mass < NEGLIGIBLE) {
      return;
    }
    if (right.z < NEGLIGIBLE || right.z < RATIO * left.z || right.x - left.x < 1e-12) {
      nodes.add(right.z < NEGLIGIBLE ? 0 : Math.max(0, left.z + right.z) / 2);
      masses.add(mass);
      return;
    }
    Point middle = at((left.x + right.x) / 2);
    split(left, middle);
    split(middle, right);
  }

  private Point at(double x) {
    double logHeight =
        Roots.ofRising(log -> z(x, Math.exp(log)).getImaginary() / Math.exp(log), -30, 15, 1e-9);
    double y = Math.exp(logHeight);
    double angle = (1 - share) * transform(x, y).getArgument();
    for (int i = 0; i < weights.length; i++) {
      angle += weights[i] * Math.atan2(y, x - eigenvalues[i]);
    }
    return new Point(x, z(x, y).getReal(), angle / (Math.PI * share));
  }

  private Complex z(double x, double y) {
    return new Complex(x, y).subtract(transform(x, y).reciprocal().multiply(1 - share));
  }

  private Complex transform(double x, double y) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < weights.length; i++) {
      double distance = x - eigenvalues[i];
      double term = weights[i] / (distance * distance + y * y);
      real += term * distance;
      imaginary -= term * y;
    }
    return new Complex(real, imaginary);
  }
}
