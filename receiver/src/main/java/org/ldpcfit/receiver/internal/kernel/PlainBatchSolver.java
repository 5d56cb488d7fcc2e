package org.ldpcfit.receiver.internal.kernel;

import static org.ldpcfit.receiver.internal.kernel.CheckKernels.LANES;

import java.util.Arrays;

/** Scalar loops: the fallback, and the reference for the vector ones. */
public final class PlainBatchSolver implements BatchSolver {
  private static final int SUMS = ENTRY + LANES;

  @Override
  public void substitute(float[] factor, float[] row, int rowAt, int from, int to) {
    float[] sums = new float[SUMS];
    for (int j = from; j < to; j++) {
      int factorAt = j * (j + 1) / 2 * ENTRY;
      dot(row, rowAt + from * ENTRY, factor, factorAt + from * ENTRY, j - from, sums, 0);
      for (int i = 0; i < ENTRY; i++) {
        row[rowAt + j * ENTRY + i] =
            (row[rowAt + j * ENTRY + i] - sums[i]) * factor[factorAt + j * ENTRY + i % LANES];
      }
    }
  }

  @Override
  public void dot(float[] a, int aAt, float[] b, int bAt, int count, float[] out, int outAt) {
    Arrays.fill(out, outAt, outAt + SUMS, 0);
    for (int at = 0; at < count * ENTRY; at += ENTRY) {
      for (int lane = 0; lane < LANES; lane++) {
        float real = a[aAt + at + lane];
        float imaginary = a[aAt + at + LANES + lane];
        out[outAt + lane] += real * b[bAt + at + lane] + imaginary * b[bAt + at + LANES + lane];
        out[outAt + LANES + lane] +=
            imaginary * b[bAt + at + lane] - real * b[bAt + at + LANES + lane];
        out[outAt + ENTRY + lane] += real * real + imaginary * imaginary;
      }
    }
  }
}
