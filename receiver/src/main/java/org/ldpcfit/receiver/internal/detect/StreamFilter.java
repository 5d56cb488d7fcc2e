package org.ldpcfit.receiver.internal.detect;

import static org.ldpcfit.receiver.internal.kernel.BatchSolver.ENTRY;
import static org.ldpcfit.receiver.internal.kernel.CheckKernels.LANES;

import java.util.Arrays;
import org.ldpcfit.receiver.internal.kernel.BatchSolver;
import org.ldpcfit.receiver.internal.kernel.Kernels;
import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;

/**
 * The linear MMSE estimate of each slot's streams, from Gaussian priors of precision p and mean
 * w/p:
 *
 * <pre>
 * Σ = (AᴴA/σ² + diag p)⁻¹      μ = Σ·(Aᴴy/σ² + w)
 * sinr_i = 1/Σ_ii − p_i        h_i = μ_i/Σ_ii − w_i
 * </pre>
 *
 * <p>With the Cholesky factor L·Lᴴ = Σ⁻¹, row i of L⁻ᴴ gives both Σ_ii and μ_i. Sixteen slots go
 * side by side in the vector lanes.
 */
final class StreamFilter {
  private static final BatchSolver SOLVER = BatchSolver.BEST;

  /** Keeps a stream that the channel does not carry from dividing by zero. */
  private static final float SMALLEST_SINR = 1e-6f;

  private final int streams;
  private final int slots;
  private final int triangle;

  /** The lower triangle of AᴴA/σ², for each group of slots. */
  private final float[][] grams;

  private final float[] matched;
  private final float[] factor;
  private final float[] solved;
  private final float[] row;
  private final float[] sums = new float[ENTRY + LANES];

  StreamFilter(int streams, int slots) {
    this.streams = streams;
    this.slots = slots;
    triangle = streams * (streams + 1) / 2;
    grams = new float[(slots + LANES - 1) / LANES][triangle * ENTRY];
    matched = new float[2 * streams * slots];
    factor = new float[triangle * ENTRY];
    solved = new float[streams * ENTRY];
    row = new float[streams * ENTRY];
  }

  /** Takes in a frame's channel and what it received. */
  void start(ChannelOperator channel, ComplexMatrix received, double noiseVariance) {
    var products = new ComplexMatrix(channel.inputs(), received.count);
    channel.adjoint(received, products);
    Kernels.BEST.mix(0, matched, 0, (float) (1 / noiseVariance), products.data, 0, matched.length);
    ComplexMatrix gram = new ComplexMatrix(streams, streams);
    for (int slot = 0; slot < slots; slot++) {
      if (slot == 0 || !channel.adjointMatrix(slot).equals(channel.adjointMatrix(slot - 1))) {
        fillGram(channel.adjointMatrix(slot), (float) (1 / noiseVariance), gram);
      }
      float[] lanes = grams[slot / LANES];
      for (int i = 0, at = slot % LANES; i < streams; i++) {
        for (int j = 0; j <= i; j++, at += ENTRY) {
          lanes[at] = gram.data[gram.at(j, i)];
          lanes[at + LANES] = gram.data[gram.at(j, i) + 1];
        }
      }
    }
  }

  private void fillGram(ComplexMatrix adjoint, float scale, ComplexMatrix gram) {
    gram.clear();
    for (int antenna = 0; antenna < adjoint.count; antenna++) {
      for (int j = 0; j < streams; j++) {
        int at = adjoint.at(antenna, j);
        Kernels.BEST.complexAdd(
            gram.data,
            gram.at(j, 0),
            scale * adjoint.data[at],
            -scale * adjoint.data[at + 1],
            adjoint.data,
            adjoint.at(antenna, 0),
            2 * streams);
      }
    }
  }

  /** Writes each symbol's SINR and its h. All arrays are by symbol, slot after slot. */
  void detect(float[] precisions, float[] weightedMeans, float[] sinrs, float[] extrinsic) {
    for (int group = 0; group < grams.length; group++) {
      int first = group * LANES * streams;
      int lanes = Math.min(LANES, slots - group * LANES);
      factorise(grams[group], precisions, first, lanes);
      for (int i = 0; i < streams; i++) {
        for (int lane = 0, at = 2 * (first + i); lane < lanes; lane++, at += 2 * streams) {
          solved[i * ENTRY + lane] = matched[at] + weightedMeans[at];
          solved[i * ENTRY + LANES + lane] = -matched[at + 1] - weightedMeans[at + 1];
        }
      }
      SOLVER.substitute(factor, solved, 0, 0, streams);
      for (int i = 0; i < streams; i++) {
        Arrays.fill(row, i * ENTRY, i * ENTRY + LANES, 1);
        Arrays.fill(row, i * ENTRY + LANES, row.length, 0);
        SOLVER.substitute(factor, row, 0, i, streams);
        SOLVER.dot(row, i * ENTRY, solved, i * ENTRY, streams - i, sums, 0);
        for (int lane = 0, at = first + i; lane < lanes; lane++, at += streams) {
          float precision = 1 / sums[ENTRY + lane];
          sinrs[at] =
              precision - precisions[at] > SMALLEST_SINR
                  ? precision - precisions[at]
                  : SMALLEST_SINR;
          extrinsic[2 * at] = sums[lane] * precision - weightedMeans[2 * at];
          extrinsic[2 * at + 1] = sums[LANES + lane] * precision - weightedMeans[2 * at + 1];
        }
      }
    }
  }

  private void factorise(float[] gram, float[] precisions, int first, int lanes) {
    System.arraycopy(gram, 0, factor, 0, gram.length);
    for (int i = 0; i < streams; i++) {
      int rowAt = i * (i + 1) / 2 * ENTRY;
      SOLVER.substitute(factor, factor, rowAt, 0, i);
      SOLVER.dot(factor, rowAt, factor, rowAt, i, sums, 0);
      for (int lane = 0, at = rowAt + i * ENTRY; lane < lanes; lane++, at++) {
        // Rounding can push what is left of a deficient Gram matrix below 0.
        float rest = factor[at] - sums[lane];
        factor[at] =
            1 / (float) Math.sqrt((rest > 0 ? rest : 0) + precisions[first + lane * streams + i]);
      }
    }
  }
}
