package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.BITS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.LANE_BITS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SIGNS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import org.ldpcfit.receiver.internal.kernel.CheckKernels;
import org.ldpcfit.receiver.internal.kernel.FrameBatchMemory;

/** Posteriors and messages with a frame in each lane, so that nothing is gathered. */
abstract class VectorFrames implements FrameBatchMemory {
  static final int FRAMES = SPECIES.length();
  static final int CHECKS = CheckKernels.LANES;

  /** The floats between one edge of a check and its next. */
  static final int ROW = CHECKS * FRAMES;

  /** Where each edge's posteriors begin. */
  final int[] places;

  final float[] posteriors;
  final float[] updated;
  final float[] messages;

  /** 1 in a lane whose messages are still its last frame's. That is cheaper than clearing them. */
  final float[] stale = new float[FRAMES];

  private final int filler;
  private final float certain;
  private final int undecided;

  /**
   * The two numbers are the posteriors of a bit that is surely 0, and of one that may be either. So
   * many spare places of zeros follow the posteriors.
   */
  VectorFrames(Shape shape, float certain, float undecided, int spares) {
    this.certain = certain;
    this.undecided = Float.floatToIntBits(undecided);
    places = Arrays.stream(shape.variables()).map(variable -> variable * FRAMES).toArray();
    filler = shape.variableCount() * FRAMES;
    posteriors = new float[filler + (1 + spares) * FRAMES];
    Arrays.fill(posteriors, 0, filler + FRAMES, certain);
    updated = shape.layered() ? posteriors : posteriors.clone();
    messages = new float[places.length * FRAMES];
    Arrays.fill(messages, undecided);
  }

  @Override
  public int lanes() {
    return FRAMES;
  }

  @Override
  public void write(int lane, float[] values) {
    for (int i = 0; i < values.length; i++) {
      posteriors[i * FRAMES + lane] = values[i];
    }
    for (int i = 0; updated != posteriors && i < values.length; i++) {
      updated[i * FRAMES + lane] = values[i];
    }
    stale[lane] = 1;
  }

  @Override
  public void read(int lane, float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = posteriors[i * FRAMES + lane];
    }
  }

  final void restoreFiller() {
    Arrays.fill(updated, filler, filler + FRAMES, certain);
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
    IntVector undecidedBits = IntVector.broadcast(BITS, undecided);
    IntVector any = IntVector.zero(BITS);
    for (int check = firstEdge; check < firstEdge + CHECKS; check++) {
      IntVector parity = IntVector.zero(BITS);
      for (int edge = check; edge < firstEdge + edges; edge += CHECKS) {
        parity =
            fromArray(SPECIES, posteriors, places[edge])
                .reinterpretAsInts()
                .sub(undecidedBits)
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
