package org.ldpcfit.se.internal;

import java.util.Arrays;
import org.ldpcfit.se.Ensemble;

/** One round of density evolution: the check step, and the sums that the variable step needs. */
final class DecoderState {
  /** The transform of a check-to-variable message. */
  final double[] fromCheck;

  /** The sum of all but one message at a variable, seen from an edge. */
  final double[] atEdge = new double[LlrGrid.FREQUENCIES];

  /** The sum of all messages at a variable, seen from a node: the extrinsic LLR. */
  final double[] atNode = new double[LlrGrid.FREQUENCIES];

  final BitChannel.Informed demodulator;

  DecoderState(Ensemble ensemble, BitChannel channel, double[] toCheck) {
    double[] masses = new double[toCheck.length];
    Powers checks = Powers.atCheck(toCheck);
    ensemble
        .checkDegrees()
        .edgeFractions()
        .forEach(
            (degree, fraction) -> LlrGrid.addScaled(masses, fraction, checks.raisedTo(degree - 1)));
    fromCheck = LlrGrid.transform(masses);
    Powers variables = Powers.atVariable(fromCheck);
    double meanDegree = ensemble.edgesPerBit();
    ensemble
        .variableDegrees()
        .edgeFractions()
        .forEach(
            (degree, fraction) -> {
              double[] others = variables.raisedTo(degree - 1);
              LlrGrid.addScaled(atEdge, fraction, others);
              LlrGrid.addScaled(atNode, fraction * meanDegree / degree, others);
            });
    Arrays.setAll(atNode, k -> atNode[k] * fromCheck[k]);
    demodulator = channel.given(atNode);
  }

  /** The next variable-to-check density, as masses. */
  double[] toCheck(double sinr) {
    return LlrGrid.masses(LlrGrid.product(atEdge, demodulator.llrs(sinr)));
  }

  double entropy(double sinr) {
    return entropy(atEdge, demodulator.llrs(sinr));
  }

  static double entropy(double[] atEdge, double[] llrs) {
    double sum = 0;
    for (int k = 0; k < atEdge.length; k++) {
      sum += LlrGrid.ENTROPY[k] * atEdge[k] * llrs[k];
    }
    return sum;
  }
}
