package org.ldpcfit.se.internal.evolution;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.DegreeDistribution;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.internal.density.ProtographState;
import org.ldpcfit.se.internal.numeric.Vectors;
import org.ldpcfit.se.internal.text.Require;

/**
 * A protograph: the small matrix that a quasi-cyclic code repeats Z times. An entry counts the
 * edges between a row and a column. A column stands for Z bits, of which any share may be punctured
 * or shortened.
 */
public final class BaseMatrix {
  private final int[][] rows;

  /** For each bit of a symbol, or for all at once: how often a bit of each column is sent there. */
  private final double[][] sent;

  private final double[] shortened;
  private final int[] order;

  private final boolean fillsLevelsInTurn;

  private BaseMatrix(int[][] rows, double[][] sent, double[] shortened, int... order) {
    this(rows, sent, shortened, order, false);
  }

  private BaseMatrix(
      int[][] rows, double[][] sent, double[] shortened, int[] order, boolean fillsLevelsInTurn) {
    this.fillsLevelsInTurn = fillsLevelsInTurn;
    this.order = order;
    this.rows = rows;
    this.sent = sent;
    this.shortened = shortened;
  }

  /** From the number of edges at each row and column. Every column is sent. */
  public static BaseMatrix of(int[][] entries) {
    Require.that(
        entries.length > 0
            && Arrays.stream(entries)
                .allMatch(row -> row.length == entries[0].length && row.length > entries.length),
        "a base matrix needs rows of one length, and more columns than rows");
    Require.that(
        Arrays.stream(entries)
            .flatMapToInt(Arrays::stream)
            .allMatch(edges -> edges >= 0 && edges <= 100),
        "an entry of a base matrix must be from 0 to 100");
    int[][] rows =
        Arrays.stream(entries)
            .map(
                row ->
                    IntStream.range(0, row.length)
                        .flatMap(column -> IntStream.generate(() -> column).limit(row[column]))
                        .toArray())
            .toArray(int[][]::new);
    return new BaseMatrix(
        rows,
        new double[][] {Arrays.stream(entries[0]).mapToDouble(any -> 1).toArray()},
        new double[entries[0].length]);
  }

  /** With these shares of a column's bits punctured, and shortened. */
  public BaseMatrix withUnsent(int column, double puncturedShare, double shortenedShare) {
    Require.between("the column", column, 0, columnCount() - 1);
    Require.that(
        puncturedShare >= 0 && shortenedShare >= 0 && puncturedShare + shortenedShare <= 1 + 1e-9,
        "a column's punctured and shortened shares must lie from 0 to 1 together");
    var changed = new BaseMatrix(rows, new double[][] {sentShares()}, shortened.clone());
    changed.sent[0][column] = Math.max(0, 1 - puncturedShare - shortenedShare);
    changed.shortened[column] = shortenedShare;
    return changed;
  }

  /** The columns of which no bit is sent or known. */
  public int[] puncturedColumns() {
    double[] shares = sentShares();
    return IntStream.range(0, columnCount())
        .filter(column -> shares[column] + shortened[column] == 0)
        .toArray();
  }

  /** The other columns. */
  public int[] sentColumns() {
    int[] punctured = puncturedColumns();
    return IntStream.range(0, columnCount())
        .filter(column -> Arrays.binarySearch(punctured, column) < 0)
        .toArray();
  }

  /**
   * With each column's bits sent so often on each bit of a symbol, in the order of TS 38.211: the
   * two signs come first. With one such level, the interleaver is random.
   */
  public BaseMatrix withSent(double[][] byLevel) {
    Require.that(
        byLevel.length > 0
            && Arrays.stream(byLevel)
                .allMatch(level -> level.length == columnCount() && Vectors.sum(level) > 0),
        "each level needs a share for each column");
    return new BaseMatrix(
        rows, Arrays.stream(byLevel).map(double[]::clone).toArray(double[][]::new), shortened);
  }

  /**
   * With its sent columns filling so many bit levels in this order, from the most reliable level.
   */
  public BaseMatrix sentInOrder(int[] columns, int levels) {
    Require.that(
        Arrays.equals(Arrays.stream(columns).sorted().toArray(), sentColumns()),
        "an order must name each sent column once");
    return new BaseMatrix(rows, byLevel(sentShares(), columns, levels), shortened, columns.clone());
  }

  /** The share of each column on each level, if the columns fill one level after another. */
  private static double[][] byLevel(double[] shares, int[] columns, int levels) {
    double ofALevel = Vectors.sum(shares) / levels;
    double[][] byLevel = new double[levels][shares.length];
    double from = 0;
    for (int column : columns) {
      for (int level = 0; level < levels; level++) {
        byLevel[level][column] =
            Math.max(
                0,
                Math.min(from + shares[column], (level + 1) * ofALevel)
                    - Math.max(from, level * ofALevel));
      }
      from += shares[column];
    }
    return byLevel;
  }

  /** These shares of the columns on each level of reliability, if they fill those in turn. */
  static double[][] inTurn(double[] shares, Constellation constellation) {
    int levels = constellation.bitsPerSymbol() / (constellation.axis().isPresent() ? 2 : 1);
    return levels == 1
        ? new double[][] {shares}
        : byLevel(shares, IntStream.range(0, shares.length).toArray(), levels);
  }

  /**
   * As a family of which every member, under any modulation, fills the bit levels with its columns
   * from the first to the last, as 5G does.
   */
  public BaseMatrix fillingLevelsInTurn() {
    return new BaseMatrix(rows, sent, shortened, order, true);
  }

  public boolean fillsLevelsInTurn() {
    return fillsLevelsInTurn;
  }

  /** Whether its rows are the first rows of the other. */
  public boolean isCornerOf(BaseMatrix whole) {
    return Arrays.deepEquals(rows, Arrays.copyOf(whole.rows, rows.length));
  }

  /** With the bit levels of a matrix that this one is a corner of, if that names any. */
  public BaseMatrix onLevelsOf(BaseMatrix whole) {
    if (whole.fillsLevelsInTurn) {
      return fillingLevelsInTurn();
    }
    return whole.order.length == 0
        ? this
        : sentInOrder(
            Arrays.stream(whole.order).filter(column -> column < columnCount()).toArray(),
            whole.sent.length);
  }

  /** The order of {@link #sentInOrder}, if it was made for this constellation. */
  public Optional<int[]> sendingOrder(Constellation constellation) {
    return Optional.of(order.clone())
        .filter(any -> order.length > 0 && sent.length == constellation.bitsPerSymbol());
  }

  /** Its first rows, and all columns but one for each later row. */
  public BaseMatrix corner(int rowCount) {
    int columns = columnCount() - rows.length + rowCount;
    Require.that(
        Arrays.stream(rows, 0, rowCount)
            .flatMapToInt(Arrays::stream)
            .allMatch(column -> column < columns),
        "these rows reach beyond their corner");
    return new BaseMatrix(
        Arrays.copyOf(rows, rowCount),
        new double[][] {Arrays.copyOf(sentShares(), columns)},
        Arrays.copyOf(shortened, columns));
  }

  /**
   * The same code with no parallel edges, as a lifting needs it: each row and column becomes as
   * many as the largest entry.
   */
  public BaseMatrix withoutParallelEdges() {
    int copies =
        Arrays.stream(rows)
            .mapToInt(
                row ->
                    (int)
                        Arrays.stream(row)
                            .mapToLong(
                                column ->
                                    Arrays.stream(row).filter(other -> other == column).count())
                            .max()
                            .orElse(1))
            .max()
            .orElseThrow();
    // Each edge of a row takes the next shift, so parallel ones differ.
    int[][] spread =
        IntStream.range(0, rows.length * copies)
            .mapToObj(
                row ->
                    IntStream.range(0, rows[row / copies].length)
                        .map(edge -> rows[row / copies][edge] * copies + (row + edge) % copies)
                        .sorted()
                        .toArray())
            .toArray(int[][]::new);
    UnaryOperator<double[]> repeated =
        shares ->
            IntStream.range(0, shares.length * copies)
                .mapToDouble(column -> shares[column / copies])
                .toArray();
    return new BaseMatrix(
        spread,
        Arrays.stream(sent).map(repeated).toArray(double[][]::new),
        repeated.apply(shortened));
  }

  /**
   * The rows before those that each end in a column of their own, and so only add parity to a
   * shorter code.
   */
  public int coreRows() {
    int[] degrees = columnDegrees();
    int core = rows.length;
    for (int own = degrees.length - 1;
        core > 1 && degrees[own] == 1 && Arrays.binarySearch(rows[core - 1], own) >= 0;
        own--) {
      core--;
    }
    return core;
  }

  public int rowCount() {
    return rows.length;
  }

  public int columnCount() {
    return shortened.length;
  }

  /** The columns of this row's edges in rising order, a column once for each edge. */
  public int[] row(int row) {
    return rows[row].clone();
  }

  public int[] columnDegrees() {
    int[] degrees = new int[columnCount()];
    Arrays.stream(rows).flatMapToInt(Arrays::stream).forEach(column -> degrees[column]++);
    return degrees;
  }

  public boolean hasEdgesOf(BaseMatrix other) {
    return Arrays.deepEquals(rows, other.rows);
  }

  /** Information bits per sent bit, if the rows are independent. */
  public double rate() {
    return (columnCount() - rowCount() - Vectors.sum(shortened)) / Vectors.sum(sentShares());
  }

  /** Edges per sent bit, which sets the decoder's work. */
  public double edgesPerBit() {
    return Arrays.stream(columnDegrees()).sum() / Vectors.sum(sentShares());
  }

  /** Its degree distributions, which forget where the edges lie and what is sent. */
  public Ensemble ensemble() {
    return new Ensemble(
        DegreeDistribution.ofNodes(Arrays.stream(columnDegrees())),
        DegreeDistribution.ofNodes(Arrays.stream(rows).mapToInt(row -> row.length)));
  }

  ProtographState newState(Constellation constellation) {
    if (fillsLevelsInTurn && sent.length == 1) {
      return new ProtographState(
          rows, inTurn(sent[0], constellation), shortened, constellation.bitChannel());
    }
    int axes = constellation.axis().isPresent() ? 2 : 1;
    double[][] levels =
        new double[sent.length == constellation.bitsPerSymbol() ? sent.length / axes : 1]
            [columnCount()];
    for (int bit = 0; bit < sent.length; bit++) {
      Vectors.addScaled(levels[bit * levels.length / sent.length], 1, sent[bit]);
    }
    return new ProtographState(rows, levels, shortened, constellation.bitChannel());
  }

  private double[] sentShares() {
    return IntStream.range(0, columnCount())
        .mapToDouble(column -> Arrays.stream(sent).mapToDouble(level -> level[column]).sum())
        .toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BaseMatrix that
        && hasEdgesOf(that)
        && Arrays.deepEquals(sent, that.sent)
        && Arrays.equals(shortened, that.shortened);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows);
  }
}
