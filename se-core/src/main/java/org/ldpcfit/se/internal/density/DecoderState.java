package org.ldpcfit.se.internal.density;

import java.util.Arrays;
import org.ldpcfit.se.internal.numeric.Vectors;

/**
 * One round of density evolution (Richardson and Urbanke, 2001). From the density a of the
 * variable-to-check messages it forms b = Σ_j ρ_j·a^⊞(j−1) at the checks, and then Σ_d λ_d·b^⊛(d−1)
 * at the variables. Convolving that with the channel's density gives the next a.
 */
public final class DecoderState {
  private final LlrGrid grid;

  /** The transform of a check-to-variable message. */
  final double[] fromCheck;

  /** The sum of all but one message at a variable, seen from an edge. */
  final double[] atEdge;

  /** The sum of all messages at a variable, seen from a node: the extrinsic LLR. */
  final double[] atNode;

  final BitChannel.Informed demodulator;

  public DecoderState(Degrees degrees, BitChannel channel, double[] toCheck) {
    grid = channel.grid();
    atEdge = new double[grid.frequencies];
    atNode = new double[grid.frequencies];
    double[] masses = new double[toCheck.length];
    Powers checks = Powers.atCheck(grid, toCheck);
    degrees
        .checks()
        .forEach(
            (degree, fraction) -> Vectors.addScaled(masses, fraction, checks.raisedTo(degree - 1)));
    fromCheck = grid.transform(masses);
    Powers variables = Powers.atVariable(fromCheck);
    double meanDegree = degrees.edgesPerBit();
    degrees
        .variables()
        .forEach(
            (degree, fraction) -> {
              double[] others = variables.raisedTo(degree - 1);
              Vectors.addScaled(atEdge, fraction, others);
              Vectors.addScaled(atNode, fraction * meanDegree / degree, others);
            });
    Arrays.setAll(atNode, k -> atNode[k] * fromCheck[k]);
    demodulator = channel.given(atNode);
  }

  /** The next variable-to-check density, as masses. */
  public double[] toCheck(double sinr) {
    return toCheck(this, sinr);
  }

  /** The same, if the demodulator last ran in an earlier state. */
  public double[] toCheck(DecoderState demodulated, double sinr) {
    return grid.masses(Vectors.product(atEdge, demodulated.demodulator.llrs(sinr)));
  }

  /** The symbol MSE after decoding. */
  public double mse(double sinr) {
    return demodulator.mse(sinr);
  }

  public double entropy(double sinr) {
    return entropy(atEdge, demodulator.llrs(sinr));
  }

  double entropy(double[] atEdge, double[] llrs) {
    double sum = 0;
    for (int k = 0; k < atEdge.length; k++) {
      sum += grid.entropy[k] * atEdge[k] * llrs[k];
    }
    return sum;
  }
}
