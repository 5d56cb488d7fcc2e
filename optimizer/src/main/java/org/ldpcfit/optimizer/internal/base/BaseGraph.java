package org.ldpcfit.optimizer.internal.base;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.evolution.ParityLoop;

/**
 * A base matrix under search, which takes small changes and can take the last one back.
 *
 * <p>The message columns come first, and then one parity column for each row. The first rows are
 * the <em>core</em>, and each further row has a parity column of its own, of degree 1, so that
 * every top left corner is a code. The graph always keeps its limits and an encodable {@link
 * ParityLoop}. The core's columns of degree 2 form a forest, since a cycle of them lifts to light
 * codewords.
 */
final class BaseGraph {
  private static final int SMALLEST_DEGREE = 2;

  /** A shorter loop lifts to small sets of bits that leave one check unsatisfied. */
  private static final int SHORTEST_LOOP = 6;

  /** A punctured column starts with edges to this share of the rows. */
  private static final double PUNCTURED_REACH = 0.6;

  /** Of the rows, two punctured columns may always share so many. */
  private static final int FEWEST_SHARED = 4;

  /** Each row's columns. A row's array is replaced, never changed. */
  private final int[][] rows;

  private final int[][] before;
  private final BaseShape shape;

  private BaseGraph(int[][] rows, BaseShape shape) {
    this.rows = rows.clone();
    this.before = rows.clone();
    this.shape = shape;
  }

  /**
   * A staircase of parity, then message columns of degree 3, then dense ones as the limits allow.
   */
  static Optional<BaseGraph> start(BaseShape shape, double denseRowShare, RandomGenerator random) {
    var graph = new BaseGraph(new int[shape.rows()][0], shape);
    long denseRows = Math.round(denseRowShare * shape.coreRows());
    graph.addParity();
    for (int edge = 0; edge < 3 * shape.messageColumns(); edge++) {
      graph.addToEmptiestRow(edge / 3, denseRows, random);
    }
    int denseColumns = Math.max(1, Math.min(shape.messageColumns(), shape.coreColumns() / 8));
    for (int row = shape.coreRows(); row < shape.rows(); row++) {
      graph.add(row, shape.messageColumns() + row);
      graph.add(row, row % shape.coreColumns());
    }
    graph.keep();
    for (int edge = 2 * shape.coreRows(); edge < 2 * shape.rows(); edge++) {
      graph.add(edge / 2, random.nextInt(edge % 2 == 0 ? denseColumns : shape.coreColumns()));
      graph.keepIfAllowed();
    }
    for (int edge = 0; edge < denseColumns * Math.min(shape.rows() / 3, 12); edge++) {
      if (edge % denseColumns >= shape.punctured()) {
        graph.addToEmptiestRow(edge % denseColumns, denseRows, random);
        graph.keepIfAllowed();
      }
    }
    graph.addPunctured(random);
    return Optional.of(graph).filter(BaseGraph::keepsLimits);
  }

  private void keepIfAllowed() {
    if (keepsLimits()) {
      keep();
    }
    undo();
  }

  /**
   * A row with several punctured columns is silent at first, so each of those starts alone in a row
   * of the core.
   */
  private void addPunctured(RandomGenerator random) {
    for (int column = 0; column < shape.punctured(); column++) {
      for (int row = 0; row < rows.length; row++) {
        if (row < shape.punctured() && row != column) {
          drop(row, column);
        } else if (row == column || random.nextDouble() < PUNCTURED_REACH) {
          add(row, column);
        }
        keepIfAllowed();
      }
    }
  }

  /** The loop takes the last rows of the core. Each row before it solves a column of degree 3. */
  private void addParity() {
    int first = shape.coreRows() - 1 - shape.mostOfDegreeTwo();
    int last = shape.coreRows() - 1;
    for (int row = 0; row < last; row++) {
      add(row, shape.messageColumns() + row);
      add(row + 1, shape.messageColumns() + row);
      if (row < first) {
        add(Math.max(row + 2, (row + last + 1) / 2), shape.messageColumns() + row);
      }
    }
    IntStream.of(first, (first + last) / 2, last)
        .forEach(row -> add(row, shape.messageColumns() + last));
  }

  private void addToEmptiestRow(int column, long denseRows, RandomGenerator random) {
    double[] fill =
        IntStream.range(0, shape.coreRows())
            .mapToDouble(
                row ->
                    (rows[row].length + 2 * random.nextDouble())
                        / (row < denseRows && rows[row].length < shape.limits().maxCheckDegree()
                            ? 5
                            : 1))
            .toArray();
    IntStream.range(0, shape.coreRows())
        .boxed()
        .filter(row -> !has(row, column))
        .min(Comparator.comparingDouble(row -> fill[row]))
        .ifPresent(row -> add(row, column));
  }

  BaseGraph copy() {
    return new BaseGraph(rows, shape);
  }

  /** The first rows, which must not be changed. */
  int[][] corner(int rowCount) {
    return Arrays.copyOf(rows, rowCount);
  }

  /**
   * Adds, drops or moves an edge, or swaps two edges or two rows. Returns false if the change is
   * not allowed.
   */
  boolean change(RandomGenerator random) {
    int row = anyRow(random);
    int column = rows[row][random.nextInt(rows[row].length)];
    int otherRow = anyRow(random);
    int anyColumn = random.nextInt(shape.coreColumns());
    int otherColumn = rows[otherRow][random.nextInt(rows[otherRow].length)];
    boolean changed =
        Math.max(column, otherColumn) < shape.coreColumns()
            && switch (random.nextInt(13) / 2) {
              case 0 -> add(row, anyColumn);
              case 1 -> drop(row, column);
              case 2 -> add(otherRow, column) && drop(row, column);
              case 3 -> add(row, anyColumn) && drop(row, column);
              case 6 -> swapRows(row, otherRow);
              default ->
                  add(row, otherColumn)
                      && add(otherRow, column)
                      && drop(row, column)
                      && drop(otherRow, otherColumn);
            };
    return changed && keepsLimits();
  }

  /** The core has few rows but many edges, so it is drawn more often. */
  private int anyRow(RandomGenerator random) {
    return random.nextInt(random.nextInt(4) == 0 ? shape.coreRows() : shape.rows());
  }

  /** The first row that the last change touched. */
  int firstChangedRow() {
    int row = 0;
    while (row < rows.length - 1 && rows[row] == before[row]) {
      row++;
    }
    return row;
  }

  void keep() {
    System.arraycopy(rows, 0, before, 0, rows.length);
  }

  void undo() {
    System.arraycopy(before, 0, rows, 0, rows.length);
  }

  private boolean has(int row, int column) {
    for (int member : rows[row]) {
      if (member == column) {
        return true;
      }
    }
    return false;
  }

  private boolean add(int row, int column) {
    if (has(row, column)) {
      return false;
    }
    rows[row] = with(rows[row], column);
    return true;
  }

  static int[] with(int[] members, int added) {
    int[] longer = Arrays.copyOf(members, members.length + 1);
    longer[members.length] = added;
    return longer;
  }

  private boolean drop(int row, int column) {
    rows[row] = Arrays.stream(rows[row]).filter(member -> member != column).toArray();
    return true;
  }

  /**
   * The order matters to a layered decoder with few sweeps. A row's own column stays in its place.
   */
  private boolean swapRows(int row, int other) {
    if (row == other || row < shape.coreRows() != other < shape.coreRows()) {
      return false;
    }
    rows[row] = before[other];
    rows[other] = before[row];
    int own = shape.messageColumns() + row;
    int othersOwn = shape.messageColumns() + other;
    return row < shape.coreRows()
        || (drop(row, othersOwn) && add(row, own) && drop(other, own) && add(other, othersOwn));
  }

  private boolean keepsLimits() {
    DesignLimits limits = shape.limits();
    int[] degrees = new int[shape.messageColumns() + rows.length];
    int edges = 0;
    for (int row = 0; row < rows.length; row++) {
      if (rows[row].length < SMALLEST_DEGREE || rows[row].length > limits.maxCheckDegree()) {
        return false;
      }
      edges += rows[row].length;
      for (int column : rows[row]) {
        if (++degrees[column] > limits.maxVariableDegree()) {
          return false;
        }
      }
      if (row == shape.coreRows() - 1 && !coreIsSound(degrees)) {
        return false;
      }
    }
    return edges <= limits.maxEdgesPerBit() * degrees.length && puncturedAreApart();
  }

  /**
   * Flipping two whole punctured columns keeps every row that has both. Where most do, a short
   * code's decoder falls into that state.
   */
  private boolean puncturedAreApart() {
    return shape.punctured() < 2
        || 3 * IntStream.range(0, rows.length).filter(row -> has(row, 0) && has(row, 1)).count()
            <= Math.max(rows.length, 3 * FEWEST_SHARED);
  }

  private boolean coreIsSound(int[] degrees) {
    int ofDegreeTwo = 0;
    for (int column = 0; column < shape.coreColumns(); column++) {
      if (degrees[column] < SMALLEST_DEGREE) {
        return false;
      }
      ofDegreeTwo += degrees[column] == 2 ? 1 : 0;
    }
    return ofDegreeTwo <= shape.mostOfDegreeTwo()
        && degreeTwoIsForest(degrees)
        && new ParityLoop(corner(shape.coreRows()), shape.coreColumns()).encodableRows()
            >= Math.min(SHORTEST_LOOP, shape.mostOfDegreeTwo() + 1);
  }

  /** Union-find over the rows and, after them, the columns. */
  private boolean degreeTwoIsForest(int[] degrees) {
    int[] parent = new int[shape.coreRows() + shape.coreColumns()];
    Arrays.setAll(parent, node -> node);
    for (int row = 0; row < shape.coreRows(); row++) {
      for (int column : rows[row]) {
        if (degrees[column] == 2) {
          int root = shape.coreRows() + column;
          while (parent[root] != root) {
            root = parent[root];
          }
          if (root == row) {
            return false;
          }
          parent[root] = row;
        }
      }
    }
    return true;
  }

  /** With the densest of the plain message columns first. Its fillers are left to the lifting. */
  BaseMatrix toMatrix() {
    int[] order = IntStream.range(0, shape.messageColumns() + rows.length).toArray();
    int[] plain =
        Arrays.stream(order)
            .filter(shape::isPlain)
            .boxed()
            .sorted(
                Comparator.comparingLong(
                    column ->
                        -IntStream.range(0, rows.length).filter(row -> has(row, column)).count()))
            .mapToInt(column -> column)
            .toArray();
    System.arraycopy(plain, 0, order, shape.punctured(), plain.length);
    BaseMatrix base =
        BaseMatrix.of(
            IntStream.range(0, rows.length)
                .mapToObj(
                    row -> Arrays.stream(order).map(column -> has(row, column) ? 1 : 0).toArray())
                .toArray(int[][]::new));
    for (int column = 0; column < shape.punctured(); column++) {
      base = base.withUnsent(column, 1, 0);
    }
    return shape.fillsLevelsInTurn() ? base.fillingLevelsInTurn() : base;
  }
}
