package org.ldpcfit.se.internal.channel;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.internal.detector.DetectorCurve;
import org.ldpcfit.se.internal.numeric.LogTable;
import org.ldpcfit.se.internal.text.Require;

/**
 * The eigenvalues s of AᴴA, zeros included, as nodes and weights with mean 1. Behind a precoder
 * they describe a channel in full.
 */
public final class Spectrum extends DetectorCurve implements Serializable {
  private static final long serialVersionUID = 1;

  /** Beyond this many eigenvalues, close neighbours are merged to keep the sums quick. */
  private static final int MOST_EXACT_NODES = 4096;

  private static final double MERGED_RATIO = 1.005;

  private final double[] eigenvalues;
  private final double[] weights;
  private transient @Nullable LogTable sinrShare;

  private Spectrum(double[] eigenvalues, double[] weights) {
    this.eigenvalues = eigenvalues;
    this.weights = weights;
  }

  /** Scales the weights to sum to 1 and the eigenvalues to a mean of 1. */
  public static Spectrum of(double[] eigenvalues, double[] weights) {
    Require.that(eigenvalues.length == weights.length, "each eigenvalue needs one weight");
    double mass = 0;
    double power = 0;
    for (int i = 0; i < eigenvalues.length; i++) {
      Require.that(
          eigenvalues[i] >= 0 && weights[i] >= 0,
          "eigenvalues and weights must not be negative or NaN");
      mass += weights[i];
      power += weights[i] * eigenvalues[i];
    }
    Require.that(
        power > 0 && Double.isFinite(power), "the spectrum needs a finite power above zero");
    double total = mass;
    double mean = power / mass;
    return new Spectrum(
        Arrays.stream(eigenvalues).map(s -> s / mean).toArray(),
        Arrays.stream(weights).map(w -> w / total).toArray());
  }

  public static Spectrum ofSingularValues(double[] singularValues, int transmitAntennas) {
    double[] sorted = Arrays.stream(singularValues).map(e -> e * e).sorted().toArray();
    return merged(
        sorted,
        any -> 1,
        transmitAntennas - sorted.length,
        sorted.length > MOST_EXACT_NODES ? MERGED_RATIO : 1);
  }

  /** With neighbours within this ratio merged. A ratio of 1.1 moves a limit by about 0.001 dB. */
  public Spectrum coarsened(double ratio) {
    int[] rising =
        IntStream.range(0, weights.length)
            .boxed()
            .filter(i -> weights[i] > 0)
            .sorted(Comparator.comparingDouble(i -> eigenvalues[i]))
            .mapToInt(i -> i)
            .toArray();
    return merged(
        Arrays.stream(rising).mapToDouble(i -> eigenvalues[i]).toArray(),
        i -> weights[rising[i]],
        0,
        ratio);
  }

  /** Of the channel behind this share of a random precoder's columns. */
  public Spectrum compressed(double share) {
    return share == 1 ? this : CompressedLaw.of(this, share);
  }

  private static Spectrum merged(
      double[] sorted, IntToDoubleFunction weight, double zeros, double ratio) {
    double[] nodes = new double[sorted.length + 1];
    double[] counts = new double[sorted.length + 1];
    counts[0] = zeros;
    int last = 0;
    double groupStart = 0;
    for (int i = 0; i < sorted.length; i++) {
      double eigenvalue = sorted[i];
      if (eigenvalue > groupStart * ratio) {
        groupStart = eigenvalue;
        last++;
      }
      counts[last] += weight.applyAsDouble(i);
      nodes[last] += (eigenvalue - nodes[last]) * weight.applyAsDouble(i) / counts[last];
    }
    return of(Arrays.copyOf(nodes, last + 1), Arrays.copyOf(counts, last + 1));
  }

  /** The average of {@code function(s)} over all N eigenvalues. */
  public double mean(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < eigenvalues.length; i++) {
      sum += weights[i] * function.applyAsDouble(eigenvalues[i]);
    }
    return sum;
  }

  /** mean 1/(1 + gain·s), written out because every curve spends its time here. */
  double unresolvedShare(double gain) {
    double sum = 0;
    for (int i = 0; i < eigenvalues.length; i++) {
      sum += weights[i] / (1 + gain * eigenvalues[i]);
    }
    return sum;
  }

  /** mean s/(1 + gain·s). */
  double resolvedPower(double gain) {
    double sum = 0;
    for (int i = 0; i < eigenvalues.length; i++) {
      sum += weights[i] * eigenvalues[i] / (1 + gain * eigenvalues[i]);
    }
    return sum;
  }

  /** The LMMSE filter's SINR over the SNR, by snr·u. */
  private synchronized LogTable sinrShare() {
    if (sinrShare == null) {
      sinrShare = new LogTable(-24, 36, gain -> resolvedPower(gain) / unresolvedShare(gain));
    }
    return sinrShare;
  }

  public double[] eigenvalues() {
    return eigenvalues.clone();
  }

  public double[] weights() {
    return weights.clone();
  }

  /** In a form without cancellation. */
  @Override
  public double sinr(double snr, double priorVariance) {
    double gain = snr * priorVariance;
    double unresolved = 0;
    double resolved = 0;
    for (int i = 0; i < eigenvalues.length; i++) {
      double share = weights[i] / (1 + gain * eigenvalues[i]);
      unresolved += share;
      resolved += share * eigenvalues[i];
    }
    return snr * resolved / unresolved;
  }

  @Override
  public DoubleUnaryOperator sinrs(double snr) {
    LogTable share = sinrShare();
    return prior -> snr * share.at(snr * prior);
  }

  @Override
  public double mse(double snr, double priorVariance) {
    return priorVariance * unresolvedShare(snr * priorVariance);
  }

  /** The ceiling is that of snr·u. */
  @Override
  public DoubleBinaryOperator requiredSnrDb(double ceilingDb) {
    return new SnrAtPoint(this, ceilingDb);
  }

  @Override
  public double cleanSinrDb(double snrDb) {
    return snrDb;
  }

  @Override
  public double snrDbForCleanSinr(double sinrDb) {
    return sinrDb;
  }

  /** The area under η⁻¹ from ρ(u) to the SNR, in nats: mean ln(1 + snr·s·u) + ln(v/u). */
  public double areaBeyond(double snr, double priorVariance) {
    double gain = snr * priorVariance;
    return mean(s -> Math.log1p(gain * s)) - Math.log1p(priorVariance * sinr(snr, priorVariance));
  }
}
