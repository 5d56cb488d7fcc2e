package org.ldpcfit.optimizer.internal.base;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.evolution.IterationCounter;
import org.ldpcfit.se.internal.evolution.ProtographEvolution;

/**
 * Chooses which bit levels of a QAM symbol carry which columns of a base matrix. Pairs of columns
 * trade places while that lowers the count of iterations. The matrix was searched for another
 * interleaver, so the gain is small, and the order is kept only where it is worth a second
 * interleaver.
 */
final class BitLevels {
  private static final double WORTHWHILE_DB = 0.05;
  private static final int ROUNDS = 4;
  private static final int TRIALS = 400;

  /** Without a budget, the count is taken this far above the threshold. */
  private static final double MARGIN_DB = 0.1;

  private static final double MOST_ITERATIONS = 400;

  private BitLevels() {}

  /** Whether some bits of a symbol are more reliable than others. */
  static boolean differ(Constellation points) {
    return points.axis().orElse(points).size() > 2;
  }

  static Design chosenFor(Design design, BaseSize size, long seed) {
    Link link = design.worst().link();
    Constellation points = link.constellation();
    int levels = points.bitsPerSymbol();
    if (!differ(points) || size.length() % levels != 0) {
      return design;
    }
    BaseMatrix base = design.base().orElseThrow();
    var random = new Random(seed);
    // Each level starts with an even share of the dense and the sparse columns.
    int[] sent = base.sentColumns();
    int[] order =
        IntStream.range(0, levels)
            .flatMap(level -> IntStream.iterate(level, at -> at < sent.length, at -> at + levels))
            .map(at -> sent[at])
            .toArray();
    IterationCounter counter = IterationCounter.of(link, design.modem());
    double marginDb = design.modem().iterationsOn(link).isEmpty() ? MARGIN_DB : 0;
    Snr snr = design.worst().threshold();
    for (int round = 0; round < ROUNDS; round++) {
      improve(base, order, levels, counter.at(link.effective(snr.plusDb(marginDb))), random);
      snr =
          ProtographEvolution.of(base.sentInOrder(order, levels), points)
              .threshold(link, design.modem())
              .orElse(snr);
    }
    double gainDb = design.worst().threshold().db() - snr.db();
    return gainDb < WORTHWHILE_DB
        ? design
        : Design.of(
            base.ensemble(),
            Optional.of(base.sentInOrder(order, levels)),
            design.links(),
            design.modem());
  }

  private static void improve(
      BaseMatrix base, int[] order, int levels, IterationCounter.AtSnr counter, Random random) {
    double least = counter.count(base.sentInOrder(order, levels), MOST_ITERATIONS);
    for (int trial = 0; trial < TRIALS; trial++) {
      int one = random.nextInt(order.length);
      int other = random.nextInt(order.length);
      swap(order, one, other);
      double count =
          counter.count(base.sentInOrder(order, levels), Math.min(least, MOST_ITERATIONS));
      if (count < least) {
        least = count;
      } else {
        swap(order, one, other);
      }
    }
  }

  private static void swap(int[] order, int one, int other) {
    int column = order[one];
    order[one] = order[other];
    order[other] = column;
  }
}
