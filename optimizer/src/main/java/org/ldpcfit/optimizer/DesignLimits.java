package org.ldpcfit.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ldpcfit.optimizer.internal.degrees.Designer;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.evolution.DensityEvolution;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * What a design may spend.
 *
 * @param maxEdgesPerBit bounds the mean variable degree; infinite for no bound
 * @param stabilityShare ln(λ₂·ρ'(1)) may reach this share of its stability bound; below 1 it trades
 *     threshold for a lower error floor
 * @param room the tunnel must stay open for a decoder that needs ρ + room·√ρ in place of the SINR ρ
 * @param maxLossDb if present, the threshold on AWGN may be at most so far above 5G's
 */
public record DesignLimits(
    int maxVariableDegree,
    int maxCheckDegree,
    double maxEdgesPerBit,
    double stabilityShare,
    double room,
    OptionalDouble maxLossDb) {
  public static final DesignLimits DEFAULT =
      new DesignLimits(100, 100, Double.POSITIVE_INFINITY, 1, 0, OptionalDouble.empty());

  public static final double STRICTEST_LOSS_DB = -3;

  public DesignLimits {
    Require.between(
        Parameter.MAX_VARIABLE_DEGREE,
        "the largest variable degree",
        maxVariableDegree,
        3,
        DensityEvolution.LARGEST_DEGREE);
    Require.between(
        Parameter.MAX_CHECK_DEGREE,
        "the largest check degree",
        maxCheckDegree,
        4,
        DensityEvolution.LARGEST_DEGREE);
    Require.that(
        Parameter.MAX_EDGES_PER_BIT,
        maxEdgesPerBit >= 2.2,
        "the edges per bit must be at least 2.2, not %s",
        Text.number(maxEdgesPerBit));
    Require.between(Parameter.STABILITY_SHARE, "the stability share", stabilityShare, 0.1, 1);
    Require.between(Parameter.ROOM, "the room in the tunnel", room, 0, 0.5);
    maxLossDb.ifPresent(
        db ->
            Require.between(
                Parameter.MAX_LOSS, "the loss on AWGN in dB", db, STRICTEST_LOSS_DB, 10));
  }

  public DesignLimits withDegrees(int maxVariable, int maxCheck) {
    return new DesignLimits(maxVariable, maxCheck, maxEdgesPerBit, stabilityShare, room, maxLossDb);
  }

  public DesignLimits withEdgesPerBit(double most) {
    return new DesignLimits(
        maxVariableDegree, maxCheckDegree, most, stabilityShare, room, maxLossDb);
  }

  public DesignLimits withMargins(double newStabilityShare, double newRoom) {
    return new DesignLimits(
        maxVariableDegree, maxCheckDegree, maxEdgesPerBit, newStabilityShare, newRoom, maxLossDb);
  }

  public DesignLimits withMaxLossDb(double db) {
    return new DesignLimits(
        maxVariableDegree,
        maxCheckDegree,
        maxEdgesPerBit,
        stabilityShare,
        room,
        OptionalDouble.of(db));
  }

  /** The rate of the sparsest useful variables on the densest allowed checks. */
  public double highestRate() {
    return Math.min(Designer.HIGHEST_RATE, Math.floor(1000 * (1 - 2.2 / maxCheckDegree)) / 1000);
  }

  /** The limits that this ensemble reaches, so that raising them may narrow its gap. */
  public List<Parameter.Value> reachedBy(Ensemble ensemble) {
    List<Parameter.Value> reached = new ArrayList<>();
    if (ensemble.variableDegrees().largestDegree() == maxVariableDegree) {
      reached.add(Parameter.MAX_VARIABLE_DEGREE.is(maxVariableDegree));
    }
    if (ensemble.checkDegrees().largestDegree() == maxCheckDegree) {
      reached.add(Parameter.MAX_CHECK_DEGREE.is(maxCheckDegree));
    }
    if (ensemble.edgesPerBit() > maxEdgesPerBit - 0.01) {
      reached.add(Parameter.MAX_EDGES_PER_BIT.is(maxEdgesPerBit));
    }
    return reached;
  }
}
