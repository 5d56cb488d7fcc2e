package org.ldpcfit.se;

import java.util.Map;
import org.ldpcfit.se.internal.density.Degrees;
import org.ldpcfit.se.internal.text.Require;

/** All LDPC codes with these degree distributions, λ and ρ. */
public record Ensemble(DegreeDistribution variableDegrees, DegreeDistribution checkDegrees) {
  public Ensemble {
    Require.that(
        variableDegrees.meanDegree() < checkDegrees.meanDegree(),
        "these degrees give no rate above 0: the mean check degree must exceed the mean variable"
            + " degree");
  }

  public static Ensemble regular(int variableDegree, int checkDegree) {
    return new Ensemble(
        DegreeDistribution.of(Map.of(variableDegree, 1.0)),
        DegreeDistribution.of(Map.of(checkDegree, 1.0)));
  }

  /** See {@link DegreeDistribution#parse}. */
  public static Ensemble parse(String lambda, String rho) {
    return new Ensemble(DegreeDistribution.parse(lambda), DegreeDistribution.parse(rho));
  }

  /** The design rate, 1 − checks/variables. */
  public double rate() {
    return 1 - edgesPerBit() / checkDegrees.meanDegree();
  }

  /** Edges per code bit, which sets the decoder's work. */
  public double edgesPerBit() {
    return variableDegrees.meanDegree();
  }

  /** λ₂·ρ'(1), the growth of paths through degree-2 variables. It sets stability and the floor. */
  public double degreeTwoGrowth() {
    return variableDegrees.fraction(2) * checkDegrees.branching();
  }

  public Degrees degrees() {
    return new Degrees(
        variableDegrees.edgeFractions(), checkDegrees.edgeFractions(), edgesPerBit());
  }
}
