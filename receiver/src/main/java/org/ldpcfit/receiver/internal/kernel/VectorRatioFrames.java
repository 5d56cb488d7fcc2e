package org.ldpcfit.receiver.internal.kernel;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.BITS;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.LANE_BITS;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.ONE;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.SIGNS;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.SPECIES;
import static org.ldpcfit.receiver.internal.kernel.VectorRatios.HIGHEST;
import static org.ldpcfit.receiver.internal.kernel.VectorRatios.LARGEST_MESSAGE;
import static org.ldpcfit.receiver.internal.kernel.VectorRatios.LARGEST_POSTERIOR;
import static org.ldpcfit.receiver.internal.kernel.VectorRatios.LOWEST;
import static org.ldpcfit.receiver.internal.kernel.VectorRatios.SUREST_0;
import static org.ldpcfit.receiver.internal.kernel.VectorRatios.SUREST_1;
import static org.ldpcfit.receiver.internal.kernel.VectorRatios.UNDECIDED;

import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The sum-product of {@link VectorRatios} with a frame in each lane, so nothing is gathered. */
final class VectorRatioFrames implements FrameBatchMemory {
  private static final int FRAMES = SPECIES.length();
  private static final int CHECKS = CheckKernels.LANES;

  /** The floats between one edge of a check and its next. */
  private static final int ROW = CHECKS * FRAMES;

  private final MethodHandle forward = Accelerated.outOfLine(VectorRatioFrames.class, "forward");
  private final MethodHandle backward = Accelerated.outOfLine(VectorRatioFrames.class, "backward");

  /** Where each edge's posteriors begin. */
  private final int[] places;

  private final int filler;
  private final float[] posteriors;
  private final float[] updated;
  private final float[] messages;

  /** 1 in a lane whose messages are still its last frame's. That is cheaper than clearing them. */
  private final float[] stale = new float[FRAMES];

  private final float[] inputs;
  private final float[] before;
  private final float[] after = new float[ROW];
  private final float[] oneFrame;

  VectorRatioFrames(int[] variables, int variableCount, int largestGroup, boolean layered) {
    places = Arrays.stream(variables).map(variable -> variable * FRAMES).toArray();
    filler = variableCount * FRAMES;
    posteriors = new float[filler + FRAMES];
    Arrays.fill(posteriors, LARGEST_POSTERIOR);
    updated = layered ? posteriors : posteriors.clone();
    messages = new float[variables.length * FRAMES];
    Arrays.fill(messages, 1);
    inputs = new float[largestGroup * FRAMES];
    before = new float[inputs.length + ROW];
    Arrays.fill(before, 0, ROW, LARGEST_MESSAGE);
    oneFrame = new float[variableCount];
  }

  @Override
  public int lanes() {
    return FRAMES;
  }

  @Override
  public void write(int lane, float[] llrs) {
    Kernels.BEST.exp2(llrs);
    for (int i = 0; i < llrs.length; i++) {
      posteriors[i * FRAMES + lane] = llrs[i];
    }
    for (int i = 0; updated != posteriors && i < llrs.length; i++) {
      updated[i * FRAMES + lane] = llrs[i];
    }
    stale[lane] = 1;
  }

  @Override
  public void read(int lane, float[] llrs) {
    for (int i = 0; i < llrs.length; i++) {
      llrs[i] = posteriors[i * FRAMES + lane];
    }
    VectorRatios.toLlrs(llrs, oneFrame);
  }

  @Override
  public void update(int firstEdge, int edges) {
    System.arraycopy(before, 0, after, 0, ROW);
    try {
      forward.invokeExact(this, firstEdge, edges);
      backward.invokeExact(this, firstEdge, edges);
    } catch (Throwable failure) {
      throw Accelerated.unchecked(failure);
    }
    Arrays.fill(updated, filler, filler + FRAMES, LARGEST_POSTERIOR);
  }

  /** Keeps each input, and the ⊞ of those before it. */
  void forward(int firstEdge, int edges) {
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

  @Override
  public void endSweep() {
    if (updated != posteriors) {
      System.arraycopy(updated, 0, posteriors, 0, updated.length);
    }
    Arrays.fill(stale, 0);
  }

  @Override
  public int failing(int firstEdge, int edges) {
    IntVector any = IntVector.zero(BITS);
    for (int check = firstEdge; check < firstEdge + CHECKS; check++) {
      IntVector parity = IntVector.zero(BITS);
      for (int edge = check; edge < firstEdge + edges; edge += CHECKS) {
        parity =
            fromArray(SPECIES, posteriors, places[edge])
                .reinterpretAsInts()
                .sub(UNDECIDED)
                .lanewise(XOR, parity);
      }
      any = SIGNS.and(parity).or(any);
    }
    return SIGNS
        .and(any)
        .lanewise(ASHR, 31)
        .and(IntVector.fromArray(BITS, LANE_BITS, 0))
        .reduceLanes(OR);
  }
}
