package org.ldpcfit.receiver.internal.channel;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.primes.Primes;
import org.jtransforms.fft.FloatFFT_1D;
import org.jtransforms.utils.CommonUtils;
import org.ldpcfit.receiver.internal.kernel.Kernels;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.receiver.internal.linear.Floats;

/**
 * Unscaled Fourier transforms of all slots of a frame.
 *
 * <p>JTransforms takes one slot at a time and uses no vectors. In Stockham's order every step of a
 * transform adds a multiple of one run of numbers to another, so with the slots side by side the
 * vector kernels do it.
 */
final class Fourier {
  static {
    // Frames already use every core, and JTransforms' own threads would outlive the program.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  /** So many complex numbers fill the widest vector. */
  private static final int FEWEST_SLOTS = 8;

  /** So many keep both buffers in the cache. */
  private static final int MOST_SLOTS = 32;

  /** A prime factor p costs p steps for each entry, and from here the library's way is quicker. */
  private static final int LARGEST_FACTOR = 400;

  private final int size;
  private final List<Integer> primes;
  private final boolean hasLargeFactor;
  private final FloatFFT_1D single;
  private float[] cosines = new float[0];
  private float[] sines = new float[0];
  private float[] values = new float[0];
  private float[] spare = new float[0];

  /** The slots that lie side by side in the values. */
  private int width;

  /** Entry i of a vector belongs to a place in the transform, and takes a complex factor. */
  @SuppressWarnings("ArrayRecordComponent")
  record Side(int[] places, float[] factors) {}

  Fourier(int size) {
    this.size = size;
    primes = size == 1 ? List.of() : Primes.primeFactors(size);
    hasLargeFactor = primes.stream().anyMatch(factor -> factor > LARGEST_FACTOR);
    single = new FloatFFT_1D(size);
  }

  /**
   * The transform's matrix is e^(sign·2πi·nk/N). With the sign 1, the factors are conjugated too,
   * so that swapping the sides gives the adjoint.
   */
  void transform(ComplexMatrix in, Side from, int sign, Side to, ComplexMatrix out) {
    for (int first = 0; first < in.count; first += width) {
      begin(in.count - first);
      int slots = Math.min(width, in.count - first);
      for (int slot = 0; slot < slots; slot++) {
        load(in.data, in.at(first + slot, 0), from, sign, slot);
      }
      transform(sign);
      for (int slot = 0; slot < slots; slot++) {
        store(slot, to, sign, out.data, out.at(first + slot, 0));
      }
    }
  }

  private void begin(int slots) {
    width =
        slots < FEWEST_SLOTS / 2 || hasLargeFactor
            ? 1
            : Math.min(MOST_SLOTS, slots + Math.floorMod(-slots, FEWEST_SLOTS));
    // A stack's one long slot never needs these tables.
    if (width > 1 && cosines.length == 0) {
      cosines = Floats.of(size, i -> Math.cos(2 * Math.PI * i / size));
      sines = Floats.of(size, i -> Math.sin(2 * Math.PI * i / size));
    }
    if (values.length < 2 * size * width) {
      values = new float[2 * size * width];
      spare = new float[values.length];
    }
    Arrays.fill(values, 0, 2 * size * width, 0);
  }

  private void load(float[] vector, int at, Side side, int sign, int slot) {
    float conjugation = -sign;
    for (int i = 0; i < side.factors.length / 2; i++) {
      int place = 2 * (side.places[i] * width + slot);
      multiply(
          vector,
          at + 2 * i,
          side.factors[2 * i],
          conjugation * side.factors[2 * i + 1],
          values,
          place);
    }
  }

  private void store(int slot, Side side, int sign, float[] vector, int at) {
    float conjugation = -sign;
    for (int i = 0; i < side.factors.length / 2; i++) {
      int place = 2 * (side.places[i] * width + slot);
      multiply(
          values,
          place,
          side.factors[2 * i],
          conjugation * side.factors[2 * i + 1],
          vector,
          at + 2 * i);
    }
  }

  static void multiply(float[] in, int at, float real, float imaginary, float[] out, int to) {
    float x = in[at];
    float y = in[at + 1];
    out[to] = x * real - y * imaginary;
    out[to + 1] = x * imaginary + y * real;
  }

  private void transform(int sign) {
    if (width > 1) {
      int done = 1;
      for (int i = primes.size() - 1; i >= 0; i--) {
        join(done, primes.get(i), sign);
        done *= primes.get(i);
      }
    } else if (sign < 0) {
      single.complexForward(values);
    } else {
      single.complexInverse(values, false);
    }
  }

  /** Joins transforms of this length, {@code factor} at a time. */
  private void join(int length, int factor, int sign) {
    int transforms = size / length / factor;
    int run = 2 * width * transforms;
    for (int k = 0; k < length; k++) {
      for (int frequency = k; frequency < length * factor; frequency += length) {
        System.arraycopy(values, k * factor * run, spare, frequency * run, run);
        for (int term = 1, turn = 0; term < factor; term++) {
          turn = (turn + frequency * transforms) % size;
          Kernels.BEST.complexAdd(
              spare,
              frequency * run,
              cosines[turn],
              sign * sines[turn],
              values,
              (k * factor + term) * run,
              run);
        }
      }
    }
    float[] joined = spare;
    spare = values;
    values = joined;
  }
}
