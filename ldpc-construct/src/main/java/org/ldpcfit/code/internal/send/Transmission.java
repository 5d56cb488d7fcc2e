package org.ldpcfit.code.internal.send;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.text.Digest;
import org.ldpcfit.se.internal.text.Require;

/**
 * How one message goes on the air: in how many code blocks of one matrix, and which columns each
 * block sends, in which order and in which round. A column may be sent more than once. It is
 * immutable.
 *
 * <p>A bit <em>level</em> is one bit of every symbol. Where a transmission keeps levels, its sent
 * columns fill one level after another, from the most reliable, as in TS 38.212, section 5.4.2.2.
 * Otherwise its interleaver is random.
 */
public final class Transmission implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int MOST_ROUNDS = 16;

  private final ParityCheckMatrix matrix;

  /** By round and code block. */
  private final int[][][] sent;

  private final int levels;
  private final int baseGraph;

  private final boolean needsBlockRows;

  Transmission(ParityCheckMatrix matrix, int[][][] sent, int levels, int baseGraph) {
    this(matrix, sent, levels, baseGraph, false);
  }

  private Transmission(
      ParityCheckMatrix matrix, int[][][] sent, int levels, int baseGraph, boolean needsBlockRows) {
    this.needsBlockRows = needsBlockRows;
    this.matrix = matrix;
    this.sent = sent;
    this.levels = levels;
    this.baseGraph = baseGraph;
  }

  /** One codeword, less its punctured and shortened columns. */
  public static Transmission of(ParityCheckMatrix matrix) {
    return new Transmission(matrix, new int[][][] {{matrix.transmittedColumns()}}, 0, 0);
  }

  /**
   * A lifting of this base matrix, on the bit levels that it names for this constellation, if it
   * does.
   */
  public static Transmission of(
      ParityCheckMatrix matrix, BaseMatrix base, Constellation constellation) {
    Optional<int[]> order =
        base.fillsLevelsInTurn()
            ? Optional.of(IntStream.range(0, base.columnCount()).toArray())
            : base.sendingOrder(constellation);
    if (order.isEmpty() || matrix.transmittedLength() % constellation.bitsPerSymbol() != 0) {
      return of(matrix);
    }
    int size = matrix.columnCount() / base.columnCount();
    int[] transmitted = matrix.transmittedColumns();
    int[] columns =
        Arrays.stream(order.get())
            .flatMap(block -> Arrays.stream(transmitted).filter(column -> column / size == block))
            .toArray();
    return new Transmission(matrix, new int[][][] {{columns}}, constellation.bitsPerSymbol(), 0);
  }

  /** Of one code block. The columns that no block sends are punctured. */
  public ParityCheckMatrix matrix() {
    return matrix;
  }

  public int codeBlocks() {
    return sent[0].length;
  }

  /** What one code block sends in the first round. */
  public Transmission codeBlock(int index) {
    return new Transmission(matrix, new int[][][] {{sent[0][index]}}, levels, baseGraph);
  }

  /**
   * The rounds of hybrid ARQ; 1 without it. A round is sent only if those before it did not decode.
   */
  public int rounds() {
    return sent.length;
  }

  /** The bits of all code blocks in all rounds. */
  public int length() {
    return blocks().mapToInt(block -> block.length).sum();
  }

  public int length(int round) {
    return Arrays.stream(sent[round]).mapToInt(block -> block.length).sum();
  }

  private Stream<int[]> blocks() {
    return Arrays.stream(sent).flatMap(Arrays::stream);
  }

  static void requireRounds(List<Integer> lengths) {
    Require.between("the number of rounds", lengths.size(), 1, MOST_ROUNDS);
    lengths.forEach(
        bits -> Require.between("the bits of a round", bits, 1, ParityCheckMatrix.LARGEST_SIDE));
  }

  /** 1 or 2, if it is 5G NR. */
  public OptionalInt baseGraph() {
    return IntStream.of(baseGraph).filter(number -> number > 0).findAny();
  }

  /** The bits in a symbol, if it keeps their levels. */
  public OptionalInt levels() {
    return IntStream.of(levels).filter(count -> count > 0).findAny();
  }

  /** The columns that a code block sends, symbol by symbol. */
  public int[] columns(int round, int codeBlock) {
    int[] columns = sent[round][codeBlock];
    int rows = Math.max(1, levels);
    return IntStream.range(0, columns.length)
        .map(at -> columns[at % rows * (columns.length / rows) + at / rows])
        .toArray();
  }

  public boolean repeatsBits() {
    return IntStream.range(0, codeBlocks())
        .anyMatch(
            block -> {
              var seen = new BitSet();
              Arrays.stream(sent)
                  .flatMapToInt(round -> Arrays.stream(round[block]))
                  .forEach(seen::set);
              return seen.cardinality()
                  < Arrays.stream(sent).mapToInt(round -> round[block].length).sum();
            });
  }

  /** The same code, with its block rows moved. For that it must be quasi-cyclic. */
  public Transmission inRowOrder(RowOrder order) {
    if (order == RowOrder.STORED) {
      return this;
    }
    QuasiCyclicCode code = matrix.quasiCyclic().orElseThrow();
    int[][] shifts = code.shifts();
    order.sort(shifts);
    return new Transmission(
        QuasiCyclicCode.of(code.lifting(), shifts)
            .matrix()
            .withShortened(matrix.shortened())
            .withPunctured(matrix.punctured()),
        sent,
        levels,
        baseGraph,
        order.needsBlockRows());
  }

  /** Whether its rows are in an order that a decoder must keep, however small its blocks. */
  public boolean needsBlockRows() {
    return needsBlockRows;
  }

  /** The protograph of a quasi-cyclic code, with how often each column is sent on each level. */
  public Optional<BaseMatrix> protograph() {
    return matrix
        .protograph()
        .map(
            base -> {
              int size = matrix.columnCount() / base.columnCount();
              double[][] copies = new double[Math.max(1, levels)][base.columnCount()];
              for (int[] block : blocks().toList()) {
                for (int i = 0; i < block.length; i++) {
                  copies[(int) ((long) i * copies.length / block.length)][block[i] / size]++;
                }
              }
              Arrays.stream(copies)
                  .forEach(
                      level -> Arrays.setAll(level, column -> level[column] / size / codeBlocks()));
              return base.withSent(copies);
            });
  }

  /** A digest of all that decides a frame's fate. For one plain codeword it is the matrix's. */
  public String fingerprint() {
    boolean plain =
        blocks().count() == 1
            && levels == 0
            && !needsBlockRows
            && Arrays.equals(sent[0][0], matrix.transmittedColumns());
    return plain
        ? matrix.fingerprint()
        : Digest.of(
            Stream.concat(
                    Stream.of(
                        matrix.fingerprint().chars().toArray(),
                        needsBlockRows
                            ? new int[] {levels, rounds(), 1}
                            : new int[] {levels, rounds()}),
                    blocks())
                .toArray(int[][]::new));
  }
}
