package org.ldpcfit.se.internal.channel;

import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.ldpcfit.se.Channel;

/**
 * The large-system spectrum of R^(1/2) G, with G IID Gaussian and R_ij = α^|i−j|. With α = 0 it is
 * the Marchenko-Pastur law.
 *
 * <p>R's eigenvalues fill [1/r, r] with r = (1 + α)/(1 − α), and the Stieltjes transform m of the
 * spectrum solves z = −1/m + 1/√((1 + βrm)(1 + βm/r)). The density is Im m/π, and the edges of its
 * support are the extremes of z over real m.
 */
public final class CorrelatedLaw {
  private static final int PANELS = 28;
  private static final int NODES_PER_PANEL = 10;
  private static final double WIDEST_PANEL = 0.4;

  /** A sample has about this many entries in all. */
  private static final int SAMPLED_ENTRIES = 4_000_000;

  private static final int MOST_SAMPLES = 10_000;
  private static final int FEWEST_SAMPLES = 500;

  private final double load;
  private final double strong;
  private final double weak;

  private CorrelatedLaw(double load, double correlation) {
    double spread = (1 + correlation) / (1 - correlation);
    this.load = load;
    this.strong = load * spread;
    this.weak = load / spread;
  }

  public static Spectrum spectrum(double load, double correlation) {
    return new CorrelatedLaw(load, correlation).quadrature();
  }

  /** Draws of a channel that is too small to follow the law; empty for a larger one. */
  public static Optional<ChannelStack> sample(Channel.Correlated channel) {
    int rows = channel.receiveAntennas();
    int columns = channel.transmitAntennas();
    long count = Math.min(MOST_SAMPLES, SAMPLED_ENTRIES / ((long) rows * columns));
    if (count < FEWEST_SAMPLES || Math.max(rows, columns) > ChannelStack.LARGEST_SIDE) {
      return Optional.empty();
    }
    var random = new Random(1);
    var builder = new ChannelStack.Builder(rows, columns, count);
    double correlation = channel.correlation();
    for (int matrix = 0; matrix < count; matrix++) {
      for (int part = 0; part < 2 * columns; part++) {
        double value = random.nextGaussian();
        for (int row = 0; row < rows; row++) {
          builder.set(matrix, row, part / 2, part % 2 == 1, value);
          value =
              correlation * value
                  + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
        }
      }
    }
    return Optional.of(builder.build(ChannelStack.Source.NONE).precoded());
  }

  /** Panels shrink towards the lower edge, where high SNRs look closely. */
  private Spectrum quadrature() {
    double lowest = lowerEdge();
    double width = extreme(-1 / strong, 0) - lowest;
    double[] nodes = new double[PANELS * NODES_PER_PANEL + 1];
    double[] weights = new double[nodes.length];
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(NODES_PER_PANEL, 0, 1);
    double end = Math.PI;
    int next = 1;
    for (int panel = 0; panel < PANELS; panel++) {
      double start = panel == PANELS - 1 ? 0 : Math.max(end / 2, end - WIDEST_PANEL);
      for (int i = 0; i < NODES_PER_PANEL; i++, next++) {
        double angle = start + (end - start) * rule.getPoint(i);
        nodes[next] = lowest + width * Math.pow(Math.sin(angle / 2), 2);
        weights[next] =
            (end - start) * rule.getWeight(i) * width * Math.sin(angle) / 2 * density(nodes[next]);
      }
      end = start;
    }
    weights[0] = Math.max(0, 1 - 1 / load);
    return Spectrum.of(nodes, weights);
  }

  private double lowerEdge() {
    if (load == 1) {
      return 0;
    }
    double far = 1e12;
    return Math.max(0, load < 1 ? extreme(1 / far, far) : extreme(-far, -1 / weak));
  }

  /** The value of z where its slope changes sign between two real m, found by bisection. */
  private double extreme(double from, double to) {
    boolean risesFirst = from > 0;
    boolean outer = to < 0;
    double low = from;
    double high = to;
    for (int i = 0; i < 200; i++) {
      double middle = (low + high) / 2;
      boolean rises = slope(new Complex(middle)).getReal() > 0;
      if (rises == (risesFirst || outer)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return z(new Complex(low)).getReal();
  }

  /**
   * Newton's method, led down from far above the real axis so that it stays on the right branch.
   */
  private double density(double eigenvalue) {
    double height = 100 * (1 + strong);
    Complex m = new Complex(eigenvalue, height).reciprocal().negate();
    for (; height > 1e-13 * eigenvalue; height /= 2) {
      for (int step = 0; step < 2; step++) {
        m = m.subtract(z(m).subtract(new Complex(eigenvalue, height)).divide(slope(m)));
      }
    }
    return m.getImaginary() > 0 ? m.getImaginary() / Math.PI : 0;
  }

  private Complex root(Complex m) {
    return m.multiply(strong).add(1).sqrt().multiply(m.multiply(weak).add(1).sqrt());
  }

  private Complex z(Complex m) {
    return root(m).reciprocal().subtract(m.reciprocal());
  }

  private Complex slope(Complex m) {
    Complex root = root(m);
    Complex inner = m.multiply(strong * weak).add((strong + weak) / 2);
    return m.multiply(m).reciprocal().subtract(inner.divide(root.multiply(root).multiply(root)));
  }
}
