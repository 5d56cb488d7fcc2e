package org.ldpcfit.code.internal.inspect;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;

/**
 * Looks for light codewords without regard to the graph. It weighs the codewords of single message
 * bits, which are light where columns have degree 1. A short code also gets information-set
 * decoding (Lee and Brickell, 1988): H is solved for random columns, and all codewords with one or
 * two ones among the others are weighed.
 */
final class LightCodewords {
  /** In operations on 64 bits. */
  private static final double EFFORT = 1.5e9;

  private static final int FEWEST_ROUNDS = 10;
  private static final int MOST_ROUNDS = 2000;
  private static final int MOST_MESSAGES = 256;

  /**
   * Some heavy codeword always turns up. One counts if it is this light and far lighter than the
   * code is long, or if the search had the next chance to find any given one of its weight.
   */
  private static final int PLAINLY_LIGHT = 64;

  private static final double LEAST_CHANCE = 0.01;

  private LightCodewords() {}

  /** The lightest of its own and of these. It is empty if that one says nothing of the code. */
  static Optional<TrappingSet> lightest(
      ParityCheckMatrix matrix, Encoder encoder, Stream<TrappingSet> fromTheGraph) {
    double perRound =
        (double) matrix.columnCount() * matrix.rowCount() * (1 + matrix.rowCount() / 64.0)
            + 4.0 * Math.pow(encoder.dimension(), 2);
    int rounds =
        EFFORT / perRound < FEWEST_ROUNDS ? 0 : (int) Math.min(MOST_ROUNDS, EFFORT / perRound);
    int messages =
        (int)
            Math.min(
                Math.min(MOST_MESSAGES, encoder.dimension()), EFFORT / 20 / matrix.edgeCount() + 1);
    // Any shift of a quasi-cyclic code's codeword will do.
    double tries = (double) rounds * matrix.quasiCyclic().map(QuasiCyclicCode::lifting).orElse(1);
    double freeShare = (double) encoder.dimension() / (encoder.dimension() + encoder.rank());
    int plainlyLight = Math.min(PLAINLY_LIGHT, matrix.columnCount() / 40);
    return Stream.of(
            fromTheGraph,
            IntStream.range(0, messages)
                .mapToObj(
                    i -> singleBit(encoder, (int) ((long) i * encoder.dimension() / messages))),
            IntStream.range(0, rounds)
                .parallel()
                .mapToObj(seed -> informationSet(matrix, seed))
                .filter(columns -> !columns.isEmpty())
                .map(columns -> new TrappingSet(columns, 0))
                .toList()
                .stream())
        .flatMap(Function.identity())
        .min(TrappingSet.WORST_FIRST)
        .filter(
            word ->
                word.size() <= plainlyLight
                    || tries * chanceOfARound(word.size(), freeShare) >= LEAST_CHANCE);
  }

  private static TrappingSet singleBit(Encoder encoder, int bit) {
    byte[] message = new byte[encoder.dimension()];
    message[bit] = 1;
    byte[] word = encoder.encode(message);
    return new TrappingSet(
        IntStream.range(0, word.length).filter(column -> word[column] == 1).boxed().toList(), 0);
  }

  /** That at most two of a codeword's ones lie in this share of the columns. */
  private static double chanceOfARound(int weight, double share) {
    double odds = share / (1 - share);
    return Math.pow(1 - share, weight) * (1 + weight * odds * (1 + (weight - 1) * odds / 2));
  }

  private static List<Integer> informationSet(ParityCheckMatrix matrix, long seed) {
    BitSet shortened = matrix.shortened();
    int[] order =
        ArraySampler.shuffle(
            RandomSource.XO_SHI_RO_256_PP.create(seed),
            IntStream.range(0, matrix.columnCount())
                .filter(column -> !shortened.get(column))
                .toArray());
    long[][] packed = new long[order.length][matrix.rowCount() / 64 + 1];
    for (int i = 0; i < order.length; i++) {
      for (int row : matrix.column(order[i])) {
        packed[i][row / 64] |= 1L << row;
      }
    }
    int[] pivotOfRow = new int[matrix.rowCount()];
    int[] free = eliminate(packed, pivotOfRow);
    var zero = new long[matrix.rowCount() / 64 + 1];
    List<Integer> best = List.of();
    int lightest = Integer.MAX_VALUE;
    for (int a = 0; a < free.length; a++) {
      for (int b = 0; b <= a; b++) {
        long[] other = b == a ? zero : packed[free[b]];
        int weight = b == a ? 1 : 2;
        for (int word = 0; word < other.length && weight < lightest; word++) {
          weight += Long.bitCount(packed[free[a]][word] ^ other[word]);
        }
        if (weight < lightest) {
          lightest = weight;
          BitSet rows = BitSet.valueOf(other);
          rows.xor(BitSet.valueOf(packed[free[a]]));
          best =
              IntStream.concat(
                      IntStream.of(free[a], free[b]).distinct(),
                      rows.stream().map(row -> pivotOfRow[row]))
                  .map(i -> order[i])
                  .sorted()
                  .boxed()
                  .toList();
        }
      }
    }
    return best;
  }

  /** Gauss-Jordan on columns in their order. Returns those that are no pivot. */
  private static int[] eliminate(long[][] columns, int[] pivotOfRow) {
    var used = new BitSet();
    IntStream.Builder free = IntStream.builder();
    for (int i = 0; i < columns.length; i++) {
      BitSet open = BitSet.valueOf(columns[i]);
      open.andNot(used);
      int row = open.nextSetBit(0);
      if (row < 0) {
        free.add(i);
        continue;
      }
      used.set(row);
      pivotOfRow[row] = i;
      long[] others = columns[i];
      others[row / 64] ^= 1L << row;
      for (int later = i + 1; later < columns.length; later++) {
        for (int word = (columns[later][row / 64] >>> row & 1) == 0 ? others.length : 0;
            word < others.length;
            word++) {
          columns[later][word] ^= others[word];
        }
      }
    }
    return free.build().toArray();
  }
}
