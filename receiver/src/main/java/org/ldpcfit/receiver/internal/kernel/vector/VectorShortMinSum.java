package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;

import java.util.Optional;
import java.util.function.Supplier;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.ldpcfit.receiver.internal.kernel.CheckKernels;
import org.ldpcfit.receiver.internal.kernel.DecoderKernels;
import org.ldpcfit.receiver.internal.kernel.FrameBatchMemory;
import org.ldpcfit.receiver.internal.kernel.LayerMemory;
import org.ldpcfit.receiver.internal.kernel.PlainChecks;

/**
 * Whole-number min-sum in 16-bit lanes. It gives the very messages of {@link PlainChecks#minSum}. A
 * check keeps its two least inputs and its sign, as hardware does.
 *
 * <p>Masks are slow, so a message is found without one. The <em>peak</em> is the least input plus
 * its message. Less an input's size, it gives that message for the least input, and at most the
 * usual one for any other. The sign comes from holding a far number of that sign to this strength.
 */
record VectorShortMinSum(short sixtyFourths, short offset, short limit, short posteriorLimit)
    implements DecoderKernels {
  static final VectorSpecies<Short> SHORTS = VectorConstants.SPECIES.withLanes(short.class);

  /** No input is so large, so flipping this bit makes a number large and keeps its sign. */
  static final short FAR = 0x4000;

  @Override
  public LayerMemory blockRows(LayerMemory.Shape shape) {
    return new VectorMinSumMemory(shape, this);
  }

  /** A whole sweep's changes could overflow a short, so flooding stays with floats. */
  @Override
  public Optional<Supplier<FrameBatchMemory>> frames(FrameBatchMemory.Shape shape) {
    return shape.layered()
        ? Optional.of(() -> new VectorMinSumFrames(shape, this))
        : Optional.empty();
  }

  /** From the least sizes of inputs to the sizes of messages. */
  void correct(short[] least, short[] sizes) {
    ShortVector factor = ShortVector.broadcast(SHORTS, sixtyFourths);
    ShortVector less = ShortVector.broadcast(SHORTS, offset);
    for (int i = 0; i < least.length; i += SHORTS.length()) {
      fromArray(SHORTS, least, i)
          .mul(factor)
          .add((short) 32)
          .lanewise(ASHR, 6)
          .sub(less)
          .max((short) 0)
          .intoArray(sizes, i);
    }
  }

  short saturated(int posterior) {
    return (short) Math.max(-posteriorLimit, Math.min(posteriorLimit, posterior));
  }

  /**
   * A small whole number from its float, without the tests for NaN and overflow that a cast makes.
   */
  static int whole(float value) {
    return Float.floatToRawIntBits(value + CheckKernels.ROUNDER) - VectorConstants.ROUNDER_BITS;
  }
}
