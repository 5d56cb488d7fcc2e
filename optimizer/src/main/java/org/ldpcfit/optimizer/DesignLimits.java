package org.ldpcfit.optimizer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.se.DensityEvolution;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.IterationBudget;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * What a design may spend.
 *
 * @param maxEdgesPerBit bounds the mean variable degree; infinite for no bound
 * @param iterations if present, they replace the detections of the {@link Modem}, where a budget
 *     belongs
 * @param stabilityShare ln(λ₂·ρ'(1)) may reach this share of its stability bound; below 1 it trades
 *     threshold for a lower error floor
 * @param flooding whether those iterations use the flooding schedule
 * @param room the tunnel must stay open for a decoder that needs ρ + room·√ρ in place of the SINR ρ
 * @param maxLossDb if present, the threshold on AWGN may be at most so far above 5G's; see {@link
 *     AwgnLoss}
 */
public record DesignLimits(
    int maxVariableDegree,
    int maxCheckDegree,
    double maxEdgesPerBit,
    OptionalInt iterations,
    double stabilityShare,
    boolean flooding,
    double room,
    OptionalDouble maxLossDb) {
  public static final DesignLimits DEFAULT =
      new DesignLimits(100, 100, Double.POSITIVE_INFINITY, OptionalInt.empty(), 1);

  static final double STRICTEST_LOSS_DB = -3;

  public DesignLimits {
    Require.between(
        "the largest variable degree", maxVariableDegree, 3, DensityEvolution.LARGEST_DEGREE);
    Require.between("the largest check degree", maxCheckDegree, 4, DensityEvolution.LARGEST_DEGREE);
    Require.that(
        maxEdgesPerBit >= 2.2,
        "the edges per bit must be at least 2.2, not %s",
        Text.number(maxEdgesPerBit));
    iterations.ifPresent(count -> Require.between("the iteration budget", count, 1, 1000));
    Require.between("the stability share", stabilityShare, 0.1, 1);
    Require.between("the room in the tunnel", room, 0, 0.5);
    maxLossDb.ifPresent(db -> Require.between("the loss on AWGN in dB", db, STRICTEST_LOSS_DB, 10));
  }

  /** With no bound on the loss on AWGN. */
  public DesignLimits(
      int maxVariableDegree,
      int maxCheckDegree,
      double maxEdgesPerBit,
      OptionalInt iterations,
      double stabilityShare,
      boolean flooding,
      double room) {
    this(
        maxVariableDegree,
        maxCheckDegree,
        maxEdgesPerBit,
        iterations,
        stabilityShare,
        flooding,
        room,
        OptionalDouble.empty());
  }

  /** For the layered schedule, and with no room in the tunnel. */
  public DesignLimits(
      int maxVariableDegree,
      int maxCheckDegree,
      double maxEdgesPerBit,
      OptionalInt iterations,
      double stabilityShare) {
    this(maxVariableDegree, maxCheckDegree, maxEdgesPerBit, iterations, stabilityShare, false, 0);
  }

  /** This modem, with the iterations that these limits name, if they do. */
  Modem appliedTo(Modem modem) {
    return iterations.isEmpty()
        ? modem
        : modem
            .detecting(iterations.getAsInt())
            .with(flooding ? Schedule.FLOODING : modem.schedule());
  }

  /**
   * @deprecated a budget belongs to the {@link Modem}
   */
  @Deprecated
  public Optional<IterationBudget> budget() {
    return appliedTo(Modem.DEFAULT).budget();
  }

  /**
   * @deprecated use {@link Modem#with(Schedule)}
   */
  @Deprecated
  public DesignLimits withFlooding(boolean floods) {
    return new DesignLimits(
        maxVariableDegree,
        maxCheckDegree,
        maxEdgesPerBit,
        iterations,
        stabilityShare,
        floods,
        room,
        maxLossDb);
  }

  public DesignLimits withRoom(double newRoom) {
    return new DesignLimits(
        maxVariableDegree,
        maxCheckDegree,
        maxEdgesPerBit,
        iterations,
        stabilityShare,
        flooding,
        newRoom,
        maxLossDb);
  }

  public DesignLimits withMaxLossDb(double db) {
    return new DesignLimits(
        maxVariableDegree,
        maxCheckDegree,
        maxEdgesPerBit,
        iterations,
        stabilityShare,
        flooding,
        room,
        OptionalDouble.of(db));
  }

  public DesignLimits withDegrees(int maxVariable, int maxCheck) {
    return new DesignLimits(
        maxVariable,
        maxCheck,
        maxEdgesPerBit,
        iterations,
        stabilityShare,
        flooding,
        room,
        maxLossDb);
  }

  public DesignLimits withEdgesPerBit(double most) {
    return new DesignLimits(
        maxVariableDegree,
        maxCheckDegree,
        most,
        iterations,
        stabilityShare,
        flooding,
        room,
        maxLossDb);
  }

  /**
   * @deprecated use {@link Modem#detecting}
   */
  @Deprecated
  public DesignLimits withIterations(int most) {
    return new DesignLimits(
        maxVariableDegree,
        maxCheckDegree,
        maxEdgesPerBit,
        OptionalInt.of(most),
        stabilityShare,
        flooding,
        room,
        maxLossDb);
  }

  public DesignLimits withStabilityShare(double share) {
    return new DesignLimits(
        maxVariableDegree,
        maxCheckDegree,
        maxEdgesPerBit,
        iterations,
        share,
        flooding,
        room,
        maxLossDb);
  }

  /** The rate of the sparsest useful variables on the densest allowed checks. */
  double highestRate() {
    return Math.min(Designer.HIGHEST_RATE, Math.floor(1000 * (1 - 2.2 / maxCheckDegree)) / 1000);
  }

  /** A limit that a design can press against. */
  public enum Bound {
    VARIABLE_DEGREE,
    CHECK_DEGREE,
    EDGES_PER_BIT
  }

  /** The limits that this ensemble reaches, so that raising them may narrow its gap. */
  public List<Bound> reachedBy(Ensemble ensemble) {
    return Arrays.stream(Bound.values())
        .filter(
            bound ->
                switch (bound) {
                  case VARIABLE_DEGREE ->
                      ensemble.variableDegrees().largestDegree() == maxVariableDegree;
                  case CHECK_DEGREE -> ensemble.checkDegrees().largestDegree() == maxCheckDegree;
                  case EDGES_PER_BIT -> ensemble.edgesPerBit() > maxEdgesPerBit - 0.01;
                })
        .toList();
  }
}
