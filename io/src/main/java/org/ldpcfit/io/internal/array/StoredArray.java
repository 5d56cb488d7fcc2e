package org.ldpcfit.io.internal.array;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.internal.text.Require;

/**
 * A numeric array in a file. Its shape is known before any entry is read, so a reader can refuse a
 * size first.
 *
 * @param name empty in a format without names
 * @param columnMajor whether the first index runs fastest
 * @param sparse whether zeros take no room in the file
 * @param origin where its user is likely to have put the antennas
 */
public record StoredArray(
    String name,
    List<Long> shape,
    boolean columnMajor,
    boolean sparse,
    Origin origin,
    Entries entries) {
  StoredArray(String name, List<Long> shape, boolean columnMajor, boolean sparse, Entries entries) {
    this(name, shape, columnMajor, sparse, Origin.NUMPY, entries);
  }

  /** What saved an array, which suggests the order of its axes. */
  public enum Origin {
    /** Draws come first. */
    NUMPY,
    /** Draws come last. */
    MATLAB,
    /** MATLAB's cells, which make a last axis that is known to count draws. */
    CELLS,
    /** Text whose layout says that its axes are draw, receive and transmit. */
    TEXT
  }

  /** A sparse array may store this many entries. */
  private static final int MOST_STORED = 40_000_000;

  private static final int MOST_ARRAYS = 100_000;

  /** Hears the entries. It may hear nothing of a zero, and the two parts of an entry far apart. */
  @FunctionalInterface
  public interface Sink {
    void add(long position, boolean imaginary, double value);
  }

  /** Reads the entries, once. */
  @FunctionalInterface
  public interface Entries {
    void readInto(Sink sink) throws IOException;
  }

  /** The number of entries, as a double because a file may claim any shape. */
  public double size() {
    return size(shape);
  }

  static double size(List<Long> shape) {
    return shape.stream().mapToDouble(side -> side).reduce(1, (a, b) -> a * b);
  }

  /** The number of axes that are longer than 1. */
  public int rank() {
    return (int) shape.stream().filter(side -> side > 1).count();
  }

  /** The index of an entry along one axis. */
  public long index(long position, int axis) {
    return position / stride(axis) % shape.get(axis);
  }

  public long stride(int axis) {
    return (columnMajor ? shape.subList(0, axis) : shape.subList(axis + 1, shape.size()))
        .stream().reduce(1L, (a, b) -> a * b);
  }

  /** With just two axes: a vector is a column, and further axes must have length 1. */
  public StoredArray asMatrix() {
    List<Long> sides = new ArrayList<>(shape);
    while (sides.size() > 2 && sides.contains(1L)) {
      sides.remove(columnMajor ? sides.lastIndexOf(1L) : sides.indexOf(1L));
    }
    Require.that(sides.size() <= 2, "it has %d dimensions, where a matrix is needed", sides.size());
    while (sides.size() < 2) {
      sides.add(1L);
    }
    return new StoredArray(name, sides, columnMajor, sparse, entries);
  }

  /** A matrix's entries row by row, each as a real and an imaginary part. Check its size first. */
  public double[] values() throws IOException {
    int rows = shape.get(0).intValue();
    int columns = shape.get(1).intValue();
    Require.that(size() > 0, "it holds no numbers");
    double[] values = new double[2 * rows * columns];
    entries.readInto(
        (position, imaginary, value) -> {
          int at = (int) (columnMajor ? position % rows * columns + position / rows : position);
          if (!Double.isFinite(value)) {
            throw new BadInputException(
                "row %d, column %d is NaN or infinite", at / columns + 1, at % columns + 1);
          }
          values[2 * at + (imaginary ? 1 : 0)] += value;
        });
    return values;
  }

  /** For a message. */
  public String description() {
    return (name.isEmpty() ? "" : name.replaceAll("\\p{Cc}", "?") + " ")
        + shape.stream().map(String::valueOf).collect(Collectors.joining("x", "(", ")"));
  }

  static void requireStored(long count) {
    Require.that(
        count <= MOST_STORED, "its %d stored entries are past the limit of %d", count, MOST_STORED);
  }

  static void requireFew(long arrays) {
    Require.that(
        arrays <= MOST_ARRAYS,
        "it holds more than the limit of %d arrays; save the matrix alone",
        MOST_ARRAYS);
  }

  /** The entries of a list of indices or sizes. */
  int[] indices() throws IOException {
    requireStored((long) size());
    int[] indices = new int[(int) size()];
    entries.readInto((at, imaginary, value) -> indices[(int) at] = (int) value);
    return indices;
  }

  /** The same matrix, whose entries can be read again and again. Check its size first. */
  public StoredArray inMemory() throws IOException {
    return of(name, shape, origin, List.of(values()));
  }

  /** From pieces that follow each other, with the last index fastest and the two parts in turn. */
  static StoredArray of(String name, List<Long> shape, Origin origin, List<double[]> pieces) {
    Entries entries =
        sink -> {
          long at = 0;
          for (double[] piece : pieces) {
            for (int i = 0; i < piece.length; i++, at++) {
              sink.add(at / 2, i % 2 == 1, piece[i]);
            }
          }
        };
    return new StoredArray(name, shape, false, false, origin, entries);
  }
}
