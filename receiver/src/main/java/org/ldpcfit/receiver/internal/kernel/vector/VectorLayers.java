package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.BITS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.LANE_BITS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SIGNS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SPECIES;

import java.util.Optional;
import java.util.function.Supplier;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.ldpcfit.receiver.internal.kernel.CheckUpdate;
import org.ldpcfit.receiver.internal.kernel.DecoderKernels;
import org.ldpcfit.receiver.internal.kernel.FrameBatchMemory;
import org.ldpcfit.receiver.internal.kernel.LayerKernels;

/** {@link LayerKernels} on the Vector API. */
public final class VectorLayers implements LayerKernels {
  private static final int STEP = SPECIES.length();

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
    for (int i = 0; i < width; i += STEP) {
      int from = offset + i - (size & (size - 1 - offset - i) >> 31);
      fromArray(SPECIES, posteriors, column + from)
          .sub(fromArray(SPECIES, messages, messagesAt + i))
          .intoArray(inputs, inputsAt + i);
    }
  }

  @Override
  public void subtract(float[] values, float[] messages, int messagesAt, int length) {
    for (int i = 0; i < length; i += STEP) {
      fromArray(SPECIES, values, i)
          .sub(fromArray(SPECIES, messages, messagesAt + i))
          .intoArray(values, i);
    }
  }

  @Override
  public void exchange(float[] fresh, float[] messages, int messagesAt, int length) {
    for (int i = 0; i < length; i += STEP) {
      FloatVector message = fromArray(SPECIES, fresh, i);
      message.sub(fromArray(SPECIES, messages, messagesAt + i)).intoArray(fresh, i);
      message.intoArray(messages, messagesAt + i);
    }
  }

  @Override
  public void add(float[] a, int aAt, float[] b, int bAt, float[] out, int outAt, int length) {
    for (int i = 0; i < length; i += STEP) {
      fromArray(SPECIES, a, aAt + i).add(fromArray(SPECIES, b, bAt + i)).intoArray(out, outAt + i);
    }
  }

  @Override
  public boolean satisfied(
      float[] posteriors, float undecided, int[] columns, int[] rotations, int size) {
    IntVector undecidedBits = IntVector.broadcast(BITS, Float.floatToIntBits(undecided));
    for (int check = 0; check < size; check += STEP) {
      IntVector parity = IntVector.zero(BITS);
      for (int edge = 0; edge < rotations.length; edge++) {
        int from = rotations[edge] + check;
        parity =
            fromArray(SPECIES, posteriors, columns[edge] + from - (size & (size - 1 - from) >> 31))
                .reinterpretAsInts()
                .sub(undecidedBits)
                .lanewise(XOR, parity);
      }
      int failing =
          IntVector.fromArray(BITS, LANE_BITS, 0)
              .and(SIGNS.and(parity).lanewise(ASHR, 31))
              .reduceLanes(OR);
      if (Integer.numberOfTrailingZeros(failing) < Math.min(STEP, size - check)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Optional<DecoderKernels> shortMinSum(
      int sixtyFourths, int offset, int limit, int posteriorLimit) {
    return 64 * limit + 32 > Short.MAX_VALUE
        ? Optional.empty()
        : Optional.of(
            new VectorShortMinSum(
                (short) sixtyFourths, (short) offset, (short) limit, (short) posteriorLimit));
  }

  @Override
  public Optional<Supplier<FrameBatchMemory>> frames(
      FrameBatchMemory.Shape shape, CheckUpdate rule, float posteriorLimit) {
    return Optional.of(
        () ->
            rule instanceof VectorMinSum minSum && Float.isInfinite(posteriorLimit)
                ? new VectorFloatMinSumFrames(shape, minSum)
                : new VectorRuleFrames(shape, rule, posteriorLimit));
  }
}
