package org.ldpcfit.receiver.internal.detect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;

/**
 * The latest estimate x_t and its residual z_t = y − A·x_t. Each new estimate is blended with the
 * last few so that the residual is smallest, with weights ζ = V⁻¹1/(1ᵀV⁻¹1). Without this, MAMP
 * diverges on ill-conditioned channels.
 */
public final class DampedEstimates {
  private static final double DEVIATIONS = 3;

  private final ChannelOperator operator;
  private final Damping damping = new Damping();

  /** Newest first. */
  private final List<ComplexMatrix> estimates = new ArrayList<>();

  private final List<ComplexMatrix> residuals = new ArrayList<>();
  private double noiseShare;

  DampedEstimates(ChannelOperator operator, int slots) {
    this.operator = operator;
    for (int i = 0; i < Damping.DEPTH; i++) {
      estimates.add(new ComplexMatrix(operator.inputs(), slots));
      residuals.add(new ComplexMatrix(operator.outputs(), slots));
    }
  }

  /** Starts from x = 0. */
  void reset(ComplexMatrix received, double noiseVariance) {
    noiseShare = noiseVariance * operator.outputs() / operator.inputs();
    estimate().clear();
    residual().set(received);
    damping.reset(received.dot(received));
  }

  ComplexMatrix estimate() {
    return estimates.get(0);
  }

  ComplexMatrix residual() {
    return residuals.get(0);
  }

  /**
   * v_tt = ‖z_t‖²/(N·L) − σ²·M/N, but never so small that the frame's own noise could explain it.
   */
  double variance() {
    double floor =
        DEVIATIONS * noiseShare / Math.sqrt((double) operator.outputs() * residual().count);
    return Math.max(floor, damping.energy() / operator.inputs() / residual().count - noiseShare);
  }

  /** The block to write the next estimate into. */
  ComplexMatrix spare() {
    return estimates.get(Damping.DEPTH - 1);
  }

  /** Takes in the estimate in {@link #spare}. */
  void advance(ComplexMatrix received) {
    Collections.rotate(estimates, 1);
    Collections.rotate(residuals, 1);
    operator.forward(estimate(), residual());
    residual().mix(-1, 1, received);
    double[] weights = damping.admit(age -> residual().dot(residuals.get(age)));
    Damping.blend(weights, estimates);
    Damping.blend(weights, residuals);
  }
}
