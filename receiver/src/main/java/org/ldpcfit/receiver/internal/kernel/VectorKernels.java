package org.ldpcfit.receiver.internal.kernel;

import java.util.Arrays;
import java.util.function.Consumer;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. The JIT keeps vectors in registers only within what it inlines, so
 * each loop is one flat method over a few small helpers.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > CHECKS_PER_GROUP
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int SIGN = Integer.MIN_VALUE;
  private static final int ONE = Float.floatToIntBits(1);
  private static final int LARGEST = Float.floatToIntBits(LARGEST_MESSAGE);

  /** Adding this rounds a small float to an integer and leaves that in the low bits. */
  private static final float ROUNDER = 12_582_912f;

  /** Float sums are moved into a double this often. */
  private static final int CHUNK = 2048;

  private static final VectorShuffle<Float> SWAP = VectorShuffle.fromOp(SPECIES, i -> i ^ 1);
  private static final FloatVector ALTERNATE = FloatVector.fromArray(SPECIES, alternating(), 0);
  private static final PlainKernels TAIL = new PlainKernels();

  private static float[] alternating() {
    float[] signs = new float[LANES];
    for (int i = 0; i < LANES; i++) {
      signs[i] = i % 2 == 0 ? -1 : 1;
    }
    return signs;
  }

  private static FloatVector load(float[] array, int at) {
    return FloatVector.fromArray(SPECIES, array, at);
  }

  private static FloatVector all(float value) {
    return FloatVector.broadcast(SPECIES, value);
  }

  @Override
  public double dot(float[] a, int aAt, float[] b, int bAt, int length) {
    int bound = length - length % (2 * LANES);
    double sum = TAIL.dot(a, aAt + bound, b, bAt + bound, length - bound);
    for (int from = 0; from < bound; from += CHUNK) {
      FloatVector even = all(0);
      FloatVector odd = even;
      for (int i = from, to = Math.min(bound, from + CHUNK); i < to; i += 2 * LANES) {
        even = load(a, aAt + i).fma(load(b, bAt + i), even);
        odd = load(a, aAt + i + LANES).fma(load(b, bAt + i + LANES), odd);
      }
      sum += total(even.add(odd));
    }
    return sum;
  }

  /** Not reduceLanes: its order, and so its rounding, changes once the JIT has compiled it. */
  private static float total(FloatVector lanes) {
    float sum = 0;
    for (float lane : lanes.toArray()) {
      sum += lane;
    }
    return sum;
  }

  @Override
  public void mix(float keep, float[] y, int yAt, float factor, float[] x, int xAt, int length) {
    int bound = SPECIES.loopBound(length);
    for (int i = 0; i < bound; i += LANES) {
      load(x, xAt + i).fma(all(factor), load(y, yAt + i).mul(all(keep))).intoArray(y, yAt + i);
    }
    TAIL.mix(keep, y, yAt + bound, factor, x, xAt + bound, length - bound);
  }

  @Override
  public void complexDot(float[] a, int aAt, float[] b, int bAt, int length, float[] result) {
    int bound = SPECIES.loopBound(length);
    FloatVector real = all(0);
    FloatVector crossed = real;
    for (int i = 0; i < bound; i += LANES) {
      FloatVector left = load(a, aAt + i);
      FloatVector right = load(b, bAt + i);
      real = left.fma(right, real);
      crossed = left.rearrange(SWAP).fma(right, crossed);
    }
    float realSum = total(real);
    float imaginarySum = total(crossed.mul(ALTERNATE));
    TAIL.complexDot(a, aAt + bound, b, bAt + bound, length - bound, result);
    result[0] += realSum;
    result[1] += imaginarySum;
  }

  @Override
  public void complexAdd(
      float[] y, int yAt, float real, float imaginary, float[] x, int xAt, int length) {
    int bound = SPECIES.loopBound(length);
    FloatVector turn = ALTERNATE.mul(all(imaginary));
    for (int i = 0; i < bound; i += LANES) {
      FloatVector term = load(x, xAt + i);
      term.rearrange(SWAP).fma(turn, term.fma(all(real), load(y, yAt + i))).intoArray(y, yAt + i);
    }
    TAIL.complexAdd(y, yAt + bound, real, imaginary, x, xAt + bound, length - bound);
  }

  @Override
  public int panelHeight() {
    return 3 * LANES;
  }

  @Override
  public int tileWidth() {
    return 2;
  }

  /** Twelve accumulators, so that it fits the sixteen registers of AVX2. */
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
    int nextAt = xAt + (width - 1) * stride;
    FloatVector r00 = all(0);
    FloatVector r01 = r00;
    FloatVector r02 = r00;
    FloatVector i00 = r00;
    FloatVector i01 = r00;
    FloatVector i02 = r00;
    FloatVector r10 = r00;
    FloatVector r11 = r00;
    FloatVector r12 = r00;
    FloatVector i10 = r00;
    FloatVector i11 = r00;
    FloatVector i12 = r00;
    for (int k = 0; k < 2 * depth; k += 2) {
      int at = panelAt + k * (3 * LANES / 2);
      FloatVector a0 = load(panel, at);
      FloatVector a1 = load(panel, at + LANES);
      FloatVector a2 = load(panel, at + 2 * LANES);
      FloatVector b = all(x[xAt + k]);
      r00 = a0.fma(b, r00);
      r01 = a1.fma(b, r01);
      r02 = a2.fma(b, r02);
      b = all(x[xAt + k + 1]);
      i00 = a0.fma(b, i00);
      i01 = a1.fma(b, i01);
      i02 = a2.fma(b, i02);
      b = all(x[nextAt + k]);
      r10 = a0.fma(b, r10);
      r11 = a1.fma(b, r11);
      r12 = a2.fma(b, r12);
      b = all(x[nextAt + k + 1]);
      i10 = a0.fma(b, i10);
      i11 = a1.fma(b, i11);
      i12 = a2.fma(b, i12);
    }
    i00.rearrange(SWAP).fma(ALTERNATE, r00).intoArray(tile, 0);
    i01.rearrange(SWAP).fma(ALTERNATE, r01).intoArray(tile, LANES);
    i02.rearrange(SWAP).fma(ALTERNATE, r02).intoArray(tile, 2 * LANES);
    i10.rearrange(SWAP).fma(ALTERNATE, r10).intoArray(tile, 3 * LANES);
    i11.rearrange(SWAP).fma(ALTERNATE, r11).intoArray(tile, 4 * LANES);
    i12.rearrange(SWAP).fma(ALTERNATE, r12).intoArray(tile, 5 * LANES);
  }

  /** The arithmetic of {@link PlainKernels#updateChecks}, in floats. */
  @Override
  public void updateChecks(
      float[] values, float[] messages, int messagesAt, int degree, float[] scratch) {
    int length = degree * CHECKS_PER_GROUP;
    chancesOfError(values, messages, messagesAt, length, scratch);
    for (int lane = 0; lane < CHECKS_PER_GROUP; lane += LANES) {
      combineOthers(values, lane, length, scratch);
    }
    renewMessages(values, messages, messagesAt, length, scratch);
  }

  private static void chancesOfError(
      float[] values, float[] messages, int messagesAt, int length, float[] wrong) {
    for (int i = 0; i < length; i += LANES) {
      FloatVector input = load(values, i).sub(load(messages, messagesAt + i));
      input.intoArray(values, i);
      all(1).div(exp2(magnitude(input)).add(all(1))).intoArray(wrong, i);
    }
  }

  /** Replaces each chance by that of the other edges together, and each input by their sign. */
  private static void combineOthers(float[] values, int lane, int length, float[] scratch) {
    FloatVector odd = all(0x1p-60f);
    IntVector sign = all(0).reinterpretAsInts();
    for (int i = lane; i < length; i += CHECKS_PER_GROUP) {
      odd.intoArray(scratch, length + i);
      odd = oddOneOf(odd, load(scratch, i));
      sign = sign.lanewise(VectorOperators.XOR, load(values, i).reinterpretAsInts());
    }
    odd = all(0);
    for (int i = length - CHECKS_PER_GROUP + lane; i >= 0; i -= CHECKS_PER_GROUP) {
      FloatVector own = load(scratch, i);
      oddOneOf(odd, load(scratch, length + i)).intoArray(scratch, i);
      odd = oddOneOf(odd, own);
      sign.lanewise(VectorOperators.XOR, load(values, i).reinterpretAsInts())
          .reinterpretAsFloats()
          .intoArray(values, i);
    }
  }

  private static void renewMessages(
      float[] values, float[] messages, int messagesAt, int length, float[] wrong) {
    for (int i = 0; i < length; i += LANES) {
      FloatVector odds = all(1).div(load(wrong, i)).sub(all(1));
      FloatVector message = withSignOf(load(values, i), log2(odds));
      message.sub(load(messages, messagesAt + i)).intoArray(values, i);
      message.intoArray(messages, messagesAt + i);
    }
  }

  @Override
  public double softBits(float[] llrs, float amplitude, float[] means, int length) {
    int bound = SPECIES.loopBound(length);
    FloatVector sum = all(0);
    for (int i = 0; i < bound; i += LANES) {
      FloatVector llr = load(llrs, i);
      FloatVector twiceWrong = all(2).div(exp2(magnitude(llr)).add(all(1)));
      sum = twiceWrong.fma(all(2).sub(twiceWrong), sum);
      withSignOf(llr, twiceWrong.fma(all(-amplitude), all(amplitude))).intoArray(means, i);
    }
    float[] rest = Arrays.copyOfRange(llrs, bound, length);
    double variance = total(sum) + TAIL.softBits(rest, amplitude, rest, rest.length);
    System.arraycopy(rest, 0, means, bound, rest.length);
    return variance;
  }

  @Override
  public void exp2(float[] values) {
    int bound = SPECIES.loopBound(values.length);
    for (int i = 0; i < bound; i += LANES) {
      FloatVector exponent = load(values, i);
      exp2(withSignOf(exponent, magnitude(exponent))).intoArray(values, i);
    }
    finish(values, bound, TAIL::exp2);
  }

  /** A least-squares polynomial for the fraction, with relative error 2e-5 in 2^x − 1. */
  private static FloatVector exp2(FloatVector x) {
    FloatVector rounded = x.add(all(ROUNDER));
    FloatVector f = x.sub(rounded.sub(all(ROUNDER)));
    FloatVector power =
        f.fma(all(0.009666374f), all(0.055838343f))
            .fma(f, all(0.24022348f))
            .fma(f, all(0.69313675f))
            .fma(f, all(1));
    return power
        .reinterpretAsInts()
        .add(rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23))
        .reinterpretAsFloats();
  }

  @Override
  public void log2(float[] values) {
    int bound = SPECIES.loopBound(values.length);
    for (int i = 0; i < bound; i += LANES) {
      log2(load(values, i)).intoArray(values, i);
    }
    finish(values, bound, TAIL::log2);
  }

  /** A least-squares polynomial for the mantissa, with relative error 6e-5 from 1 up. */
  private static FloatVector log2(FloatVector x) {
    IntVector bits = x.reinterpretAsInts();
    FloatVector exponent =
        bits.lanewise(VectorOperators.LSHR, 23)
            .or(Float.floatToRawIntBits(ROUNDER))
            .reinterpretAsFloats()
            .sub(all(ROUNDER + 127));
    FloatVector f = bits.and(0x7f_ffff).or(ONE).reinterpretAsFloats().sub(all(1));
    return f.fma(all(0.059945587f), all(-0.22771265f))
        .fma(f, all(0.44227418f))
        .fma(f, all(-0.7170639f))
        .fma(f, all(1.4426156f))
        .fma(f, exponent);
  }

  private static void finish(float[] values, int from, Consumer<float[]> plain) {
    float[] rest = Arrays.copyOfRange(values, from, values.length);
    plain.accept(rest);
    System.arraycopy(rest, 0, values, from, rest.length);
  }

  /** Positive floats order as their bits do, and the integer minimum is one instruction. */
  private static FloatVector magnitude(FloatVector x) {
    return x.reinterpretAsInts().and(~SIGN).min(LARGEST).reinterpretAsFloats();
  }

  private static FloatVector withSignOf(FloatVector signed, FloatVector magnitude) {
    return signed
        .reinterpretAsInts()
        .and(SIGN)
        .lanewise(VectorOperators.XOR, magnitude.reinterpretAsInts())
        .reinterpretAsFloats();
  }

  private static FloatVector oddOneOf(FloatVector p, FloatVector q) {
    return q.fma(all(-2), all(1)).fma(p, q);
  }
}
