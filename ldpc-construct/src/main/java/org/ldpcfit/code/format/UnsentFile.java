package org.ldpcfit.code.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Require;

/**
 * The {@link Unsent} columns of a matrix whose format cannot hold them, in {@code FILE.unsent}. It
 * names its matrix by a digest, so that it cannot outlive it unnoticed.
 */
final class UnsentFile {
  private static final String FORMAT = "ldpcfit-unsent 1";
  private static final int MOST_LINES = 100;

  private UnsentFile() {}

  static Path beside(Path file) {
    return file.resolveSibling(file.getFileName() + ".unsent");
  }

  static void write(ParityCheckMatrix matrix, Path file) {
    WholeFile.writeText(
        file,
        out -> {
          out.write(FORMAT + "\n" + digest(matrix) + "\n");
          Unsent.writeComments(matrix, '#', out);
        });
  }

  /** The matrix with the columns of the file beside its own, if there is one. */
  static ParityCheckMatrix read(
      Path matrixFile, ParityCheckMatrix matrix, Consumer<String> notices) {
    Path file = beside(matrixFile);
    return !Files.isRegularFile(file)
        ? matrix
        : InputFile.read(
            file,
            in -> {
              var text = new TextLines(in);
              List<String> lines = new ArrayList<>();
              for (String line = text.next();
                  line != null && lines.size() < MOST_LINES;
                  line = text.next()) {
                lines.add(line.strip());
              }
              Require.that(
                  lines.contains(FORMAT),
                  "this is no %s file; upgrade ldpcfit, or delete it",
                  FORMAT);
              Require.that(
                  lines.contains(digest(matrix)),
                  "it belongs to another matrix than the one beside it; delete it, or write both"
                      + " again");
              ParityCheckMatrix whole = Unsent.readComments(lines, matrix);
              Require.that(
                  whole.transmittedLength() < whole.columnCount(),
                  "it names no columns, so it may be truncated");
              notices.accept("Read the unsent columns from " + file + ".");
              return whole;
            });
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
