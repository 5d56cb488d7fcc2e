package org.ldpcfit.code.internal.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.ldpcfit.code.internal.inspect.CoreGraph;
import org.ldpcfit.code.internal.inspect.SetSearch;
import org.ldpcfit.code.internal.inspect.TrappingSet;
import org.ldpcfit.code.internal.inspect.WeakSpots;
import org.ldpcfit.code.internal.matrix.Adjacency;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.se.Progress;

/**
 * Lowers a matrix's error floor by breaking its worst sets ({@link WeakSpots}). One edge of a set
 * trades checks with an edge elsewhere. Both join the same degrees, so the threshold stays. A trade
 * is kept if it closes no 4-cycle, and if no set nearly as bad then grows from either column.
 */
public final class FloorRepair {
  private static final int MOST_SETS = 2000;
  private static final int ATTEMPTS = 12;
  private static final int MOST_DRAWS = 20_000;

  /** A trade is looked at more closely than the whole matrix was. */
  private static final int REACH = 1500;

  private static final int STRONGEST = 20;

  private final Adjacency columns;
  private final Adjacency rows;
  private final Adjacency sparseRows;
  private final int[] owners;
  private final SetSearch search;
  private final UniformRandomProvider random;

  private FloorRepair(ParityCheckMatrix matrix, long seed) {
    columns = matrix.rows.transposed(matrix.columnCount());
    rows = columns.transposed(matrix.rowCount());
    CoreGraph graph = CoreGraph.whole(matrix);
    sparseRows = graph.sparseRows();
    owners = columns.owners();
    search = new SetSearch(columns, graph.dragged, sparseRows, REACH, STRONGEST);
    random = RandomSource.XO_SHI_RO_256_PP.create(seed);
  }

  /** For a matrix without structure; {@link Lifting} repairs a quasi-cyclic one as it builds it. */
  public static ParityCheckMatrix of(ParityCheckMatrix matrix, long seed, Progress progress) {
    progress.report("Repairing small trapping sets", 0, MOST_SETS);
    List<TrappingSet> sets = WeakSpots.search(CoreGraph.whole(matrix));
    var repair = new FloorRepair(matrix, seed);
    // Where too many sets are about as bad, trading one for another gains nothing.
    int failuresLeft = 40;
    for (int i = 0; i < Math.min(MOST_SETS, sets.size()) && failuresLeft > 0; i++) {
      failuresLeft -= !repair.stillHolds(sets.get(i)) || repair.breakUp(sets.get(i)) ? 0 : 1;
      progress.report("Repairing small trapping sets", i, MOST_SETS);
    }
    return ParityCheckMatrix.of(
            matrix.rowCount(), matrix.columnCount(), repair.columns.targets, repair.owners)
        .withPunctured(matrix.punctured())
        .withShortened(matrix.shortened());
  }

  private boolean stillHolds(TrappingSet set) {
    var unsatisfied = new BitSet();
    set.columns().forEach(column -> Arrays.stream(columns.of(column)).forEach(unsatisfied::flip));
    return unsatisfied.cardinality() <= set.unsatisfiedChecks();
  }

  private boolean breakUp(TrappingSet set) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      int column = set.columns().get(random.nextInt(set.size()));
      if (columns.degree(column) == 0) {
        return false;
      }
      int edge = columns.start[column] + random.nextInt(columns.degree(column));
      OptionalInt partner =
          random
              .ints(MOST_DRAWS, 0, owners.length)
              .filter(other -> canTrade(edge, other))
              .findFirst();
      if (partner.isPresent()) {
        trade(edge, partner.getAsInt());
        if (!stillHolds(set) && isClear(column, set) && isClear(owners[partner.getAsInt()], set)) {
          return true;
        }
        trade(edge, partner.getAsInt());
      }
    }
    return false;
  }

  private boolean canTrade(int edge, int other) {
    return columns.degree(owners[edge]) == columns.degree(owners[other])
        && Math.abs(rows.degree(columns.targets[edge]) - rows.degree(columns.targets[other]))
            <= rows.degree(columns.targets[edge]) / 8
        && Arrays.stream(columns.of(owners[edge]))
            .noneMatch(check -> check == columns.targets[other])
        && Arrays.stream(columns.of(owners[other]))
            .noneMatch(check -> check == columns.targets[edge]);
  }

  private void trade(int edge, int other) {
    int check = columns.targets[edge];
    int otherCheck = columns.targets[other];
    for (Adjacency side : List.of(rows, sparseRows)) {
      side.replace(check, owners[edge], owners[other]);
      side.replace(otherCheck, owners[other], owners[edge]);
    }
    columns.targets[edge] = otherCheck;
    columns.targets[other] = check;
  }

  private boolean isClear(int column, TrappingSet broken) {
    Set<Integer> neighbours = new HashSet<>();
    return Arrays.stream(columns.of(column))
            .flatMap(check -> Arrays.stream(rows.of(check)))
            .allMatch(other -> other == column || neighbours.add(other))
        && search.from(column).stream().allMatch(set -> set.strength() > broken.strength() + 1);
  }
}
