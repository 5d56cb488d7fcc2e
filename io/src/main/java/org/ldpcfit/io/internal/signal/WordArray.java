package org.ldpcfit.io.internal.signal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.io.internal.array.StoredArray;
import org.ldpcfit.io.internal.text.NumberRows;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * The numbers of a file of bits or LLRs, before they are cut into words.
 *
 * @param shape a single axis if the file's rows differ in length
 * @param columnMajor whether the first index runs fastest
 */
@SuppressWarnings("ArrayRecordComponent")
record WordArray(double[] values, List<Integer> shape, boolean columnMajor) {
  private static final int MOST_VALUES = 100_000_000;

  static WordArray of(StoredArray array) throws IOException {
    requireSize(array.size());
    double[] values = new double[(int) array.size()];
    array
        .entries()
        .readInto(
            (position, imaginary, value) -> {
              Require.that(
                  !imaginary || value == 0,
                  "its numbers are complex, so they are neither bits nor LLRs");
              values[(int) position] += value;
            });
    return new WordArray(
        values,
        array.shape().stream().map(Long::intValue).filter(side -> side != 1).toList(),
        array.columnMajor());
  }

  static void requireSize(double count) {
    Require.that(
        count <= MOST_VALUES, "it holds more than the limit of %d values; split it", MOST_VALUES);
  }

  /** {@code length} is that of a word. */
  static WordArray ofText(
      BufferedInputStream in, int length, boolean bits, Consumer<String> notices)
      throws IOException {
    Require.that(
        TextLines.preview(in).chars().noneMatch(c -> c < '\t'),
        "this is raw binary, which does not say its type; words are read from UTF-8 text, CSV, MAT,"
            + " NumPy and HDF5 files. In Python, numpy.save('words.npy', numpy.fromfile(FILE,"
            + " 'float32')) converts it");
    Require.that(
        !bits || !HexWords.areIn(TextLines.preview(in), length),
        "its words seem to be hexadecimal; read them with %s",
        Parameter.HEX);
    var lines = new TextLines(in);
    var source = new NumberRows(lines, bits).takingInfinities();
    DoubleStream.Builder values = DoubleStream.builder();
    var widths = new IntSummaryStatistics();
    for (double[] row = source.next(); row != null; row = source.next()) {
      widths.accept(row.length / 2);
      requireSize((double) widths.getSum());
      for (int at = 0; at < row.length; at += 2) {
        if (row[at + 1] != 0) {
          throw lines.error("column %d is not a real number", at / 2 + 1);
        }
        values.add(row[at]);
      }
    }
    source.notices().forEach(notices);
    double[] all = values.build().toArray();
    if (widths.getMin() != widths.getMax()) {
      return new WordArray(all, List.of(all.length), false);
    }
    // A column with decimal commas would otherwise pass for twice as many words.
    Require.that(
        bits
            || length <= 2
            || widths.getMax() != 2
            || IntStream.range(0, all.length)
                .anyMatch(at -> all[at] != Math.rint(all[at]) || (at % 2 == 1 && all[at] < 0)),
        "two whole numbers in a row may be one with a decimal comma; write the values with points");
    return withoutNumbering(all, widths.getMax(), length, notices);
  }

  /** Pandas and spreadsheets number the columns in a header, or the rows in a first column. */
  private static WordArray withoutNumbering(
      double[] all, int width, int length, Consumer<String> notices) {
    int rows = all.length / width;
    boolean fits = all.length % length == 0;
    int top =
        rows > 1
                && counts(all, 0, 1, width)
                && (width > 2 || (!fits && (all.length - width) % length == 0))
            ? 1
            : 0;
    int left =
        width > 1
                && width != length
                && (width == length + 1 || rows - top > 2)
                && counts(all, top * width, width, rows - top)
            ? 1
            : 0;
    if (top + left > 0) {
      notices.accept(
          "Left out the "
              + (top == 0 ? "first column" : left == 0 ? "first row" : "first row and column")
              + ", which only counts up.");
    }
    double[] kept =
        top + left == 0
            ? all
            : IntStream.range(top * width, all.length)
                .filter(at -> at % width >= left)
                .mapToDouble(at -> all[at])
                .toArray();
    return new WordArray(
        kept, Stream.of(rows - top, width - left).filter(side -> side != 1).toList(), false);
  }

  /** From 0 or from 1. */
  private static boolean counts(double[] all, int first, int step, int count) {
    return (all[first] == 0 || all[first] == 1)
        && IntStream.range(0, count).allMatch(i -> all[first + i * step] == all[first] + i);
  }

  /** All values word after word, along the axis that fits. */
  double[] inWordsOf(int length, Consumer<String> notices) {
    int[] fitting = axes(side -> side == length);
    int fastest = columnMajor ? 0 : shape.size() - 1;
    if (fitting.length == 0) {
      fitting = axes(side -> side % length == 0);
      // Text that is wrapped into short lines is read line by line.
      boolean wrapped = !columnMajor && shape.size() == 2 && length % shape.get(1) == 0;
      fitting =
          wrapped || fitting.length == 0 || Arrays.stream(fitting).anyMatch(axis -> axis == fastest)
              ? new int[] {fastest}
              : fitting;
    }
    if (shape.size() < 2) {
      return values;
    }
    double[] words = along(fitting[0]);
    for (int other : fitting) {
      Require.that(
          other == fitting[0] || Arrays.equals(words, along(other)),
          "its shape is %s, so words of %d could lie along two axes; add or remove a word, or save"
              + " all as one vector",
          size(),
          length);
    }
    if (shape.size() > 2 || fitting[0] == 0 || shape.get(fitting[0]) % length != 0) {
      notices.accept(
          Text.format(
              "Its shape is %s, so words of %d were taken %s.",
              size(),
              length,
              shape.size() > 2
                  ? "along axis " + (fitting[0] + 1)
                  : fitting[0] == 0 ? "column by column" : "row by row"));
    }
    return words;
  }

  private String size() {
    return shape.stream().map(String::valueOf).collect(Collectors.joining("x"));
  }

  private int[] axes(IntPredicate fits) {
    return IntStream.range(0, shape.size()).filter(axis -> fits.test(shape.get(axis))).toArray();
  }

  /** With this axis running fastest, and the others in their stored order. */
  private double[] along(int axis) {
    int stride =
        (columnMajor ? shape.subList(0, axis) : shape.subList(axis + 1, shape.size()))
            .stream().reduce(1, (a, b) -> a * b);
    int side = shape.get(axis);
    return stride == 1
        ? values
        : IntStream.range(0, values.length)
            .mapToDouble(
                at -> values[(at / side / stride * side + at % side) * stride + at / side % stride])
            .toArray();
  }
}
