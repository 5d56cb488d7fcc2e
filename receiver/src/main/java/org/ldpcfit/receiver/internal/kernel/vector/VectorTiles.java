package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.ALTERNATE;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SPECIES;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SWAP;

import jdk.incubator.vector.FloatVector;

/**
 * A panel times two complex vectors, with every sum in a register. Both heights add in the same
 * order. Each is written out, because the compiler keeps unused sums alive and spills them.
 */
final class VectorTiles {
  private static final int LANES = SPECIES.length();

  private VectorTiles() {}

  static void twoHigh(
      float[] panel, int panelAt, int depth, float[] x, int xAt, int nextAt, float[] tile) {
    FloatVector r00 = broadcast(SPECIES, 0);
    FloatVector r01 = r00;
    FloatVector i00 = r00;
    FloatVector i01 = r00;
    FloatVector r10 = r00;
    FloatVector r11 = r00;
    FloatVector i10 = r00;
    FloatVector i11 = r00;
    for (int k = 0; k < 2 * depth; k += 2) {
      int at = panelAt + k * LANES;
      FloatVector a0 = fromArray(SPECIES, panel, at);
      FloatVector a1 = fromArray(SPECIES, panel, at + LANES);
      FloatVector b = broadcast(SPECIES, x[xAt + k]);
      r00 = a0.fma(b, r00);
      r01 = a1.fma(b, r01);
      b = broadcast(SPECIES, x[xAt + k + 1]);
      i00 = a0.fma(b, i00);
      i01 = a1.fma(b, i01);
      b = broadcast(SPECIES, x[nextAt + k]);
      r10 = a0.fma(b, r10);
      r11 = a1.fma(b, r11);
      b = broadcast(SPECIES, x[nextAt + k + 1]);
      i10 = a0.fma(b, i10);
      i11 = a1.fma(b, i11);
    }
    i00.rearrange(SWAP).fma(ALTERNATE, r00).intoArray(tile, 0);
    i01.rearrange(SWAP).fma(ALTERNATE, r01).intoArray(tile, LANES);
    i10.rearrange(SWAP).fma(ALTERNATE, r10).intoArray(tile, 2 * LANES);
    i11.rearrange(SWAP).fma(ALTERNATE, r11).intoArray(tile, 3 * LANES);
  }

  static void threeHigh(
      float[] panel, int panelAt, int depth, float[] x, int xAt, int nextAt, float[] tile) {
    FloatVector r00 = broadcast(SPECIES, 0);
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
      FloatVector a0 = fromArray(SPECIES, panel, at);
      FloatVector a1 = fromArray(SPECIES, panel, at + LANES);
      FloatVector a2 = fromArray(SPECIES, panel, at + 2 * LANES);
      FloatVector b = broadcast(SPECIES, x[xAt + k]);
      r00 = a0.fma(b, r00);
      r01 = a1.fma(b, r01);
      r02 = a2.fma(b, r02);
      b = broadcast(SPECIES, x[xAt + k + 1]);
      i00 = a0.fma(b, i00);
      i01 = a1.fma(b, i01);
      i02 = a2.fma(b, i02);
      b = broadcast(SPECIES, x[nextAt + k]);
      r10 = a0.fma(b, r10);
      r11 = a1.fma(b, r11);
      r12 = a2.fma(b, r12);
      b = broadcast(SPECIES, x[nextAt + k + 1]);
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
}
