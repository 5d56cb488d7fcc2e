package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.ldpcfit.receiver.internal.kernel.CheckKernels.ROUNDER;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.ALTERNATE;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.BIAS;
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
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SPECIES;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SWAP;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorRatios.LARGEST_MESSAGE;

import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.function.Consumer;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.ldpcfit.receiver.internal.kernel.Kernels;
import org.ldpcfit.receiver.internal.kernel.PlainKernels;

/**
 * The kernels on the Vector API. Two rules keep JDK 17 from boxing vectors, which costs a factor of
 * five: no helper takes or returns one, and one that a loop carries is only ever an argument. And a
 * loop reads no field: JDK 17 reads it again after each vector store, and then checks every index
 * too.
 */
public final class VectorKernels implements Kernels {

  private static final int LANES = SPECIES.length();

  /**
   * AVX2 has sixteen registers. A panel of three vectors spills there, and runs at half the speed.
   */
  private static final int PANEL_VECTORS = LANES == 8 ? 2 : 3;

  /** Float sums are moved into a double this often. */
  private static final int CHUNK = 16_384;

  private static final PlainKernels TAIL = new PlainKernels();

  private final MethodHandle tileKernel =
      VectorCalls.outOfLine(VectorTiles.class, PANEL_VECTORS == 2 ? "twoHigh" : "threeHigh");

  @Override
  public double dot(float[] a, int aAt, float[] b, int bAt, int length) {
    int bound = length - length % (2 * LANES);
    double sum = TAIL.dot(a, aAt + bound, b, bAt + bound, length - bound);
    for (int from = 0; from < bound; from += CHUNK) {
      FloatVector even = broadcast(SPECIES, 0);
      FloatVector odd = even;
      for (int i = from, to = Math.min(bound, from + CHUNK); i < to; i += 2 * LANES) {
        even = fromArray(SPECIES, a, aAt + i).fma(fromArray(SPECIES, b, bAt + i), even);
        odd =
            fromArray(SPECIES, a, aAt + i + LANES).fma(fromArray(SPECIES, b, bAt + i + LANES), odd);
      }
      sum += total(even.toArray()) + total(odd.toArray());
    }
    return sum;
  }

  /** Not reduceLanes: its order, and so its rounding, changes once the JIT has compiled it. */
  private static float total(float[] lanes) {
    float sum = 0;
    for (float lane : lanes) {
      sum += lane;
    }
    return sum;
  }

  @Override
  public void mix(float keep, float[] y, int yAt, float factor, float[] x, int xAt, int length) {
    int bound = SPECIES.loopBound(length);
    if (keep == 0 && x != y) {
      Arrays.fill(y, yAt, yAt + bound, 0);
    }
    for (int i = 0; i < bound; i += LANES) {
      fromArray(SPECIES, x, xAt + i)
          .fma(
              broadcast(SPECIES, factor),
              fromArray(SPECIES, y, yAt + i).mul(broadcast(SPECIES, keep)))
          .intoArray(y, yAt + i);
    }
    TAIL.mix(keep, y, yAt + bound, factor, x, xAt + bound, length - bound);
  }

  @Override
  public void complexDot(float[] a, int aAt, float[] b, int bAt, int length, float[] result) {
    int bound = SPECIES.loopBound(length);
    FloatVector real = broadcast(SPECIES, 0);
    FloatVector crossed = real;
    for (int i = 0; i < bound; i += LANES) {
      FloatVector left = fromArray(SPECIES, a, aAt + i);
      FloatVector right = fromArray(SPECIES, b, bAt + i);
      real = left.fma(right, real);
      crossed = left.rearrange(SWAP).fma(right, crossed);
    }
    float realSum = total(real.toArray());
    float imaginarySum = total(ALTERNATE.mul(crossed).toArray());
    TAIL.complexDot(a, aAt + bound, b, bAt + bound, length - bound, result);
    result[0] += realSum;
    result[1] += imaginarySum;
  }

  @Override
  public void complexAdd(
      float[] y, int yAt, float real, float imaginary, float[] x, int xAt, int length) {
    int bound = SPECIES.loopBound(length);
    FloatVector turn = ALTERNATE.mul(broadcast(SPECIES, imaginary));
    for (int i = 0; i < bound; i += LANES) {
      FloatVector term = fromArray(SPECIES, x, xAt + i);
      term.rearrange(SWAP)
          .fma(turn, term.fma(broadcast(SPECIES, real), fromArray(SPECIES, y, yAt + i)))
          .intoArray(y, yAt + i);
    }
    TAIL.complexAdd(y, yAt + bound, real, imaginary, x, xAt + bound, length - bound);
  }

  @Override
  public int panelHeight() {
    return PANEL_VECTORS * LANES;
  }

  @Override
  public int tileWidth() {
    return 2;
  }

  @Override
  public void multiplyTile(
      float[] panel,
      int panelAt,
      int depth,
      float[] x,
      int xAt,
      int stride,
      int width,
      float[] tile) {
    try {
      tileKernel.invokeExact(panel, panelAt, depth, x, xAt, xAt + (width - 1) * stride, tile);
    } catch (Throwable failure) {
      throw VectorCalls.unchecked(failure);
    }
  }

  @Override
  public void exp2(float[] values) {
    int bound = SPECIES.loopBound(values.length);
    for (int i = 0; i < bound; i += LANES) {
      FloatVector x = fromArray(SPECIES, values, i).max(-LARGEST_MESSAGE).min(LARGEST_MESSAGE);
      FloatVector rounded = x.add(ROUNDER);
      FloatVector f = x.sub(rounded.sub(ROUNDER));
      FloatVector whole =
          rounded.reinterpretAsInts().add(BIAS).lanewise(LSHL, 23).reinterpretAsFloats();
      f.fma(EXP_4, EXP_3).fma(f, EXP_2).fma(f, EXP_1).fma(f, ONE).mul(whole).intoArray(values, i);
    }
    finish(values, bound, values.length, TAIL::exp2);
  }

  @Override
  public void log2(float[] values) {
    int bound = SPECIES.loopBound(values.length);
    for (int i = 0; i < bound; i += LANES) {
      IntVector x = fromArray(SPECIES, values, i).reinterpretAsInts();
      FloatVector whole =
          x.lanewise(LSHR, 23).or(ROUNDER_BITS).reinterpretAsFloats().sub(ROUNDER + BIAS);
      FloatVector f = x.and(MANTISSA).or(BIAS << 23).reinterpretAsFloats().sub(ONE);
      f.fma(LOG_5, LOG_4)
          .fma(f, LOG_3)
          .fma(f, LOG_2)
          .fma(f, LOG_1)
          .fma(f, whole)
          .intoArray(values, i);
    }
    finish(values, bound, values.length, TAIL::log2);
  }

  @Override
  public void quantise(float[] values, int length, float scale, float limit) {
    int bound = SPECIES.loopBound(length);
    for (int i = 0; i < bound; i += LANES) {
      fromArray(SPECIES, values, i)
          .mul(scale)
          .min(limit)
          .max(-limit)
          .add(ROUNDER)
          .sub(ROUNDER)
          .intoArray(values, i);
    }
    finish(values, bound, length, rest -> TAIL.quantise(rest, rest.length, scale, limit));
  }

  private static void finish(float[] values, int from, int to, Consumer<float[]> plain) {
    float[] rest = Arrays.copyOfRange(values, from, to);
    plain.accept(rest);
    System.arraycopy(rest, 0, values, from, rest.length);
  }
}
