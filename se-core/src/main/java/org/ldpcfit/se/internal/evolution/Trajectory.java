package org.ldpcfit.se.internal.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.density.BitChannel;
import org.ldpcfit.se.internal.density.DecoderState;
import org.ldpcfit.se.internal.density.Degrees;
import org.ldpcfit.se.internal.detector.ReceiverModel;
import org.ldpcfit.se.internal.numeric.Roots;

/**
 * Plain density evolution, one iteration at a time, at an {@linkplain Link#effective effective}
 * SNR. Two flooding rounds stand for a layered sweep. It counts iterations, and it checks {@link
 * DecoderCurve} by a second method.
 */
public final class Trajectory {
  private static final double DECODED_ENTROPY = 1e-4;
  private static final int USUAL_BUDGET = 2000;
  private static final double WIDEST_MARGIN_DB = 32;
  private static final double NUDGE = 1e-4;

  private final List<Double> entropies = new ArrayList<>();

  /** The iterations to decode, the last round counted in part; more than were run if it failed. */
  private final double count;

  /** Sweeps go on past the budget, to {@code most} iterations, which makes the count smooth. */
  private Trajectory(Ensemble ensemble, BitChannel channel, Iterations pace, Snr snr, int most) {
    Degrees degrees = ensemble.degrees();
    Iterations.Feedback detector = pace.start(pace.detectors().at(snr).get());
    int rounds = pace.sweeps() * (pace.flooding() ? 1 : 2);
    var state = new DecoderState(degrees, channel, channel.grid().erased());
    double entropy = 1;
    double before = 1;
    int done = 0;
    while (entropies.size() < most && entropy >= DECODED_ENTROPY) {
      DecoderState informed = state;
      detector.detects(() -> informed::mse);
      double sinr = detector.sinr(0);
      for (int round = 0; round < rounds && entropy >= DECODED_ENTROPY; round++, done++) {
        state = new DecoderState(degrees, channel, state.toCheck(informed, sinr));
        before = entropy;
        entropy = Math.max(1e-12, state.entropy(sinr));
      }
      entropies.add(entropy);
    }
    count =
        decoded()
            ? (done - 1 + Math.log(before / DECODED_ENTROPY) / Math.log(before / entropy)) / rounds
            : most * (1 + entropy);
  }

  public static Trajectory of(Ensemble ensemble, Link link, Snr snr, ReceiverModel receiver) {
    Iterations pace = Iterations.of(link, receiver);
    return new Trajectory(
        ensemble, link.constellation().bitChannel(), pace, snr, pace.budget().orElse(USUAL_BUDGET));
  }

  /** The lowest SNR that decodes within the budget, if 32 dB above the threshold is enough. */
  public static OptionalDouble lowestSnrDb(
      Ensemble ensemble, Link link, double thresholdDb, ReceiverModel receiver) {
    return lowestSnrDb(ensemble, link, thresholdDb, receiver, link.constellation().bitChannel());
  }

  /** The same on the coarser grid of {@link #gradient}, which is quicker and suits a search. */
  public static OptionalDouble roughLowestSnrDb(
      Ensemble ensemble, Link link, double thresholdDb, ReceiverModel receiver) {
    return lowestSnrDb(
        ensemble, link, thresholdDb, receiver, link.constellation().roughBitChannel());
  }

  private static OptionalDouble lowestSnrDb(
      Ensemble ensemble,
      Link link,
      double thresholdDb,
      ReceiverModel receiver,
      BitChannel channel) {
    Iterations pace = Iterations.of(link, receiver);
    int budget = pace.budget().orElse(USUAL_BUDGET);
    double floorDb = Math.min(thresholdDb, 60);
    // The count is nearly inversely proportional to the margin, so its reciprocal is nearly linear.
    DoubleUnaryOperator spare =
        marginDb ->
            budget
                    / new Trajectory(
                            ensemble, channel, pace, Snr.ofDb(floorDb + marginDb), 2 * budget)
                        .count
                - 1;
    for (double high = 0.25; high <= WIDEST_MARGIN_DB; high *= 2) {
      if (spare.applyAsDouble(high) >= 0) {
        return OptionalDouble.of(
            thresholdDb
                + Roots.ofRising(spare::applyAsDouble, high > 0.25 ? high / 2 : 0, high, 1e-4));
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * How the SNR for the present count changes, in dB, as edges move to each variable degree and
   * then to each check degree. It takes a trajectory for each degree, so it suits a small budget.
   */
  public static double[] gradient(
      Ensemble ensemble,
      Link link,
      Snr snr,
      ReceiverModel receiver,
      int[] variableDegrees,
      int[] checkDegrees) {
    Iterations pace = Iterations.of(link, receiver);
    ToDoubleBiFunction<Ensemble, Snr> count =
        (degrees, at) ->
            new Trajectory(
                    degrees,
                    link.constellation().roughBitChannel(),
                    pace,
                    at,
                    2 * pace.budget().orElse(USUAL_BUDGET))
                .count;
    double now = count.applyAsDouble(ensemble, snr);
    double fallPerDb =
        Math.max(
            1e-3, (now - count.applyAsDouble(ensemble, snr.plusDb(10 * NUDGE))) / (10 * NUDGE));
    return Stream.concat(
            Arrays.stream(variableDegrees)
                .mapToObj(
                    degree ->
                        new Ensemble(
                            ensemble.variableDegrees().movedTo(degree, NUDGE),
                            ensemble.checkDegrees())),
            Arrays.stream(checkDegrees)
                .mapToObj(
                    degree ->
                        new Ensemble(
                            ensemble.variableDegrees(),
                            ensemble.checkDegrees().movedTo(degree, NUDGE))))
        .toList()
        .parallelStream()
        .mapToDouble(moved -> (count.applyAsDouble(moved, snr) - now) / NUDGE / fallPerDb)
        .toArray();
  }

  /** The message entropy after each iteration. */
  public List<Double> entropies() {
    return Collections.unmodifiableList(entropies);
  }

  public boolean decoded() {
    return !entropies.isEmpty() && entropies.get(entropies.size() - 1) < DECODED_ENTROPY;
  }
}
