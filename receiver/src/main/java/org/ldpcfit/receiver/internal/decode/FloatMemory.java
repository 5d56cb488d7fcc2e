package org.ldpcfit.receiver.internal.decode;

import java.util.Arrays;
import org.ldpcfit.receiver.internal.kernel.CheckKernels;
import org.ldpcfit.receiver.internal.kernel.CheckUpdate;
import org.ldpcfit.receiver.internal.kernel.LayerKernels;
import org.ldpcfit.receiver.internal.kernel.LayerMemory;
import org.ldpcfit.receiver.internal.kernel.RowUpdate;

/** A quasi-cyclic codeword's posteriors and messages as floats, under any check rule. */
final class FloatMemory implements LayerMemory {
  private static final LayerKernels KERNELS = LayerKernels.BEST;
  private static final int LANES = CheckKernels.LANES;

  /** A block row is updated in pieces of about this many edges, which stay in the first cache. */
  private static final int PIECE = 1536;

  private final Arithmetic arithmetic;
  private final int size;
  private final int width;
  private final float[] posteriors;
  private final float[] messages;
  private final float[] inputs;
  private final float[] scratch;

  FloatMemory(Shape shape, Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
    size = shape.size();
    width = shape.width(LANES);
    posteriors = new float[shape.columns() * shape.stride()];
    messages = new float[shape.blocks() * width];
    inputs = new float[Math.max(PIECE, LANES * shape.largestDegree())];
    scratch = new float[CheckUpdate.SCRATCH * inputs.length];
  }

  @Override
  public void clearMessages() {
    Arrays.fill(messages, 0);
  }

  @Override
  public void read(int column, float[] values) {
    System.arraycopy(posteriors, column, values, 0, size);
  }

  @Override
  public void write(int column, float[] values) {
    System.arraycopy(values, 0, posteriors, column, size);
    finish(column);
  }

  private void finish(int column) {
    arithmetic.saturate(posteriors, column, column + size);
    System.arraycopy(posteriors, column, posteriors, column + size, LANES);
  }

  @Override
  public void update(int[] columns, int[] rotations, int[] spares, int firstBlock) {
    if (arithmetic.rule() instanceof RowUpdate rule) {
      rule.update(
          posteriors, columns, rotations, spares, size, width, messages, firstBlock * width);
    } else {
      updateInPieces(columns, rotations, spares, firstBlock);
    }
    for (int edge = 0; edge < rotations.length; edge++) {
      finish(spares[edge]);
    }
  }

  private void updateInPieces(int[] columns, int[] rotations, int[] spares, int firstBlock) {
    int degree = rotations.length;
    int widest = inputs.length / degree / LANES * LANES;
    for (int first = 0; first < width; first += widest) {
      int checks = Math.min(widest, width - first);
      int messagesAt = firstBlock * width + first * degree;
      for (int edge = 0; edge < degree; edge++) {
        int offset = rotations[edge] + first;
        KERNELS.subtractRotated(
            posteriors,
            columns[edge],
            offset < size ? offset : offset - size,
            size,
            messages,
            messagesAt + edge * checks,
            inputs,
            edge * checks,
            checks);
      }
      arithmetic.rule().update(inputs, degree * checks, checks, messages, messagesAt, scratch);
      for (int edge = 0; edge < degree; edge++) {
        KERNELS.add(
            inputs,
            edge * checks,
            messages,
            messagesAt + edge * checks,
            posteriors,
            spares[edge] + first,
            checks);
      }
    }
  }

  @Override
  public boolean satisfied(int[] columns, int[] rotations) {
    return KERNELS.satisfied(posteriors, 0, columns, rotations, size);
  }
}
