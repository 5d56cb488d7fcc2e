package org.ldpcfit.receiver.internal.kernel;

import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Whole-number min-sum on a block row, in 16-bit lanes. It gives the very messages of {@link
 * PlainChecks#minSum}. A check keeps its two least inputs, as hardware does.
 */
final class VectorMinSumMemory implements LayerMemory {
  private static final VectorSpecies<Short> SHORTS = VectorConstants.SPECIES.withLanes(short.class);
  private static final int STEP = SHORTS.length();

  /** A vector of ones and then one of zeros, from which a mask for the last checks is read. */
  private static final short[] VALID = valid();

  private final int size;
  private final int width;
  private final short sixtyFourths;
  private final short offset;
  private final short limit;
  private final short posteriorLimit;
  private final short[] posteriors;
  private final short[] messages;
  private final short[] inputs;

  /** For each check of the row: its least input, its second least, and its sign. */
  private final short[] least;

  private final short[] second;
  private final short[] signs;

  /** The sizes that go to all other edges, and to the edge of the least input. */
  private final short[] usual;

  VectorMinSumMemory(Shape shape, int sixtyFourths, int offset, int limit, int posteriorLimit) {
    this.size = shape.size();
    this.width = shape.width(STEP);
    this.sixtyFourths = (short) sixtyFourths;
    this.offset = (short) offset;
    this.limit = (short) limit;
    this.posteriorLimit = (short) posteriorLimit;
    posteriors = new short[shape.columns() * shape.stride()];
    messages = new short[shape.blocks() * width];
    inputs = new short[shape.largestDegree() * width];
    least = new short[width];
    second = new short[width];
    signs = new short[width];
    usual = new short[width];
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
      posteriors[column + i] =
          (short) Math.max(-posteriorLimit, Math.min(posteriorLimit, (int) values[i]));
    }
    pad(column);
  }

  private void pad(int column) {
    fromArray(SHORTS, posteriors, column).intoArray(posteriors, column + size);
  }

  @Override
  public void update(int[] columns, int[] rotations, int[] spares, int firstBlock) {
    Arrays.fill(least, limit);
    Arrays.fill(second, limit);
    Arrays.fill(signs, (short) 0);
    for (int edge = 0; edge < rotations.length; edge++) {
      takeInputs(columns[edge], rotations[edge], (firstBlock + edge) * width, edge * width);
    }
    correct(least, usual);
    correct(second, second);
    for (int edge = 0; edge < rotations.length; edge++) {
      answer(edge * width, (firstBlock + edge) * width, spares[edge]);
      pad(spares[edge]);
    }
  }

  private void takeInputs(int column, int rotation, int messagesAt, int inputsAt) {
    for (int i = 0; i < width; i += STEP) {
      int from = rotation + i - (size & (size - 1 - rotation - i) >> 31);
      ShortVector input =
          fromArray(SHORTS, posteriors, column + from)
              .sub(fromArray(SHORTS, messages, messagesAt + i));
      input.intoArray(inputs, inputsAt + i);
      ShortVector before = fromArray(SHORTS, least, i);
      before.max(input.abs()).min(fromArray(SHORTS, second, i)).intoArray(second, i);
      before.min(input.abs()).intoArray(least, i);
      input.lanewise(XOR, fromArray(SHORTS, signs, i)).intoArray(signs, i);
    }
  }

  private void correct(short[] sizes, short[] out) {
    for (int i = 0; i < width; i += STEP) {
      fromArray(SHORTS, sizes, i)
          .mul(sixtyFourths)
          .add((short) 32)
          .lanewise(ASHR, 6)
          .sub(offset)
          .max((short) 0)
          .intoArray(out, i);
    }
  }

  private void answer(int inputsAt, int messagesAt, int column) {
    for (int i = 0; i < width; i += STEP) {
      ShortVector input = fromArray(SHORTS, inputs, inputsAt + i);
      ShortVector magnitude =
          fromArray(SHORTS, usual, i)
              .blend(fromArray(SHORTS, second, i), input.abs().eq(fromArray(SHORTS, least, i)));
      ShortVector sign = input.lanewise(XOR, fromArray(SHORTS, signs, i)).lanewise(ASHR, 15);
      ShortVector message = magnitude.lanewise(XOR, sign).sub(sign);
      message.intoArray(messages, messagesAt + i);
      input
          .add(message)
          .min(posteriorLimit)
          .max((short) -posteriorLimit)
          .intoArray(posteriors, column + i);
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
