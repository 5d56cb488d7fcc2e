package org.ldpcfit.code.internal.format;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.internal.text.Require;

/**
 * The {@link Unsent} columns of a matrix whose format cannot hold them, in {@code FILE.unsent}. It
 * names its matrix by a digest, so that it cannot outlive it unnoticed, and its last line shows
 * that it is whole.
 */
final class UnsentFile {
  private static final String FORMAT = "ldpcfit-unsent";
  private static final String END = "end";

  private static final int MOST_BYTES = 1 << 26;

  private UnsentFile() {}

  static Path beside(Path file) {
    return file.resolveSibling(file.getFileName() + ".unsent");
  }

  static void write(ParityCheckMatrix matrix, Path file) {
    WholeFile.writeText(
        file,
        out -> {
          out.write(FORMAT + " 2\n" + digest(matrix) + "\n");
          Unsent.writeComments(matrix, '#', out);
          out.write(END + "\n");
        });
  }

  /**
   * The matrix with the columns of the file beside its own, if there is one. Either file may have
   * been gzipped or unpacked since they were written.
   */
  static ParityCheckMatrix read(
      Path matrixFile, ParityCheckMatrix matrix, Consumer<String> notices) {
    String name = String.valueOf(matrixFile.getFileName());
    String twin = name.matches("(?i).*\\.gz") ? name.substring(0, name.length() - 3) : name + ".gz";
    for (String owner : List.of(name, twin)) {
      for (String ending : List.of(".unsent", ".unsent.gz")) {
        Path file = matrixFile.resolveSibling(owner + ending);
        // A twin that is still there may hold another matrix.
        if (Files.isRegularFile(file)
            && (owner.equals(name)
                || !Files.exists(matrixFile.resolveSibling(twin))
                || names(file, matrix))) {
          ParityCheckMatrix whole = InputFile.read(file, in -> withColumns(lines(in), matrix));
          notices.accept("Read the unsent columns from " + file + ".");
          return whole;
        }
      }
    }
    return matrix;
  }

  private static boolean names(Path file, ParityCheckMatrix matrix) {
    return InputFile.read(file, UnsentFile::lines).contains(digest(matrix));
  }

  /** Version 1 had no last line, so there a line end is the only sign that the file is whole. */
  private static List<String> lines(BufferedInputStream in) throws IOException {
    var start = new ByteArrayInputStream(in.readNBytes(MOST_BYTES));
    String whole =
        IOUtils.toString(TextLines.decode(start)).replace('\ufeff', ' ').replace('\u00a0', ' ');
    boolean ended = whole.contains(FORMAT + " 1") && whole.matches("(?s).*\\R\\s*");
    return (ended ? whole + END : whole).lines().map(String::strip).toList();
  }

  private static ParityCheckMatrix withColumns(List<String> lines, ParityCheckMatrix matrix) {
    Require.that(
        lines.contains(FORMAT + " 1") || lines.contains(FORMAT + " 2"),
        "this is no %s file of version 1 or 2, or it is truncated; upgrade ldpcfit, or write the"
            + " matrix again",
        FORMAT);
    Require.that(lines.contains(END), "it is truncated; copy it again, or write the matrix again");
    Require.that(
        lines.contains(digest(matrix)),
        "it belongs to another matrix than the one beside it; delete it, or write both again");
    ParityCheckMatrix whole = Unsent.readComments(lines, matrix);
    Require.that(
        whole.transmittedLength() < whole.columnCount(),
        "it names no columns, so it may be truncated");
    return whole;
  }

  /** That of an earlier matrix of this name. */
  static void deleteBeside(Path matrixFile) {
    Path file = beside(matrixFile);
    try {
      if (Files.isRegularFile(file)
          && InputFile.read(file, in -> InputFile.peek(in, FORMAT.length())).equals(FORMAT)) {
        Files.delete(file);
      }
    } catch (IOException failed) {
      throw new BadInputException("cannot delete %s (%s)", file, WholeFile.reason(failed));
    }
  }

  private static String digest(ParityCheckMatrix matrix) {
    return "matrix " + matrix.withPunctured(new BitSet()).withShortened(new BitSet()).fingerprint();
  }
}
