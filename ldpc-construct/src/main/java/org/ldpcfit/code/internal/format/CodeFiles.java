package org.ldpcfit.code.internal.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.io.internal.array.ArrayFile;
import org.ldpcfit.io.internal.array.ArrayName;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.io.internal.text.NumberLines;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;

/**
 * Reads and writes parity-check matrices: alist, {@code .qc}, Matrix Market, MAT and dense text. It
 * also reads NumPy, HDF5, {@code .pchk}, bare shifts and lists of indices. Any of them may be
 * gzipped. In reading the content tells the format, and in writing the extension.
 */
public final class CodeFiles {
  private static final List<String> WRITABLE = List.of("alist", "qc", "mtx", "mat", "txt", "csv");

  private CodeFiles() {}

  /** Refuses a matrix with more rows than columns, which was most likely stored transposed. */
  public static ParityCheckMatrix read(Path file) {
    return read(file, CodeHints.NONE, notice -> {});
  }

  /**
   * With what the file does not say. The unsent columns of a file beside it are read too. {@code
   * notices} hears what was picked or left out.
   */
  public static ParityCheckMatrix read(Path file, CodeHints hints, Consumer<String> notices) {
    ParityCheckMatrix matrix =
        ArrayFile.read(
            ArrayName.of(file),
            arrays -> upright(ArrayCode.read(arrays, hints, notices), hints),
            in -> readPlain(file, in, hints, notices));
    return Unsent.PUNCTURED.addTo(
        UnsentFile.read(file, matrix, notices),
        Unsent.PUNCTURED.parse(hints.punctured(), matrix.columnCount()));
  }

  private static ParityCheckMatrix upright(ParityCheckMatrix stored, CodeHints hints) {
    Require.that(
        hints.orientation() != CodeHints.Orientation.UNSTATED
            || stored.rowCount() <= stored.columnCount(),
        "it has %d checks but only %d code bits; give %s if rows and columns are exchanged, or %s"
            + " if checks are redundant",
        stored.rowCount(),
        stored.columnCount(),
        Parameter.TRANSPOSE,
        Parameter.NO_TRANSPOSE);
    return hints.transposed() ? stored.transposed() : stored;
  }

  /** A file that holds no arrays. */
  private static ParityCheckMatrix readPlain(
      Path file, BufferedInputStream in, CodeHints hints, Consumer<String> notices)
      throws IOException {
    if (InputFile.peek(in, Pchk.MARK.length()).equals(Pchk.MARK)) {
      return upright(Pchk.read(in), hints);
    }
    TextFormat format = TextFormat.of(TextLines.preview(in), InputFile.extension(file));
    var lines = new NumberLines(in);
    ParityCheckMatrix matrix = upright(readText(format, lines, hints, notices), hints);
    var remarks = new Remarks(lines);
    remarks.requireHeeded(matrix, hints);
    remarks.report(notices);
    return matrix;
  }

  private static ParityCheckMatrix readText(
      TextFormat format, NumberLines lines, CodeHints hints, Consumer<String> notices)
      throws IOException {
    if (hints.rowLists()) {
      return IndexLists.read(lines, format == TextFormat.SIZED_LISTS, notices);
    }
    if (!format.mayBeShifts() && (hints.lifting().isPresent() || hints.shifts().isPresent())) {
      notices.accept("The lifting size has no effect, because the file is no table of shifts.");
    }
    return switch (format) {
      case ALIST -> Alist.read(lines, notices);
      case QUASI_CYCLIC -> QuasiCyclic.read(lines, hints, notices);
      case DENSE -> DenseText.read(lines, notices);
      case SIZED_DENSE -> DenseText.readSized(lines, notices);
      case SIZED_LISTS -> IndexLists.read(lines, true, notices);
      case INDEX_PAIRS -> IndexPairs.read(lines, notices);
      case SHIFTS -> QuasiCyclic.readBare(lines, hints, notices);
      case BARE -> {
        // The text above the first row may give Z.
        lines.peek();
        Require.that(
            hints.lifting().isPresent()
                || new Remarks(lines).number(Shifts.LIFTING_NAMES).isPresent(),
            "this looks like each check's columns on a line, which %s reads; if it is a table of"
                + " shifts, give %s, and if its entries count edges, %s",
            Parameter.FORMAT.is("row-lists"),
            Parameter.LIFTING.is("Z"),
            Parameter.FORMAT.is("protograph"));
        yield QuasiCyclic.readBare(lines, hints, notices);
      }
    };
  }

  /**
   * Refuses a place or a format that cannot take a matrix of this size, without touching the file.
   */
  public static void requireWritable(Path file, long rows, long columns) {
    String extension = InputFile.extension(file);
    Require.that(
        WRITABLE.contains(extension) || WholeFile.isStream(file),
        "cannot write %s: the name must end in .%s",
        file,
        String.join(", .", WRITABLE));
    Require.that(
        !List.of("txt", "csv").contains(extension) || rows * columns <= DenseText.MOST_CELLS,
        "cannot write %s: a dense file holds at most %d entries; use .alist, .mtx or .mat",
        file,
        DenseText.MOST_CELLS);
    WholeFile.requireWritable(file);
  }

  /** An alist gets MacKay's zero padding. */
  public static void write(ParityCheckMatrix matrix, Path file) {
    write(matrix, file, true, "");
  }

  /**
   * {@code origin} is a line on where the matrix came from; Matrix Market and MAT have room for it.
   */
  public static void write(ParityCheckMatrix matrix, Path file, boolean padAlist, String origin) {
    requireWritable(file, matrix.rowCount(), matrix.columnCount());
    Require.that(
        !InputFile.extension(file).equals("qc") || matrix.quasiCyclic().isPresent(),
        "cannot write %s: this matrix is not made of shifted identity blocks; use .alist, or design"
            + " with %s",
        file,
        Parameter.STRUCTURE.is("qc"));
    Optional<Path> beside = fileBeside(matrix, file);
    Require.that(
        beside.isEmpty() || !WholeFile.isStream(file),
        "cannot write %s: this code's unsent columns need a file beside the matrix; name a file",
        file);
    beside.ifPresent(WholeFile::requireWritable);
    switch (InputFile.extension(file)) {
      case "qc" -> WholeFile.writeText(file, out -> QuasiCyclic.write(matrix, out));
      case "mat" -> WholeFile.write(file, out -> SparseMat.write(matrix, origin, out));
      case "mtx" -> WholeFile.writeText(file, out -> MatrixMarket.write(matrix, origin, out));
      case "txt" -> WholeFile.writeText(file, out -> DenseText.write(matrix, ' ', out));
      case "csv" -> WholeFile.writeText(file, out -> DenseText.write(matrix, ',', out));
      default -> WholeFile.writeText(file, out -> Alist.write(matrix, padAlist, out));
    }
    beside.ifPresentOrElse(
        path -> UnsentFile.write(matrix, path), () -> UnsentFile.deleteBeside(file));
  }

  /**
   * Where the punctured and shortened columns go, if there are any and the format has no room for
   * them.
   */
  public static Optional<Path> fileBeside(ParityCheckMatrix matrix, Path file) {
    return Optional.of(UnsentFile.beside(file))
        .filter(
            any ->
                matrix.transmittedLength() < matrix.columnCount()
                    && !List.of("qc", "mat", "mtx").contains(InputFile.extension(file)));
  }
}
