package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SIGN;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SPECIES;

import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.stream.Stream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.ldpcfit.receiver.internal.kernel.CheckKernels;
import org.ldpcfit.receiver.internal.kernel.CheckUpdate;

/**
 * The check rules on the Vector API; {@link VectorKernels} has the rules of style. Sizes are
 * compared as integers, whose order is the same and whose minimum is one instruction.
 */
public final class VectorChecks implements CheckKernels {
  private static final int STEP = SPECIES.length();

  private final MethodHandle[] passes =
      Stream.of("forward", "backward")
          .map(name -> VectorCalls.outOfLine(VectorSumProduct.class, name))
          .toArray(MethodHandle[]::new);

  @Override
  public CheckUpdate sumProduct() {
    return (inputs, length, width, messages, messagesAt, scratch) -> {
      try {
        for (MethodHandle pass : passes) {
          pass.invokeExact(inputs, length, width, messages, messagesAt, scratch);
        }
      } catch (Throwable failure) {
        throw VectorCalls.unchecked(failure);
      }
    };
  }

  @Override
  public CheckUpdate minSum(float scale, float offset, float limit, float rounder) {
    return new VectorMinSum(scale, offset, limit, rounder);
  }

  @Override
  public CheckUpdate minStar(float knee, float limit, float rounder) {
    var pairs = new VectorMinStar(knee, limit, rounder);
    return (inputs, length, width, messages, messagesAt, scratch) -> {
      // The inputs before each edge fill the scratch; those after it take one more edge's room.
      Arrays.fill(scratch, 0, width, 2 * limit + knee);
      Arrays.fill(scratch, length, length + width, 2 * limit + knee);
      pairs.combine(inputs, 0, scratch, 0, scratch, width, length - width, true);
      for (int at = length - width; at >= 0; at -= width) {
        pairs.combine(
            scratch, at, scratch, length, messages, messagesAt + at, width, length == width);
        pairs.combine(inputs, at, scratch, length, scratch, length, width, true);
      }
    };
  }

  private record VectorMinStar(float knee, float limit, float rounder) {
    /** out ← a ⊞ b, with the size of a held to the limit if asked. */
    void combine(
        float[] a,
        int aAt,
        float[] b,
        int bAt,
        float[] out,
        int outAt,
        int length,
        boolean limited) {
      int largest = Float.floatToIntBits(limited ? limit : Float.MAX_VALUE);
      for (int i = 0; i < length; i += STEP) {
        IntVector first = fromArray(SPECIES, a, aAt + i).reinterpretAsInts();
        IntVector second = fromArray(SPECIES, b, bAt + i).reinterpretAsInts();
        IntVector one = first.and(~SIGN).min(largest);
        FloatVector low = one.min(second.and(~SIGN)).reinterpretAsFloats();
        FloatVector high = one.max(second.and(~SIGN)).reinterpretAsFloats();
        FloatVector gain =
            high.add(low)
                .sub(knee)
                .mul(-0.25f)
                .add(rounder)
                .sub(rounder)
                .reinterpretAsInts()
                .max(0)
                .reinterpretAsFloats();
        FloatVector loss =
            high.sub(low)
                .sub(knee)
                .mul(-0.25f)
                .add(rounder)
                .sub(rounder)
                .reinterpretAsInts()
                .max(0)
                .reinterpretAsFloats();
        IntVector size = low.add(gain).sub(loss).reinterpretAsInts().max(0);
        first
            .lanewise(XOR, second)
            .and(SIGN)
            .or(size)
            .reinterpretAsFloats()
            .intoArray(out, outAt + i);
      }
    }
  }
}
