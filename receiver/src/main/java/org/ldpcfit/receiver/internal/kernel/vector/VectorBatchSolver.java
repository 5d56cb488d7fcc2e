package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.ldpcfit.receiver.internal.kernel.CheckKernels.LANES;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SPECIES;

import java.lang.invoke.MethodHandle;
import jdk.incubator.vector.FloatVector;
import org.ldpcfit.receiver.internal.kernel.BatchSolver;

/** {@link BatchSolver} on the Vector API. */
public final class VectorBatchSolver implements BatchSolver {
  private static final int STEP = SPECIES.length();

  private final MethodHandle substitution =
      VectorCalls.outOfLine(VectorBatchSolver.class, "substituteLoop");
  private final MethodHandle product = VectorCalls.outOfLine(VectorBatchSolver.class, "dotLoop");

  @Override
  public void substitute(float[] factor, float[] row, int rowAt, int from, int to) {
    try {
      substitution.invokeExact(factor, row, rowAt, from, to);
    } catch (Throwable failure) {
      throw VectorCalls.unchecked(failure);
    }
  }

  @Override
  public void dot(float[] a, int aAt, float[] b, int bAt, int count, float[] out, int outAt) {
    try {
      for (int lane = 0; lane < LANES; lane += STEP) {
        product.invokeExact(a, aAt + lane, b, bAt + lane, count, out, outAt + lane);
      }
    } catch (Throwable failure) {
      throw VectorCalls.unchecked(failure);
    }
  }

  /**
   * Each finished entry is taken out of the later ones, whose updates do not wait for each other.
   */
  static void substituteLoop(float[] factor, float[] row, int rowAt, int from, int to) {
    for (int k = from; k < to; k++) {
      for (int lane = 0; lane < LANES; lane += STEP) {
        int factorAt = k * (k + 3) / 2 * ENTRY + lane;
        int at = rowAt + k * ENTRY + lane;
        FloatVector real = fromArray(SPECIES, row, at).mul(fromArray(SPECIES, factor, factorAt));
        FloatVector imaginary =
            fromArray(SPECIES, row, at + LANES).mul(fromArray(SPECIES, factor, factorAt));
        real.intoArray(row, at);
        imaginary.intoArray(row, at + LANES);
        FloatVector minusReal = real.neg();
        FloatVector minusImaginary = imaginary.neg();
        for (int j = k + 1; j < to; j++) {
          factorAt += j * ENTRY;
          at += ENTRY;
          FloatVector across = fromArray(SPECIES, factor, factorAt);
          FloatVector up = fromArray(SPECIES, factor, factorAt + LANES);
          across
              .fma(minusReal, up.fma(minusImaginary, fromArray(SPECIES, row, at)))
              .intoArray(row, at);
          across
              .fma(minusImaginary, up.fma(real, fromArray(SPECIES, row, at + LANES)))
              .intoArray(row, at + LANES);
        }
      }
    }
  }

  static void dotLoop(float[] a, int aAt, float[] b, int bAt, int count, float[] out, int outAt) {
    FloatVector realSum = broadcast(SPECIES, 0);
    FloatVector imaginarySum = realSum;
    FloatVector energy = realSum;
    for (int at = 0; at < count * ENTRY; at += ENTRY) {
      FloatVector real = fromArray(SPECIES, a, aAt + at);
      FloatVector imaginary = fromArray(SPECIES, a, aAt + at + LANES);
      FloatVector across = fromArray(SPECIES, b, bAt + at);
      FloatVector up = fromArray(SPECIES, b, bAt + at + LANES);
      realSum = real.fma(across, imaginary.mul(up)).add(realSum);
      imaginarySum = imaginary.mul(across).sub(real.mul(up)).add(imaginarySum);
      energy = real.fma(real, imaginary.mul(imaginary)).add(energy);
    }
    realSum.intoArray(out, outAt);
    imaginarySum.intoArray(out, outAt + LANES);
    energy.intoArray(out, outAt + ENTRY);
  }
}
