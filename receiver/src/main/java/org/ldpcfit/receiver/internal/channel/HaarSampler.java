package org.ldpcfit.receiver.internal.channel;

import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.receiver.internal.linear.PackedMatrix;

/**
 * Draws orthonormal vectors uniformly: Gram-Schmidt on Gaussian ones, recursive so that products do
 * the work.
 */
final class HaarSampler {

  /** Up to this many vectors are done one by one. */
  private static final int LEAF = 12;

  private final PackedMatrix packed = new PackedMatrix();

  void fill(ComplexMatrix vectors, UniformRandomProvider random) {
    vectors.clear();
    vectors.addNoise(1, random);
    orthonormalise(vectors);
    // The last vectors of a nearly square draw lose most of their length, and their accuracy with
    // it.
    int shaky = Math.min(vectors.count / 2, vectors.count - vectors.length + vectors.length / 16);
    if (shaky > 0) {
      extend(
          vectors.vectors(0, vectors.count - shaky),
          vectors.vectors(vectors.count - shaky, vectors.count));
    }
  }

  private void orthonormalise(ComplexMatrix vectors) {
    if (vectors.count > LEAF) {
      int half = (vectors.count / LEAF + 1) / 2 * LEAF;
      orthonormalise(vectors.vectors(0, half));
      extend(vectors.vectors(0, half), vectors.vectors(half, vectors.count));
      return;
    }
    for (int i = 0; i < vectors.count; i++) {
      ComplexMatrix vector = vectors.vectors(i, i + 1);
      for (int j = 0; j < i; j++) {
        ComplexMatrix earlier = vectors.vectors(j, j + 1);
        vector.subtractOuter(earlier, earlier, vector);
      }
      vector.mix(1 / Math.sqrt(vector.dot(vector)), 0, vector);
    }
  }

  private void extend(ComplexMatrix done, ComplexMatrix rest) {
    ComplexMatrix overlaps =
        packed.packAdjoint(done).multiply(rest, new ComplexMatrix(done.count, rest.count));
    packed.pack(done).multiplyAdd(-1, overlaps, rest);
    orthonormalise(rest);
  }
}
