package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.BITS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SIGN;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SIGNS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SPECIES;

import java.lang.invoke.MethodHandle;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.ldpcfit.receiver.internal.kernel.RowUpdate;

/** Min-sum on floats. A check keeps its two least inputs and its sign in registers. */
final class VectorMinSum implements RowUpdate {
  private static final int STEP = SPECIES.length();

  private final MethodHandle answerRow = VectorCalls.outOfLine(VectorMinSum.class, "answerRow");
  private final MethodHandle answer = VectorCalls.outOfLine(VectorMinSum.class, "answer");
  final float scale;
  final float offset;
  final float limit;
  private final float rounder;

  VectorMinSum(float scale, float offset, float limit, float rounder) {
    this.scale = scale;
    this.offset = offset;
    this.limit = limit;
    this.rounder = rounder;
  }

  @Override
  public void update(
      float[] inputs, int length, int width, float[] messages, int messagesAt, float[] scratch) {
    try {
      answer.invokeExact(this, inputs, length, width, messages, messagesAt);
    } catch (Throwable failure) {
      throw VectorCalls.unchecked(failure);
    }
  }

  @Override
  public void update(
      float[] posteriors,
      int[] columns,
      int[] rotations,
      int[] spares,
      int size,
      int width,
      float[] messages,
      int messagesAt) {
    try {
      answerRow.invokeExact(
          this, posteriors, columns, rotations, spares, size, width, messages, messagesAt);
    } catch (Throwable failure) {
      throw VectorCalls.unchecked(failure);
    }
  }

  void answer(float[] inputs, int length, int width, float[] messages, int messagesAt) {
    IntVector largest = IntVector.broadcast(BITS, Float.floatToIntBits(limit));
    for (int check = 0; check < width; check += STEP) {
      IntVector least = largest;
      IntVector second = largest;
      IntVector signs = IntVector.zero(BITS);
      for (int i = check; i < length; i += width) {
        IntVector input = fromArray(SPECIES, inputs, i).reinterpretAsInts();
        IntVector size = input.and(~SIGN);
        second = size.max(least).min(second);
        least = size.min(least);
        signs = input.lanewise(XOR, signs);
      }
      IntVector sign = SIGNS.and(signs);
      IntVector smallest = largest.min(least);
      IntVector usual =
          smallest
              .reinterpretAsFloats()
              .mul(scale)
              .sub(offset)
              .add(rounder)
              .sub(rounder)
              .reinterpretAsInts()
              .max(0)
              .or(sign);
      IntVector toLeast =
          largest
              .min(second)
              .reinterpretAsFloats()
              .mul(scale)
              .sub(offset)
              .add(rounder)
              .sub(rounder)
              .reinterpretAsInts()
              .max(0)
              .or(sign);
      for (int i = check; i < length; i += width) {
        IntVector input = fromArray(SPECIES, inputs, i).reinterpretAsInts();
        usual
            .blend(toLeast, input.and(~SIGN).eq(smallest))
            .lanewise(XOR, input.and(SIGN))
            .reinterpretAsFloats()
            .intoArray(messages, messagesAt + i);
      }
    }
  }

  /** The messages of a vector of checks lie together, and give way to its inputs meanwhile. */
  void answerRow(
      float[] posteriors,
      int[] columns,
      int[] rotations,
      int[] spares,
      int size,
      int width,
      float[] messages,
      int messagesAt) {
    IntVector largest = IntVector.broadcast(BITS, Float.floatToIntBits(limit));
    int degree = rotations.length;
    for (int check = 0; check < width; check += STEP) {
      int at = messagesAt + check * degree;
      IntVector least = largest;
      IntVector second = largest;
      IntVector signs = IntVector.zero(BITS);
      for (int edge = 0; edge < degree; edge++) {
        int from = rotations[edge] + check;
        FloatVector input =
            fromArray(SPECIES, posteriors, columns[edge] + from - (size & (size - 1 - from) >> 31))
                .sub(fromArray(SPECIES, messages, at + edge * STEP));
        input.intoArray(messages, at + edge * STEP);
        IntVector magnitude = input.reinterpretAsInts().and(~SIGN);
        second = magnitude.max(least).min(second);
        least = magnitude.min(least);
        signs = input.reinterpretAsInts().lanewise(XOR, signs);
      }
      IntVector sign = SIGNS.and(signs);
      IntVector smallest = largest.min(least);
      IntVector usual =
          smallest
              .reinterpretAsFloats()
              .mul(scale)
              .sub(offset)
              .add(rounder)
              .sub(rounder)
              .reinterpretAsInts()
              .max(0)
              .or(sign);
      IntVector toLeast =
          largest
              .min(second)
              .reinterpretAsFloats()
              .mul(scale)
              .sub(offset)
              .add(rounder)
              .sub(rounder)
              .reinterpretAsInts()
              .max(0)
              .or(sign);
      for (int edge = 0; edge < degree; edge++) {
        IntVector input = fromArray(SPECIES, messages, at + edge * STEP).reinterpretAsInts();
        FloatVector message =
            usual
                .blend(toLeast, input.and(~SIGN).eq(smallest))
                .lanewise(XOR, input.and(SIGN))
                .reinterpretAsFloats();
        message.intoArray(messages, at + edge * STEP);
        input.reinterpretAsFloats().add(message).intoArray(posteriors, spares[edge] + check);
      }
    }
  }
}
