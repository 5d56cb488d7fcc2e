package org.ldpcfit.receiver.internal.kernel;

/**
 * Small Hermitian systems, one in each of {@link CheckKernels#LANES} lanes. A complex entry is a
 * run of the lanes' real parts and then one of their imaginary parts.
 */
public interface BatchSolver {
  /** The floats of one entry. */
  int ENTRY = 2 * CheckKernels.LANES;

  BatchSolver BEST = Accelerated.or(new PlainBatchSolver(), BatchSolver.class, "VectorBatchSolver");

  /**
   * x ← x·L⁻ᴴ on entries {@code from} to {@code to} − 1 of a row whose earlier entries are 0. L is
   * stored by rows, row j from entry j(j + 1)/2, with the inverse of its diagonal.
   */
  void substitute(float[] factor, float[] row, int rowAt, int from, int to);

  /** Writes Σ a·conj(b) as one entry, and then the lanes of Σ |a|². */
  void dot(float[] a, int aAt, float[] b, int bAt, int count, float[] out, int outAt);
}
