package org.ldpcfit.optimizer.internal.degrees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.detector.DetectorCurve;
import org.ldpcfit.se.internal.evolution.DecoderCurve;
import org.ldpcfit.se.internal.evolution.Trajectory;

/**
 * One ensemble on one link, as constraints on the SNR. Each fixed point (ρ_k, v_k) of the decoder
 * requires the SNR at which η(v_k) = ρ_k. Stability, λ₂·ρ'(1) ≤ exp(reliability), and an iteration
 * budget each require one more. This class knows those required SNRs and their gradients in the
 * edge fractions.
 */
final class Tunnel {
  /**
   * This far above the reference, a point's required SNR continues linearly instead of diverging.
   */
  private static final double CEILING_DB = 12;

  /** Under an iteration budget, no step may use up more of a point's margin than this. */
  private static final double SPENDABLE_MARGIN = 0.5;

  /**
   * Within so small a budget the receiver stays far from the fixed points, so they do not give its
   * slope.
   */
  private static final int FEW_SWEEPS = 24;

  private static final int FEW_DETECTIONS = 8;

  /** The excess of an ensemble that no SNR decodes within the budget. */
  private static final double HOPELESS_DB = 40;

  private static final double STEEPEST_DB = 1e5;

  private final Ensemble ensemble;
  private final DecoderCurve curve;
  private final Link link;
  private final double referenceDb;
  private final Modem modem;
  private final OptionalInt budget;
  private final DoubleBinaryOperator required;
  private final double[] pointsDb;

  /** The SNR that the tunnel needs: its threshold, or more under an iteration budget. */
  private final double neededDb;

  private final double stableDb;
  private final double growthPerDb;

  Tunnel(
      Ensemble ensemble,
      DecoderCurve traced,
      Link link,
      double referenceDb,
      DesignLimits limits,
      Modem modem) {
    this.ensemble = ensemble;
    curve = traced.feeding(modem.prediction());
    this.link = link;
    this.referenceDb = referenceDb;
    this.modem = modem;
    budget = modem.iterationsOn(link);
    DetectorCurve detector = link.detectorCurve();
    DoubleBinaryOperator touching = detector.requiredSnrDb(referenceDb + CEILING_DB);
    required = (sinr, mse) -> touching.applyAsDouble(sinr + limits.room() * Math.sqrt(sinr), mse);
    pointsDb =
        curve.points().stream()
            .mapToDouble(point -> required.applyAsDouble(point.sinr(), point.mse()))
            .toArray();
    double thresholdDb = Arrays.stream(pointsDb).max().orElseThrow();
    neededDb =
        budget.isPresent()
            ? Trajectory.roughLowestSnrDb(ensemble, link, thresholdDb, modem)
                .orElse(thresholdDb + HOPELESS_DB)
            : thresholdDb;
    // Stability is λ₂·ρ'(1) ≤ exp(share·reliability(SNR)). Where it holds, follow its tangent.
    double tangentDb =
        Math.max(
            referenceDb, detector.snrDbForCleanSinr(curve.stabilityDb(limits.stabilityShare())));
    double allowed =
        Math.exp(limits.stabilityShare() * curve.reliability(detector.cleanSinrDb(tangentDb)));
    growthPerDb =
        Math.max(
            1e-3,
            (Math.exp(
                        limits.stabilityShare()
                            * curve.reliability(detector.cleanSinrDb(tangentDb + 0.01)))
                    - allowed)
                / 0.01);
    stableDb = tangentDb + (ensemble.degreeTwoGrowth() - allowed) / growthPerDb;
  }

  double gapDb() {
    return Math.max(neededDb, stableDb) - referenceDb;
  }

  /** Above the reference: the fixed points, stability, and the iteration budget if there is one. */
  DoubleStream requiredDb() {
    DoubleStream all =
        budget.isEmpty()
            ? DoubleStream.concat(Arrays.stream(pointsDb), DoubleStream.of(stableDb))
            : DoubleStream.concat(
                Arrays.stream(pointsDb).map(db -> neededDb - SPENDABLE_MARGIN * (neededDb - db)),
                DoubleStream.of(stableDb, neededDb));
    return all.map(db -> db - referenceDb);
  }

  /** The gradient of each required SNR. */
  List<double[]> slopes(DegreeSpace space) {
    List<double[]> slopes =
        new ArrayList<>(
            IntStream.range(0, pointsDb.length)
                .parallel()
                .mapToObj(point -> slope(point, space))
                .toList());
    double branching = ensemble.checkDegrees().branching();
    double degreeTwo = ensemble.variableDegrees().fraction(2);
    slopes.add(
        space.vector(
            degree -> degree == 2 ? branching / growthPerDb : 0,
            degree -> degreeTwo * (degree - 1) / growthPerDb));
    if (budget.isPresent()) {
      Snr snr = Snr.ofDb(Math.min(neededDb, 60));
      slopes.add(
          budget.getAsInt() * modem.sweepsPerIterationOn(link) <= FEW_SWEEPS
                  || (budget.getAsInt() <= FEW_DETECTIONS && modem.iteratesOn(link))
              ? Trajectory.gradient(ensemble, link, snr, modem, space.variables, space.checks)
              : slopeInANarrowTunnel(snr, slopes));
    }
    return slopes;
  }

  /**
   * The time spent near a point is inversely proportional to its margin. So the count stays the
   * same if the SNR moves by the mean change of required SNR, each iteration weighted by 1/margin.
   */
  private double[] slopeInANarrowTunnel(Snr snr, List<double[]> slopes) {
    double[] weights = new double[pointsDb.length];
    double from = 1;
    for (double to : Trajectory.of(ensemble, link, snr, modem).entropies()) {
      int last = pointAt(to);
      int first = Math.min(pointAt(from), last);
      for (int k = first; k <= last; k++) {
        weights[k] += 1 / ((last - first + 1) * (neededDb - pointsDb[k] + 1e-3));
      }
      from = to;
    }
    double total = Arrays.stream(weights).sum();
    return IntStream.range(0, slopes.get(0).length)
        .mapToDouble(
            i ->
                IntStream.range(0, weights.length)
                    .mapToDouble(k -> weights[k] / total * slopes.get(k)[i])
                    .sum())
        .toArray();
  }

  /**
   * Where the decoder needs no channel at all, a point asks for nothing, and its gradient is noise.
   */
  private double[] slope(int point, DegreeSpace space) {
    double[] slope = curve.gradient(point, required, space.variables, space.checks);
    return Arrays.stream(slope).allMatch(perShare -> Math.abs(perShare) < STEEPEST_DB)
        ? slope
        : new double[slope.length];
  }

  private int pointAt(double entropy) {
    return (int)
        Math.min(
            pointsDb.length - 1,
            curve.points().stream().filter(point -> point.entropy() > entropy).count());
  }
}
