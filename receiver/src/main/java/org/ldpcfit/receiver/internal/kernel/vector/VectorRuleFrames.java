package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.BITS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.ONE;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SIGN;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SPECIES;

import java.lang.invoke.MethodHandle;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.ldpcfit.receiver.internal.kernel.CheckUpdate;

/** Any check rule with a frame in each lane. A frame gets the very messages that it would alone. */
final class VectorRuleFrames extends VectorFrames {
  private final MethodHandle takeInputs =
      VectorCalls.outOfLine(VectorRuleFrames.class, "takeInputs");
  private final MethodHandle addChanges =
      VectorCalls.outOfLine(VectorRuleFrames.class, "addChanges");
  private final CheckUpdate rule;
  private final float posteriorLimit;
  private final float[] inputs;
  private final float[] fresh;
  private final float[] scratch;

  VectorRuleFrames(Shape shape, CheckUpdate rule, float posteriorLimit) {
    super(shape, Float.MAX_VALUE, 0, 0);
    this.rule = rule;
    this.posteriorLimit = posteriorLimit;
    inputs = new float[shape.largestGroup() * FRAMES];
    fresh = new float[inputs.length];
    scratch = new float[CheckUpdate.SCRATCH * inputs.length];
  }

  @Override
  public void update(int firstEdge, int edges) {
    try {
      takeInputs.invokeExact(this, firstEdge, edges);
      rule.update(inputs, edges * FRAMES, ROW, fresh, 0, scratch);
      addChanges.invokeExact(this, firstEdge, edges);
    } catch (Throwable failure) {
      throw VectorCalls.unchecked(failure);
    }
    if (updated == posteriors) {
      saturate(firstEdge, firstEdge + edges);
    }
  }

  void takeInputs(int firstEdge, int edges) {
    int[] places = this.places;
    float[] posteriors = this.posteriors;
    float[] messages = this.messages;
    float[] inputs = this.inputs;
    FloatVector isCurrent = ONE.sub(fromArray(SPECIES, stale, 0));
    for (int edge = 0; edge < edges; edge++) {
      fromArray(SPECIES, posteriors, places[firstEdge + edge])
          .sub(fromArray(SPECIES, messages, (firstEdge + edge) * FRAMES).mul(isCurrent))
          .intoArray(inputs, edge * FRAMES);
    }
  }

  /** Changes are added, so checks of one group may share a variable. */
  void addChanges(int firstEdge, int edges) {
    int[] places = this.places;
    float[] updated = this.updated;
    float[] messages = this.messages;
    float[] fresh = this.fresh;
    FloatVector isCurrent = ONE.sub(fromArray(SPECIES, stale, 0));
    for (int edge = 0; edge < edges; edge++) {
      int place = places[firstEdge + edge];
      int at = (firstEdge + edge) * FRAMES;
      FloatVector message = fromArray(SPECIES, fresh, edge * FRAMES);
      message
          .sub(fromArray(SPECIES, messages, at).mul(isCurrent))
          .add(fromArray(SPECIES, updated, place))
          .intoArray(updated, place);
      message.intoArray(messages, at);
    }
  }

  private void saturate(int from, int to) {
    if (Float.isFinite(posteriorLimit)) {
      IntVector largest = IntVector.broadcast(BITS, Float.floatToIntBits(posteriorLimit));
      for (int edge = from; edge < to; edge++) {
        IntVector posterior = fromArray(SPECIES, updated, places[edge]).reinterpretAsInts();
        posterior
            .and(~SIGN)
            .min(largest)
            .or(posterior.and(SIGN))
            .reinterpretAsFloats()
            .intoArray(updated, places[edge]);
      }
      restoreFiller();
    }
  }

  @Override
  public void endSweep() {
    if (updated != posteriors) {
      saturate(0, places.length);
    }
    super.endSweep();
  }
}
