package org.ldpcfit.receiver.internal.kernel;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.ldpcfit.receiver.internal.kernel.CheckKernels.ROUNDER;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.BIAS;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.EXP_1;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.EXP_2;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.EXP_3;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.EXP_4;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.LOG_1;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.LOG_2;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.LOG_3;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.LOG_4;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.LOG_5;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.MANTISSA;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.ONE;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.ROUNDER_BITS;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.SIGN;
import static org.ldpcfit.receiver.internal.kernel.VectorConstants.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * The arithmetic of {@link PlainChecks#sumProduct}, in floats. It takes four short passes, because
 * a processor overlaps the steps of a short loop better than those of a long one. The scratch holds
 * each input's chance of error, then that of the inputs before it, then the signs.
 */
final class VectorSumProduct {
  private static final int STEP = SPECIES.length();

  private static final int LARGEST = Float.floatToIntBits(Kernels.LARGEST_MESSAGE);

  private VectorSumProduct() {}

  /** 1 + 2^|Q|, the inverse of an input's chance of error. */
  static void exponentiate(
      float[] inputs, int length, int width, float[] messages, int messagesAt, float[] scratch) {
    for (int i = 0; i < length; i += STEP) {
      FloatVector size =
          fromArray(SPECIES, inputs, i)
              .reinterpretAsInts()
              .and(~SIGN)
              .min(LARGEST)
              .reinterpretAsFloats();
      FloatVector rounded = size.add(ROUNDER);
      FloatVector f = size.sub(rounded.sub(ROUNDER));
      FloatVector whole =
          rounded.reinterpretAsInts().add(BIAS).lanewise(LSHL, 23).reinterpretAsFloats();
      f.fma(EXP_4, EXP_3)
          .fma(f, EXP_2)
          .fma(f, EXP_1)
          .fma(f, ONE)
          .fma(whole, ONE)
          .intoArray(scratch, i);
    }
  }

  static void forward(
      float[] inputs, int length, int width, float[] messages, int messagesAt, float[] scratch) {
    int signs = 2 * length + width;
    Arrays.fill(scratch, length, length + width, 0x1p-60f);
    Arrays.fill(scratch, signs, signs + width, 0);
    for (int i = 0; i < length; i += STEP) {
      FloatVector wrong = ONE.div(fromArray(SPECIES, scratch, i));
      wrong.intoArray(scratch, i);
      wrong
          .fma(-2f, 1f)
          .fma(fromArray(SPECIES, scratch, length + i), wrong)
          .intoArray(scratch, length + i + width);
      fromArray(SPECIES, scratch, signs + i)
          .reinterpretAsInts()
          .lanewise(XOR, fromArray(SPECIES, inputs, i).reinterpretAsInts())
          .reinterpretAsFloats()
          .intoArray(scratch, signs + i + width);
    }
  }

  /** Leaves each message's odds, and beside every edge the sign of its whole check. */
  static void backward(
      float[] inputs, int length, int width, float[] messages, int messagesAt, float[] scratch) {
    int signs = 2 * length + width;
    Arrays.fill(scratch, 2 * length, signs, 0);
    for (int i = length - STEP; i >= 0; i -= STEP) {
      FloatVector wrong = fromArray(SPECIES, scratch, i);
      FloatVector before = fromArray(SPECIES, scratch, length + i);
      FloatVector after = fromArray(SPECIES, scratch, length + i + width);
      wrong.fma(-2f, 1f).fma(after, wrong).intoArray(scratch, length + i);
      ONE.div(before.fma(-2f, 1f).fma(after, before)).sub(ONE).intoArray(scratch, i);
      fromArray(SPECIES, scratch, signs + i + width).intoArray(scratch, signs + i);
    }
  }

  static void takeLogarithms(
      float[] inputs, int length, int width, float[] messages, int messagesAt, float[] scratch) {
    int signs = 2 * length + width;
    for (int i = 0; i < length; i += STEP) {
      IntVector odds = fromArray(SPECIES, scratch, i).reinterpretAsInts();
      FloatVector whole =
          odds.lanewise(LSHR, 23).or(ROUNDER_BITS).reinterpretAsFloats().sub(ROUNDER + BIAS);
      FloatVector f = odds.and(MANTISSA).or(BIAS << 23).reinterpretAsFloats().sub(ONE);
      FloatVector size =
          f.fma(LOG_5, LOG_4).fma(f, LOG_3).fma(f, LOG_2).fma(f, LOG_1).fma(f, whole);
      IntVector sign =
          fromArray(SPECIES, scratch, signs + i)
              .reinterpretAsInts()
              .lanewise(XOR, fromArray(SPECIES, inputs, i).reinterpretAsInts())
              .and(SIGN);
      size.reinterpretAsInts()
          .lanewise(XOR, sign)
          .reinterpretAsFloats()
          .intoArray(messages, messagesAt + i);
    }
  }
}
