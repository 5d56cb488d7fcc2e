package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.ldpcfit.receiver.internal.kernel.CheckKernels.ROUNDER;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.BIAS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.BITS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.EXP_1;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.EXP_2;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.EXP_3;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.EXP_4;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.LOG_1;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.LOG_2;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.LOG_3;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.LOG_4;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.LOG_5;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.MANTISSA;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.ONE;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.ROUNDER_BITS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SIGN;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SIGNS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SPECIES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.ldpcfit.receiver.internal.kernel.Kernels;
import org.ldpcfit.receiver.internal.kernel.PlainChecks;

/**
 * The arithmetic of {@link PlainChecks#sumProduct}, in floats. The scratch holds each input's
 * chance of error, then that of the inputs before it, then each check's sign.
 */
final class VectorSumProduct {
  private static final int STEP = SPECIES.length();

  private static final int LARGEST = Float.floatToIntBits(Kernels.LARGEST_MESSAGE);

  private VectorSumProduct() {}

  /** An input's chance of error is 1/(1 + 2^|Q|). */
  static void forward(
      float[] inputs, int length, int width, float[] messages, int messagesAt, float[] scratch) {
    for (int check = 0; check < width; check += STEP) {
      FloatVector before = broadcast(SPECIES, 0x1p-60f);
      IntVector signs = IntVector.zero(BITS);
      for (int i = check; i < length; i += width) {
        IntVector input = fromArray(SPECIES, inputs, i).reinterpretAsInts();
        FloatVector size = input.and(~SIGN).min(LARGEST).reinterpretAsFloats();
        FloatVector rounded = size.add(ROUNDER);
        FloatVector f = size.sub(rounded.sub(ROUNDER));
        FloatVector whole =
            rounded.reinterpretAsInts().add(BIAS).lanewise(LSHL, 23).reinterpretAsFloats();
        FloatVector wrong =
            ONE.div(f.fma(EXP_4, EXP_3).fma(f, EXP_2).fma(f, EXP_1).fma(f, ONE).fma(whole, ONE));
        wrong.intoArray(scratch, i);
        ONE.mul(before).intoArray(scratch, length + i);
        before = wrong.fma(-2f, 1f).fma(before, wrong);
        signs = input.lanewise(XOR, signs);
      }
      SIGNS.and(signs).reinterpretAsFloats().intoArray(scratch, 2 * length + check);
    }
  }

  /** A message is the logarithm of the odds that the inputs before and after its edge give. */
  static void backward(
      float[] inputs, int length, int width, float[] messages, int messagesAt, float[] scratch) {
    for (int check = 0; check < width; check += STEP) {
      FloatVector after = broadcast(SPECIES, 0);
      IntVector signs = fromArray(SPECIES, scratch, 2 * length + check).reinterpretAsInts();
      for (int i = length - width + check; i >= 0; i -= width) {
        FloatVector wrong = fromArray(SPECIES, scratch, i);
        FloatVector before = fromArray(SPECIES, scratch, length + i);
        IntVector odds =
            ONE.div(before.fma(-2f, 1f).fma(after, before)).sub(ONE).reinterpretAsInts();
        after = wrong.fma(-2f, 1f).fma(after, wrong);
        FloatVector whole =
            odds.lanewise(LSHR, 23).or(ROUNDER_BITS).reinterpretAsFloats().sub(ROUNDER + BIAS);
        FloatVector f = odds.and(MANTISSA).or(BIAS << 23).reinterpretAsFloats().sub(ONE);
        FloatVector size =
            f.fma(LOG_5, LOG_4).fma(f, LOG_3).fma(f, LOG_2).fma(f, LOG_1).fma(f, whole);
        fromArray(SPECIES, inputs, i)
            .reinterpretAsInts()
            .and(SIGN)
            .lanewise(XOR, signs)
            .lanewise(XOR, size.reinterpretAsInts())
            .reinterpretAsFloats()
            .intoArray(messages, messagesAt + i);
      }
    }
  }
}
