package org.ldpcfit.receiver.internal.linear;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ldpcfit.receiver.internal.kernel.Kernels;

/**
 * {@code count} complex vectors of one {@code length}: the slots of a frame, or a matrix's columns.
 */
public final class ComplexMatrix {
  private static final Kernels KERNELS = Kernels.BEST;

  public final float[] data;
  public final int length;
  public final int count;
  private final int offset;
  final int stride;

  public ComplexMatrix(int length, int count) {
    this(new float[Math.multiplyExact(2 * length, count)], length, count, 0, 2 * length);
  }

  private ComplexMatrix(float[] data, int length, int count, int offset, int stride) {
    this.data = data;
    this.length = length;
    this.count = count;
    this.offset = offset;
    this.stride = stride;
  }

  /** Where an entry's real part is in {@link #data}. */
  public int at(int vector, int entry) {
    return offset + vector * stride + 2 * entry;
  }

  /** A view of some vectors. */
  public ComplexMatrix vectors(int from, int to) {
    return new ComplexMatrix(data, length, to - from, at(from, 0), stride);
  }

  /** A view of some entries of every vector. */
  public ComplexMatrix entries(int from, int to) {
    return new ComplexMatrix(data, to - from, count, at(0, from), stride);
  }

  public void clear() {
    for (int vector = 0; vector < count; vector++) {
      Arrays.fill(data, at(vector, 0), at(vector, length), 0);
    }
  }

  public ComplexMatrix set(ComplexMatrix source) {
    for (int vector = 0; vector < count; vector++) {
      System.arraycopy(source.data, source.at(vector, 0), data, at(vector, 0), 2 * length);
    }
    return this;
  }

  public ComplexMatrix copy() {
    return new ComplexMatrix(length, count).set(this);
  }

  /** this ← keep·this + factor·other, for matrices whose vectors are adjacent. */
  public void mix(double keep, double factor, ComplexMatrix other) {
    KERNELS.mix(
        (float) keep, data, offset, (float) factor, other.data, other.offset, 2 * length * count);
  }

  /** The real part of the inner product, for matrices whose vectors are adjacent. */
  public double dot(ComplexMatrix other) {
    return KERNELS.dot(data, offset, other.data, other.offset, 2 * length * count);
  }

  /** Adds circular Gaussian noise of this variance. */
  public ComplexMatrix addNoise(double variance, UniformRandomProvider random) {
    var gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    double deviation = Math.sqrt(variance / 2);
    for (int i = offset, end = at(count - 1, length); i < end; i++) {
      data[i] += (float) (deviation * gaussian.sample());
    }
    return this;
  }

  /** Multiplies entry i of every vector by {@code factors[i]}. */
  public void scaleEntries(float[] factors) {
    for (int vector = 0; vector < count; vector++) {
      for (int i = 0, at = at(vector, 0); i < length; i++, at += 2) {
        data[at] *= factors[i];
        data[at + 1] *= factors[i];
      }
    }
  }

  /** The conjugate transpose. */
  public ComplexMatrix adjoint() {
    var result = new ComplexMatrix(/* length= */ count, /* count= */ length);
    for (int vector = 0; vector < count; vector++) {
      for (int i = 0; i < length; i++) {
        result.data[result.at(i, vector)] = data[at(vector, i)];
        result.data[result.at(i, vector) + 1] = -data[at(vector, i) + 1];
      }
    }
    return result;
  }

  /** The mean squared distance of an entry from the other block's. */
  public double meanSquaredError(ComplexMatrix truth) {
    ComplexMatrix error = copy();
    error.mix(1, -1, truth);
    return error.dot(error) / length / count;
  }

  /** A view of the first entries of one vector. */
  public ComplexMatrix vector(int index, int entries) {
    return new ComplexMatrix(data, entries, 1, at(index, 0), stride);
  }

  /** this ← this + (real + i·imaginary)·x, for single vectors. */
  void addMultiple(float real, float imaginary, ComplexMatrix x) {
    KERNELS.complexAdd(data, offset, real, imaginary, x.data, x.offset, 2 * x.length);
  }

  /** this ← this − a·bᴴ·x, for single vectors. */
  public void subtractOuter(ComplexMatrix a, ComplexMatrix b, ComplexMatrix x) {
    float[] inner = new float[2];
    KERNELS.complexDot(b.data, b.offset, x.data, x.offset, 2 * x.length, inner);
    addMultiple(-inner[0], -inner[1], a);
  }
}
