package org.ldpcfit.io.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.internal.text.Text;

/**
 * The rows of numbers in a text or CSV file, as MATLAB, NumPy, pandas and spreadsheets write them.
 * Comments, Markdown fences, and titles or headers above the data are skipped. So are blank rows
 * and columns of labels or notes, and {@link #notices} tells of those.
 */
public final class NumberRows {
  /** How a row of data begins, even a damaged one such as {@code about 2.5}. */
  private static final Pattern DATA =
      Pattern.compile("(?U)[-+.(#\\d].*|\\w+ -?\\d+\\.\\d[-+.\\d ]*");

  private static final int MOST_HEADERS = 100;

  private final TextLines lines;
  private final boolean bitStrings;

  private List<String> header = List.of();
  private int headers;
  private @Nullable ColumnRoles roles;
  private int firstBlank;
  private int gaps;
  private int firstGap;
  private boolean parted;
  private boolean emptyLastColumn;
  private boolean decimalComma;
  private boolean decimalPoint;
  private boolean infinities;
  private int firstWidth;

  /** With {@code bitStrings}, a line such as {@code 0110} is four cells. */
  public NumberRows(TextLines lines, boolean bitStrings) {
    this.lines = lines;
    this.bitStrings = bitStrings;
  }

  /** With Inf and NaN as numbers, which the caller judges. */
  public NumberRows takingInfinities() {
    infinities = true;
    return this;
  }

  /** The cells of the last header line above the data. */
  public List<String> header() {
    return roles == null ? header : roles.kept(header);
  }

  /** Whether a blank line or a comment stood between the last row and the one before it. */
  public boolean followsAGap() {
    return parted;
  }

  /** Takes the gaps so far as meant, so that no notice tells of them. */
  public void acceptGaps() {
    gaps = 0;
  }

  /** The next row's cells as text, or null at the end. */
  public @Nullable List<String> nextCells() throws IOException {
    parted = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String stripped = line.strip();
      if (!stripped.isEmpty()
          && Lexer.commentAt(stripped) == 0
          && !TextLines.isSpreadsheetError(stripped)) {
        lines.keepComment(stripped);
        parted = roles != null;
        continue;
      }
      List<String> bits = bitStrings ? Cells.bits(stripped) : List.of();
      List<String> cells = bits.isEmpty() ? Cells.split(line) : bits;
      if (cells.isEmpty()) {
        parted = roles != null;
        firstBlank = firstBlank == 0 && roles != null ? lines.number() : firstBlank;
      } else if (roles == null && isHeader(cells) && headers++ < MOST_HEADERS) {
        header = cells.stream().allMatch(String::isEmpty) ? header : cells;
      } else {
        return dataOf(cells, line);
      }
    }
    return null;
  }

  private List<String> dataOf(List<String> cells, String line) {
    if (roles == null) {
      roles = new ColumnRoles(header, cells, lines);
    }
    if (firstBlank > 0) {
      firstGap = gaps++ == 0 ? firstBlank : firstGap;
      firstBlank = 0;
    }
    List<String> data = roles.data(cells);
    firstWidth = firstWidth == 0 ? data.size() : firstWidth;
    boolean endsEmpty = Cells.endsEmpty(line);
    if (endsEmpty && header().size() > data.size()) {
      throw lines.error(
          "column %s is empty; fill it, or delete it", TextLines.quote(header().get(data.size())));
    }
    emptyLastColumn |= endsEmpty && header.size() <= cells.size();
    return data;
  }

  /** Refuses a row that is not as long as the first. */
  public void requireWidth(int entries) {
    lines.require(
        entries == firstWidth,
        "this row has %d entries, but the first has %d",
        entries,
        firstWidth);
  }

  /** What has been left out so far that might have been meant as data. */
  public List<String> notices() {
    List<String> notices =
        new ArrayList<>(Optional.ofNullable(roles).flatMap(ColumnRoles::notice).stream().toList());
    if (gaps > 0) {
      notices.add(
          Text.format(
              "Empty rows among the data were left out in %d place(s), the first at line %d. If one"
                  + " stands for a value, fill it.",
              gaps, firstGap));
    }
    if (emptyLastColumn) {
      notices.add("An empty last column was left out. If it stands for values, fill it.");
    }
    return notices;
  }

  /** Whether the cells are {@code first}, {@code first + 1} and so on. */
  public static boolean countsFrom(int first, List<String> cells) {
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(String.valueOf(first + i)));
  }

  /** The next row as real and imaginary parts, or null at the end. */
  public double @Nullable [] next() throws IOException {
    List<String> cells = nextCells();
    return cells == null ? null : parse(cells);
  }

  /** Reads cells of the current line. */
  public double[] parse(List<String> cells) {
    double[] row = new double[2 * cells.size()];
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (!Lexer.complex(cell, row, 2 * i)) {
        OptionalDouble unbounded = infinities ? Lexer.unbounded(cell) : OptionalDouble.empty();
        lines.require(
            unbounded.isPresent(),
            "column %d %s",
            i + 1,
            cell.isEmpty()
                ? "is empty; fill it, and save without row labels"
                : "holds " + TextLines.quote(cell) + ", which is not a finite number");
        row[2 * i] = unbounded.getAsDouble();
      }
      decimalComma |= cell.indexOf(',') >= 0;
      decimalPoint |= cell.indexOf('.') >= 0;
      if (decimalComma && decimalPoint) {
        throw lines.error(
            "%s: the file uses both commas and points inside numbers, so one may mark thousands;"
                + " save it without a thousands separator",
            TextLines.quote(cell));
      }
    }
    return row;
  }

  /**
   * A title starts with a word, and is mostly words. A data row with one bad cell is not taken for
   * one.
   */
  private boolean isHeader(List<String> cells) {
    if (cells.size() > 1
        && cells.get(0).isEmpty()
        && countsFrom(0, cells.subList(1, cells.size()))) {
      return true;
    }
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    if (filled.isEmpty()
        || Lexer.isMissing(filled.get(0))
        || DATA.matcher(String.join(" ", filled)).matches()) {
      return filled.isEmpty();
    }
    return 2 * filled.stream().filter(Lexer::isComplex).count() <= filled.size()
        && !isLabelledRow(cells);
  }

  /** A name and then numbers, under a header of the same width. */
  private boolean isLabelledRow(List<String> cells) {
    return cells.size() > 1
        && header.size() == cells.size()
        && cells.stream().skip(1).allMatch(Lexer::isComplex);
  }
}
