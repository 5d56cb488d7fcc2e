package org.ldpcfit.code.internal.inspect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ldpcfit.code.internal.build.GrowingGraph;
import org.ldpcfit.code.internal.matrix.Adjacency;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;

/**
 * A matrix without the rows that have a column of degree 1. Such a column only closes its own row:
 * if the rest of a set leaves the row unsatisfied, the decoder mostly gets that one bit wrong too.
 * So a column of the core costs a set one more bit for each of those rows, and small sets consist
 * of columns that are sparse within the core, however dense they are in all.
 */
public final class CoreGraph {
  private final ParityCheckMatrix matrix;

  /** For each row, its column of degree 1, or −1 in the core. */
  private final int[] own;

  /** Each column's rows in the core. */
  public final Adjacency columns;

  /** For each column, the sent bits that it drags along. */
  public final int[] dragged;

  private final BitSet closers = new BitSet();

  private CoreGraph(ParityCheckMatrix matrix, boolean peeled) {
    this.matrix = matrix;

    own = new int[matrix.rowCount()];
    Arrays.fill(own, -1);
    BitSet shortened = matrix.shortened();
    for (int column = matrix.columnCount() - 1; peeled && column >= 0; column--) {
      if (matrix.columns.degree(column) == 1
          && !shortened.get(column)
          && own[matrix.column(column)[0]] < 0) {
        own[matrix.column(column)[0]] = column;
        closers.set(column);
      }
    }
    dragged = new int[matrix.columnCount()];
    if (closers.isEmpty()) {
      columns = matrix.columns;
      return;
    }
    int[] owners = matrix.columns.owners();
    int[] rows = matrix.columns.targets;
    BitSet punctured = matrix.punctured();
    for (int edge = 0; edge < rows.length; edge++) {
      dragged[owners[edge]] += own[rows[edge]] >= 0 && !punctured.get(own[rows[edge]]) ? 1 : 0;
    }
    int[] kept = IntStream.range(0, rows.length).filter(edge -> own[rows[edge]] < 0).toArray();
    columns =
        Adjacency.of(
            matrix.columnCount(),
            Arrays.stream(kept).map(edge -> owners[edge]).toArray(),
            Arrays.stream(kept).map(edge -> rows[edge]).toArray());
  }

  static CoreGraph of(ParityCheckMatrix matrix) {
    return new CoreGraph(matrix, true);
  }

  /** With every row in the core. The repairs that design files rely on see a matrix so. */
  public static CoreGraph whole(ParityCheckMatrix matrix) {
    return new CoreGraph(matrix, false);
  }

  /** The columns of low degree, of which small sets consist. */
  public IntStream sparseColumns() {
    BitSet unused = matrix.shortened();
    unused.or(closers);
    int largest =
        Math.max(
            GrowingGraph.LARGEST_SPARSE_DEGREE,
            IntStream.range(0, columns.size())
                    .map(columns::degree)
                    .filter(degree -> degree > 2)
                    .min()
                    .orElse(0)
                + 1);
    return IntStream.range(0, columns.size())
        .filter(column -> columns.degree(column) <= largest && !unused.get(column));
  }

  /** Each row's sparse columns, the cheapest first. */
  public Adjacency sparseRows() {
    int[] sparse =
        sparseColumns()
            .boxed()
            .sorted(Comparator.comparingInt(this::cost))
            .mapToInt(column -> column)
            .toArray();
    return Adjacency.of(
        matrix.rowCount(),
        Arrays.stream(sparse).flatMap(column -> Arrays.stream(columns.of(column))).toArray(),
        Arrays.stream(sparse)
            .flatMap(column -> Arrays.stream(columns.of(column)).map(row -> column))
            .toArray());
  }

  /**
   * How many times its size a set of sparse columns grows to, with the bits that it drags along.
   */
  double growth() {
    return 1 + sparseColumns().map(column -> dragged[column]).average().orElse(0);
  }

  public int rowCount() {
    return own.length;
  }

  public int copies() {
    return matrix.quasiCyclic().map(QuasiCyclicCode::lifting).orElse(1);
  }

  public int cost(int column) {
    return TrappingSet.BITS_PER_CHECK * columns.degree(column) + dragged[column];
  }

  /** A set of the core, with the columns of degree 1 that close its other rows. */
  public TrappingSet closed(TrappingSet set) {
    if (closers.isEmpty()) {
      return set;
    }
    var all = new BitSet();
    for (int column : set.columns()) {
      all.set(column);
      Arrays.stream(matrix.column(column))
          .filter(row -> own[row] >= 0)
          .forEach(row -> all.flip(own[row]));
    }
    return new TrappingSet(all.stream().boxed().toList(), set.unsatisfiedChecks());
  }
}
