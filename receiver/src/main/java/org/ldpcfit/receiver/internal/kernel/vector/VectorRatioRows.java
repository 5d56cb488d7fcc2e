package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.ONE;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SPECIES;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorRatios.HIGHEST;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorRatios.LARGEST_MESSAGE;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorRatios.LOWEST;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorRatios.SUREST_0;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorRatios.SUREST_1;

import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import org.ldpcfit.receiver.internal.kernel.Kernels;
import org.ldpcfit.receiver.internal.kernel.LayerKernels;
import org.ldpcfit.receiver.internal.kernel.LayerMemory;

/** The sum-product of {@link VectorRatios} on a block row, with its checks across the lanes. */
final class VectorRatioRows implements LayerMemory {
  private static final int STEP = SPECIES.length();

  private final MethodHandle forward = VectorCalls.outOfLine(VectorRatioRows.class, "forward");
  private final MethodHandle backward = VectorCalls.outOfLine(VectorRatioRows.class, "backward");
  private final int size;
  private final int width;
  private final float[] posteriors;

  /** While their row is updated, the messages give way to its inputs. */
  private final float[] messages;

  private final float[] before;
  private final float[] after;
  private final float[] oneColumn;

  VectorRatioRows(Shape shape) {
    size = shape.size();
    width = shape.width(STEP);
    posteriors = new float[shape.columns() * shape.stride()];
    Arrays.fill(posteriors, 1);
    messages = new float[shape.blocks() * width];
    before = new float[(shape.largestDegree() + 1) * width];
    Arrays.fill(before, 0, width, LARGEST_MESSAGE);
    after = new float[width];
    oneColumn = new float[size];
  }

  @Override
  public void clearMessages() {
    Arrays.fill(messages, 1);
  }

  @Override
  public float largestPosterior() {
    return Math.getExponent(VectorRatios.LARGEST_POSTERIOR);
  }

  @Override
  public void read(int column, float[] llrs) {
    System.arraycopy(posteriors, column, llrs, 0, size);
    VectorRatios.toLlrs(llrs, oneColumn);
  }

  @Override
  public void write(int column, float[] llrs) {
    System.arraycopy(llrs, 0, oneColumn, 0, size);
    Kernels.BEST.exp2(oneColumn);
    System.arraycopy(oneColumn, 0, posteriors, column, size);
    wrap(column);
  }

  private void wrap(int column) {
    System.arraycopy(posteriors, column, posteriors, column + size, STEP);
  }

  @Override
  public void update(int[] columns, int[] rotations, int[] spares, int firstBlock) {
    System.arraycopy(before, 0, after, 0, width);
    try {
      for (int edge = 0; edge < rotations.length; edge++) {
        forward.invokeExact(
            this,
            columns[edge],
            rotations[edge],
            (firstBlock + edge) * width,
            edge * width,
            edge == rotations.length - 1);
      }
      for (int edge = rotations.length - 1; edge >= 0; edge--) {
        backward.invokeExact(
            this,
            spares[edge],
            (firstBlock + edge) * width,
            edge * width,
            edge == rotations.length - 1);
        wrap(spares[edge]);
      }
    } catch (Throwable failure) {
      throw VectorCalls.unchecked(failure);
    }
  }

  /** Keeps one block's inputs, and their ⊞ with those before them. */
  void forward(int column, int rotation, int block, int row, boolean last) {
    int size = this.size;
    int width = this.width;
    float[] posteriors = this.posteriors;
    float[] messages = this.messages;
    float[] before = this.before;
    for (int i = 0; i < width; i += STEP) {
      int from = rotation + i - (size & (size - 1 - rotation - i) >> 31);
      FloatVector input =
          fromArray(SPECIES, posteriors, column + from)
              .mul(fromArray(SPECIES, messages, block + i));
      input.intoArray(messages, block + i);
      if (row == 0) {
        input
            .reinterpretAsInts()
            .min(SUREST_0)
            .max(SUREST_1)
            .reinterpretAsFloats()
            .intoArray(before, width + i);
      } else if (!last) {
        FloatVector earlier = fromArray(SPECIES, before, row + i);
        earlier.fma(input, ONE).div(earlier.add(input)).intoArray(before, row + width + i);
      }
    }
  }

  void backward(int column, int block, int row, boolean last) {
    int width = this.width;
    float[] posteriors = this.posteriors;
    float[] messages = this.messages;
    float[] before = this.before;
    float[] after = this.after;
    for (int i = 0; i < width; i += STEP) {
      FloatVector input = fromArray(SPECIES, messages, block + i);
      FloatVector earlier = fromArray(SPECIES, before, row + i);
      FloatVector later = fromArray(SPECIES, after, i);
      if (last) {
        input
            .reinterpretAsInts()
            .min(SUREST_0)
            .max(SUREST_1)
            .reinterpretAsFloats()
            .intoArray(after, i);
      } else if (row > 0) {
        later.fma(input, ONE).div(later.add(input)).intoArray(after, i);
      }
      FloatVector posterior =
          earlier
              .fma(later, ONE)
              .div(earlier.add(later))
              .mul(input)
              .reinterpretAsInts()
              .min(HIGHEST)
              .max(LOWEST)
              .reinterpretAsFloats();
      posterior.intoArray(posteriors, column + i);
      input.div(posterior).intoArray(messages, block + i);
    }
  }

  @Override
  public boolean satisfied(int[] columns, int[] rotations) {
    return LayerKernels.BEST.satisfied(posteriors, 1, columns, rotations, size);
  }
}
