package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.ONE;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SPECIES;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorRatios.HIGHEST;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorRatios.LARGEST_MESSAGE;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorRatios.LARGEST_POSTERIOR;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorRatios.LOWEST;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorRatios.SUREST_0;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorRatios.SUREST_1;

import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import org.ldpcfit.receiver.internal.kernel.Kernels;

/** The sum-product of {@link VectorRatios} with a frame in each lane. */
final class VectorRatioFrames extends VectorFrames {
  private final MethodHandle forward = VectorCalls.outOfLine(VectorRatioFrames.class, "forward");
  private final MethodHandle backward = VectorCalls.outOfLine(VectorRatioFrames.class, "backward");

  private final float[] inputs;
  private final float[] before;
  private final float[] after = new float[ROW];
  private final float[] oneFrame;

  VectorRatioFrames(Shape shape) {
    super(shape, LARGEST_POSTERIOR, 1, 0);
    inputs = new float[shape.largestGroup() * FRAMES];
    before = new float[inputs.length + ROW];
    Arrays.fill(before, 0, ROW, LARGEST_MESSAGE);
    oneFrame = new float[shape.variableCount()];
  }

  @Override
  public void write(int lane, float[] llrs) {
    Kernels.BEST.exp2(llrs);
    super.write(lane, llrs);
  }

  @Override
  public void read(int lane, float[] llrs) {
    super.read(lane, llrs);
    VectorRatios.toLlrs(llrs, oneFrame);
  }

  @Override
  public void update(int firstEdge, int edges) {
    System.arraycopy(before, 0, after, 0, ROW);
    try {
      forward.invokeExact(this, firstEdge, edges);
      backward.invokeExact(this, firstEdge, edges);
    } catch (Throwable failure) {
      throw VectorCalls.unchecked(failure);
    }
    restoreFiller();
  }

  /** Keeps each input, and the ⊞ of those before it. */
  void forward(int firstEdge, int edges) {
    int[] places = this.places;
    float[] posteriors = this.posteriors;
    float[] messages = this.messages;
    float[] inputs = this.inputs;
    float[] before = this.before;
    FloatVector isStale = fromArray(SPECIES, stale, 0);
    FloatVector isCurrent = ONE.sub(isStale);
    for (int edge = 0; edge < edges; edge++) {
      int i = edge * FRAMES;
      FloatVector input =
          fromArray(SPECIES, messages, firstEdge * FRAMES + i)
              .fma(isCurrent, isStale)
              .mul(fromArray(SPECIES, posteriors, places[firstEdge + edge]));
      input.intoArray(inputs, i);
      if (edge < CHECKS) {
        input
            .reinterpretAsInts()
            .min(SUREST_0)
            .max(SUREST_1)
            .reinterpretAsFloats()
            .intoArray(before, i + ROW);
      } else if (edge < edges - CHECKS) {
        FloatVector earlier = fromArray(SPECIES, before, i);
        earlier.fma(input, ONE).div(earlier.add(input)).intoArray(before, i + ROW);
      }
    }
  }

  /** Reads each posterior anew, since the checks of a group may share a variable. */
  void backward(int firstEdge, int edges) {
    int[] places = this.places;
    float[] updated = this.updated;
    float[] messages = this.messages;
    float[] inputs = this.inputs;
    float[] before = this.before;
    float[] after = this.after;
    FloatVector isStale = fromArray(SPECIES, stale, 0);
    FloatVector isCurrent = ONE.sub(isStale);
    for (int edge = edges - 1; edge >= 0; edge--) {
      int i = edge * FRAMES;
      int place = places[firstEdge + edge];
      FloatVector input = fromArray(SPECIES, inputs, i);
      FloatVector earlier = fromArray(SPECIES, before, i);
      FloatVector later = fromArray(SPECIES, after, i & ROW - 1);
      if (edge >= edges - CHECKS) {
        input
            .reinterpretAsInts()
            .min(SUREST_0)
            .max(SUREST_1)
            .reinterpretAsFloats()
            .intoArray(after, i & ROW - 1);
      } else if (edge >= CHECKS) {
        later.fma(input, ONE).div(later.add(input)).intoArray(after, i & ROW - 1);
      }
      FloatVector others =
          fromArray(SPECIES, messages, firstEdge * FRAMES + i)
              .fma(isCurrent, isStale)
              .mul(fromArray(SPECIES, updated, place));
      FloatVector posterior =
          earlier
              .fma(later, ONE)
              .div(earlier.add(later))
              .mul(others)
              .reinterpretAsInts()
              .min(HIGHEST)
              .max(LOWEST)
              .reinterpretAsFloats();
      posterior.intoArray(updated, place);
      others.div(posterior).intoArray(messages, firstEdge * FRAMES + i);
    }
  }
}
