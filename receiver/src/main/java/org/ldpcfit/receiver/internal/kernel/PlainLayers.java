package org.ldpcfit.receiver.internal.kernel;

import java.util.Optional;
import java.util.function.Supplier;

/** Scalar loops: the fallback, and the reference for the vector ones. */
public final class PlainLayers implements LayerKernels {
  @Override
  public void subtractRotated(
      float[] posteriors,
      int column,
      int offset,
      int size,
      float[] messages,
      int messagesAt,
      float[] inputs,
      int inputsAt,
      int width) {
    for (int i = 0; i < width; i++) {
      inputs[inputsAt + i] = posteriors[column + (offset + i) % size] - messages[messagesAt + i];
    }
  }

  @Override
  public void subtract(float[] values, float[] messages, int messagesAt, int length) {
    for (int i = 0; i < length; i++) {
      values[i] -= messages[messagesAt + i];
    }
  }

  @Override
  public void exchange(float[] fresh, float[] messages, int messagesAt, int length) {
    for (int i = 0; i < length; i++) {
      float message = fresh[i];
      fresh[i] -= messages[messagesAt + i];
      messages[messagesAt + i] = message;
    }
  }

  @Override
  public void add(float[] a, int aAt, float[] b, int bAt, float[] out, int outAt, int length) {
    for (int i = 0; i < length; i++) {
      out[outAt + i] = a[aAt + i] + b[bAt + i];
    }
  }

  @Override
  public boolean satisfied(
      float[] posteriors, float undecided, int[] columns, int[] rotations, int size) {
    int parity = 0;
    for (int check = 0; check < size && parity >= 0; check++) {
      for (int edge = 0; edge < rotations.length; edge++) {
        parity ^=
            Float.floatToRawIntBits(posteriors[columns[edge] + (rotations[edge] + check) % size])
                - Float.floatToIntBits(undecided);
      }
    }
    return parity >= 0;
  }

  @Override
  public Optional<DecoderKernels> shortMinSum(
      int sixtyFourths, int offset, int limit, int posteriorLimit) {
    return Optional.empty();
  }

  @Override
  public Optional<Supplier<FrameBatchMemory>> frames(
      FrameBatchMemory.Shape shape, CheckUpdate rule, float posteriorLimit) {
    return Optional.empty();
  }
}
