package org.ldpcfit.code.internal.send;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.internal.text.Require;

/**
 * A base graph of 5G NR (3GPP TS 38.212, section 5.3.2). {@link NrCode} has the rules that choose
 * and send it.
 *
 * <pre>{@code
 * ParityCheckMatrix code = NrBaseGraph.standard(1).code(8448, 16_896);
 * }</pre>
 */
public final class NrBaseGraph {
  /** The table has a shift for each of these sets of lifting sizes. */
  public static final int SETS = 8;

  /** Set i holds this times each power of 2. */
  private static final int[] SET_FACTORS = {2, 3, 5, 7, 9, 11, 13, 15};

  private static final int LARGEST_LIFTING = 384;
  private static final int PUNCTURED_COLUMNS = 2;

  /** The first parity columns are solved together, so their rows always stay. */
  private static final int CORE_ROWS = 4;

  private static final Map<Integer, NrBaseGraph> STANDARD = new ConcurrentHashMap<>();

  private final List<Entry> entries;
  private final int rows;
  private final int columns;

  /** A nonzero block, counted from 0, with its shift for each set. */
  public record Entry(int row, int column, List<Integer> shifts) {
    public Entry {
      shifts = List.copyOf(shifts);
      Require.that(
          row >= 0
              && column >= 0
              && shifts.size() == SETS
              && shifts.stream().allMatch(shift -> shift >= 0),
          "an entry needs a row, a column and %d shifts, none of them negative",
          SETS);
    }
  }

  private NrBaseGraph(List<Entry> entries) {
    this.entries = List.copyOf(entries);
    rows = entries.stream().mapToInt(Entry::row).max().orElse(-1) + 1;
    columns = entries.stream().mapToInt(Entry::column).max().orElse(-1) + 1;
  }

  /** The standard's graph 1 or 2. */
  public static NrBaseGraph standard(int number) {
    Require.between("the base graph", number, 1, 2);
    return STANDARD.computeIfAbsent(number, NrBaseGraph::load);
  }

  private static NrBaseGraph load(int number) {
    try (InputStream table =
        Objects.requireNonNull(
            NrBaseGraph.class.getResourceAsStream("nr-base-graph-" + number + ".txt"))) {
      List<String> lines =
          new String(table.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .toList();
      List<Entry> entries = new ArrayList<>();
      for (int row = 0; row < lines.size(); row++) {
        for (String word : lines.get(row).split(" ", -1)) {
          List<Integer> numbers =
              Arrays.stream(word.split("[:/]", -1)).map(Integer::valueOf).toList();
          entries.add(
              new Entry(
                  row,
                  numbers.get(0),
                  numbers.size() == 1
                      ? Collections.nCopies(SETS, 0)
                      : numbers.subList(1, numbers.size())));
        }
      }
      return of(entries);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  /** Tells the two graphs apart by their size, and refuses a table that is neither. */
  public static NrBaseGraph of(List<Entry> entries) {
    var graph = new NrBaseGraph(entries);
    Require.that(
        (graph.rows == 46 && graph.columns == 68) || (graph.rows == 42 && graph.columns == 52),
        "its entries span %d rows and %d columns, but base graph 1 has 46 and 68, and base graph 2"
            + " has 42 and 52, counted from 0",
        graph.rows,
        graph.columns);
    Set<List<Integer>> places = new HashSet<>();
    for (Entry entry : entries) {
      Require.that(
          places.add(List.of(entry.row, entry.column)),
          "row %d, column %d is listed twice",
          entry.row,
          entry.column);
      Require.that(
          entry.column < graph.messageColumns() + Math.max(CORE_ROWS, entry.row + 1),
          "row %d reaches column %d, which no 5G base graph does",
          entry.row,
          entry.column);
    }
    for (int row = CORE_ROWS; row < graph.rows; row++) {
      Require.that(
          places.contains(List.of(row, graph.messageColumns() + row)),
          "row %d lacks its parity column, %d",
          row,
          graph.messageColumns() + row);
    }
    return graph;
  }

  /** 1 or 2. */
  public int number() {
    return rows == 46 ? 1 : 2;
  }

  /** Whether it has as many entries as the standard's table. */
  public boolean hasStandardSize() {
    return entries.size() == (number() == 1 ? 316 : 197);
  }

  /**
   * The code for K message bits, any CRC included, in E sent bits, at redundancy version 0. Filler
   * bits are shortened, the first two block columns are punctured, and so is the unsent end of the
   * parity. Block rows whose parity is never sent are left out.
   */
  public ParityCheckMatrix code(int informationBits, int length) {
    return code(informationBits, length, lifting(informationBits));
  }

  /**
   * With any of the standard's lifting sizes that holds the message, in place of the one that it
   * chooses.
   */
  public ParityCheckMatrix code(int informationBits, int length, int size) {
    Require.between("the length", length, 1, Integer.MAX_VALUE);
    requireHolds(informationBits, size);
    int sentInformation = Math.max(0, informationBits - PUNCTURED_COLUMNS * size);
    if (length > sentInformation + rows * size || length <= informationBits) {
      throw new InfeasibleException(
          "%s; for %d information bits, base graph %d gives lengths from %d to %d",
          length > informationBits
              ? "length " + length + " would need repetition"
              : "the length must exceed the information bits",
          informationBits,
          number(),
          informationBits + 1,
          sentInformation + rows * size);
    }
    return matrix(informationBits, size, Arrays.stream(select(informationBits, size, 0, length)));
  }

  private void requireHolds(int informationBits, int size) {
    Require.that(
        liftingSizes().anyMatch(allowed -> allowed == size),
        "Z = %d is not one of 5G's lifting sizes",
        size);
    Require.between(
        "the number of information bits", informationBits, 1, (double) messageColumns() * size);
  }

  /** So many columns of the circular buffer, from one of its blocks on and without the fillers. */
  int[] select(int informationBits, int size, int startBlock, int count) {
    requireHolds(informationBits, size);
    int first = PUNCTURED_COLUMNS * size;
    return IntStream.iterate(
            first + startBlock * size, column -> column + 1 < columns * size ? column + 1 : first)
        .filter(column -> column < informationBits || column >= messageColumns() * size)
        .limit(count)
        .toArray();
  }

  /** With the rows that these columns need, and all other columns punctured. */
  ParityCheckMatrix matrix(int informationBits, int size, IntStream sentColumns) {
    var sent = new BitSet();
    sentColumns.forEach(sent::set);
    int usedRows = Math.max(CORE_ROWS, (sent.length() + size - 1) / size - messageColumns());
    var fillers = new BitSet();
    fillers.set(informationBits, messageColumns() * size);
    var punctured = new BitSet();
    punctured.set(0, (messageColumns() + usedRows) * size);
    punctured.andNot(fillers);
    punctured.andNot(sent);
    return lifted(usedRows, size).matrix().withShortened(fillers).withPunctured(punctured);
  }

  int largestBlock() {
    return messageColumns() * LARGEST_LIFTING;
  }

  private QuasiCyclicCode lifted(int usedRows, int size) {
    int odd = size >> Integer.numberOfTrailingZeros(size);
    int set = odd == 1 ? 0 : Arrays.binarySearch(SET_FACTORS, odd);
    int[][] shifts = new int[usedRows][messageColumns() + usedRows];
    Arrays.stream(shifts).forEach(row -> Arrays.fill(row, QuasiCyclicCode.ZERO_BLOCK));
    entries.stream()
        .filter(entry -> entry.row < usedRows)
        .forEach(entry -> shifts[entry.row][entry.column] = entry.shifts.get(set));
    return QuasiCyclicCode.of(size, shifts);
  }

  /** Base graph 2 fills fewer of its columns with a short message. */
  int lifting(int bits) {
    int filled =
        number() == 1 || bits > 640 ? messageColumns() : bits > 560 ? 9 : bits > 192 ? 8 : 6;
    return liftingSizes()
        .filter(size -> filled * size >= bits)
        .min()
        .orElseThrow(
            () ->
                new InfeasibleException(
                    "one code block of base graph %d holds at most %d information bits",
                    number(), filled * LARGEST_LIFTING));
  }

  private static IntStream liftingSizes() {
    return Arrays.stream(SET_FACTORS)
        .flatMap(
            factor -> IntStream.iterate(factor, size -> size <= LARGEST_LIFTING, size -> 2 * size));
  }

  private int messageColumns() {
    return columns - rows;
  }
}
