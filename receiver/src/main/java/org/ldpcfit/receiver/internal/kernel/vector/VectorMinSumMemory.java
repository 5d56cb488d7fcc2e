package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorShortMinSum.SHORTS;

import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import org.ldpcfit.receiver.internal.kernel.LayerMemory;

/** {@link VectorShortMinSum} on a block row, with its checks across the lanes. */
final class VectorMinSumMemory implements LayerMemory {

  private static final int STEP = SHORTS.length();

  /** A vector of ones and then one of zeros, from which a mask for the last checks is read. */
  private static final short[] VALID = valid();

  private final MethodHandle answer = VectorCalls.outOfLine(VectorMinSumMemory.class, "answer");
  private final int size;
  private final int width;
  private final VectorShortMinSum rule;
  private final short[] posteriors;

  /** While their row is updated, the messages give way to its inputs. */
  private final short[] messages;

  VectorMinSumMemory(Shape shape, VectorShortMinSum rule) {
    this.size = shape.size();
    this.width = shape.width(STEP);
    this.rule = rule;
    posteriors = new short[shape.columns() * shape.stride()];
    messages = new short[shape.blocks() * width];
  }

  @Override
  public void clearMessages() {
    Arrays.fill(messages, (short) 0);
  }

  @Override
  public void read(int column, float[] values) {
    for (int i = 0; i < size; i++) {
      values[i] = posteriors[column + i];
    }
  }

  @Override
  public void write(int column, float[] values) {
    for (int i = 0; i < size; i++) {
      posteriors[column + i] = rule.saturated(VectorShortMinSum.whole(values[i]));
    }
    pad(column);
  }

  private void pad(int column) {
    fromArray(SHORTS, posteriors, column).intoArray(posteriors, column + size);
  }

  @Override
  public void update(int[] columns, int[] rotations, int[] spares, int firstBlock) {
    try {
      answer.invokeExact(this, columns, rotations, spares, firstBlock * width);
    } catch (Throwable failure) {
      throw VectorCalls.unchecked(failure);
    }
    for (int edge = 0; edge < rotations.length; edge++) {
      pad(spares[edge]);
    }
  }

  /** A vector of checks at a time, whose messages lie together. */
  void answer(int[] columns, int[] rotations, int[] spares, int messagesAt) {
    int size = this.size;
    int width = this.width;
    short[] posteriors = this.posteriors;
    short[] messages = this.messages;
    ShortVector highest = ShortVector.broadcast(SHORTS, rule.posteriorLimit());
    ShortVector lowest = highest.neg();
    ShortVector largest = ShortVector.broadcast(SHORTS, rule.limit());
    ShortVector factor = ShortVector.broadcast(SHORTS, rule.sixtyFourths());
    ShortVector less = ShortVector.broadcast(SHORTS, rule.offset());
    ShortVector zero = ShortVector.zero(SHORTS);
    ShortVector far = ShortVector.broadcast(SHORTS, VectorShortMinSum.FAR);
    int degree = rotations.length;
    for (int i = 0; i < width; i += STEP) {
      int at = messagesAt + i * degree;
      ShortVector first = largest;
      ShortVector next = largest;
      ShortVector signs = zero;
      for (int edge = 0; edge < degree; edge++) {
        int from = rotations[edge] + i;
        ShortVector input =
            fromArray(SHORTS, posteriors, columns[edge] + from - (size & (size - 1 - from) >> 31))
                .sub(fromArray(SHORTS, messages, at + edge * STEP));
        input.intoArray(messages, at + edge * STEP);
        next = input.abs().max(first).min(next);
        first = input.abs().min(first);
        signs = input.lanewise(XOR, signs);
      }
      ShortVector usual =
          factor.mul(first).add((short) 32).lanewise(ASHR, 6).sub(less).max((short) 0);
      ShortVector peak =
          factor.mul(next).add((short) 32).lanewise(ASHR, 6).sub(less).max((short) 0).add(first);
      ShortVector farSigns = far.lanewise(XOR, signs);
      for (int edge = 0; edge < degree; edge++) {
        ShortVector input = fromArray(SHORTS, messages, at + edge * STEP);
        ShortVector strength = peak.sub(input.abs()).max(usual);
        ShortVector message = input.lanewise(XOR, farSigns).min(strength).max(zero.sub(strength));
        message.intoArray(messages, at + edge * STEP);
        input.add(message).min(highest).max(lowest).intoArray(posteriors, spares[edge] + i);
      }
    }
  }

  @Override
  public boolean satisfied(int[] columns, int[] rotations) {
    for (int check = 0; check < size; check += STEP) {
      ShortVector parity = ShortVector.zero(SHORTS);
      for (int edge = 0; edge < rotations.length; edge++) {
        int from = rotations[edge] + check;
        parity =
            fromArray(SHORTS, posteriors, columns[edge] + from - (size & (size - 1 - from) >> 31))
                .lanewise(XOR, parity);
      }
      if (fromArray(SHORTS, VALID, Math.max(0, STEP - size + check)).and(parity).reduceLanes(OR)
          < 0) {
        return false;
      }
    }
    return true;
  }

  private static short[] valid() {
    short[] mask = new short[2 * STEP];
    Arrays.fill(mask, 0, STEP, (short) -1);
    return mask;
  }
}
