package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.io.internal.array.ArrayFile;
import org.ldpcfit.io.internal.array.StoredArray;
import org.ldpcfit.se.internal.text.Require;

/**
 * A code in a file of arrays: the matrix {@code H}, or the shifts {@code P} with their lifting size
 * {@code Z}, or else the only matrix, which may be shifts with their size beside them. Any {@link
 * Unsent} columns stand beside it.
 */
final class ArrayCode {
  static final String MATRIX = "H";
  static final String SHIFTS = "P";
  static final String LIFTING = "Z";
  private static final Pattern LIFTING_NAMES = Pattern.compile("(.*[./])?" + Shifts.LIFTING_NAMES);

  private ArrayCode() {}

  static ParityCheckMatrix read(ArrayFile file, CodeHints hints, Consumer<String> notices)
      throws IOException {
    StoredArray stored =
        file.named(MATRIX)
            .or(() -> file.named(SHIFTS).filter(any -> file.named(LIFTING).isPresent()))
            .filter(any -> file.wanted().isEmpty())
            .orElseGet(() -> file.pick(notices))
            .asMatrix();
    StoredArray array = mayHoldShifts(stored) ? stored.inMemory() : stored;
    OptionalInt size = hints.lifting().isPresent() ? hints.lifting() : statedLifting(file);
    boolean named = array.name().equals(SHIFTS) && size.isPresent();
    ParityCheckMatrix matrix =
        named || holdsShifts(array, size.isPresent() && !holdsPairs(array))
            ? table(array).lifted(size.orElseThrow(Shifts::lacksLifting), hints.shifts())
            : holdsPairs(array) ? IndexPairs.of(pairs(array), notices) : ones(array);
    for (Unsent kind : Unsent.values()) {
      if (file.named(kind.word()).isPresent()) {
        matrix = kind.addTo(matrix, columns(file, kind.word(), matrix));
      }
    }
    return Unsent.readComments(file.comments(), matrix);
  }

  private static OptionalInt statedLifting(ArrayFile file) throws IOException {
    for (StoredArray scalar : file.arrays()) {
      if (scalar.size() == 1 && LIFTING_NAMES.matcher(scalar.name()).matches()) {
        double size = scalar.asMatrix().values()[0];
        Require.that(size == (int) size, "%s must be a whole number", scalar.description());
        return OptionalInt.of((int) size);
      }
    }
    return OptionalInt.empty();
  }

  private static boolean mayHoldShifts(StoredArray array) {
    return !array.sparse() && array.size() <= Shifts.MOST_CELLS;
  }

  /** A zero block marks a table of shifts, and so does a Z beside numbers that are no bits. */
  private static boolean holdsShifts(StoredArray array, boolean hasLifting) throws IOException {
    return mayHoldShifts(array)
        && Arrays.stream(array.values())
            .anyMatch(value -> value == QuasiCyclicCode.ZERO_BLOCK || (hasLifting && value > 1));
  }

  /** Two lists of indices side by side, and perhaps a third of ones, as {@code find} gives them. */
  private static boolean holdsPairs(StoredArray array) throws IOException {
    long narrow = Collections.min(array.shape());
    return mayHoldShifts(array)
        && (narrow == 2 || narrow == 3)
        && Collections.max(array.shape()) > 3
        && Arrays.stream(array.values()).anyMatch(value -> value > 3)
        && pairs(array).stream().allMatch(pair -> narrow == 2 || pair[2] == 1);
  }

  private static List<long[]> pairs(StoredArray array) throws IOException {
    String complaint =
        "indices must be whole numbers from 0 to " + (ParityCheckMatrix.LARGEST_SIDE - 1);
    List<long[]> rows = WholeTable.of(array, complaint);
    Require.that(
        rows.stream()
            .flatMapToLong(Arrays::stream)
            .allMatch(index -> index >= 0 && index < ParityCheckMatrix.LARGEST_SIDE),
        "%s",
        complaint);
    return rows.size() > rows.get(0).length ? rows : WholeTable.transposed(rows);
  }

  private static Shifts table(StoredArray table) throws IOException {
    Require.that(
        table.size() <= Shifts.MOST_CELLS,
        "a table of shifts may have at most %d entries",
        Shifts.MOST_CELLS);
    var shifts = new Shifts();
    for (long[] row : WholeTable.of(table, "shifts must be whole numbers")) {
      shifts.addRow(Arrays.stream(row).mapToObj(Shifts::cell).toList());
    }
    return shifts;
  }

  private static ParityCheckMatrix ones(StoredArray array) throws IOException {
    long rows = array.shape().get(0);
    long columns = array.shape().get(1);
    Ones.requireSize(rows, columns, 0);
    Require.that(array.sparse() || array.size() <= DenseText.MOST_CELLS, DenseText.TOO_LARGE);
    var ones = new Ones();
    array
        .entries()
        .readInto(
            (position, imaginary, value) -> {
              if (value != 0) {
                ones.add(
                    (int) (array.columnMajor() ? position % rows : position / columns),
                    (int) (array.columnMajor() ? position / rows : position % columns),
                    imaginary ? 0 : value,
                    imaginary ? value : 0);
              }
            });
    return ones.toMatrix((int) rows, (int) columns);
  }

  private static BitSet columns(ArrayFile file, String name, ParityCheckMatrix matrix)
      throws IOException {
    StoredArray list = file.named(name).orElseThrow();
    var columns = new BitSet();
    Require.that(
        list.size() <= matrix.columnCount(), "'%s' lists more columns than the matrix has", name);
    list.entries()
        .readInto(
            (position, imaginary, column) -> {
              Require.between("a " + name + " column", column, 1, matrix.columnCount());
              columns.set((int) column - 1);
            });
    return columns;
  }
}
