package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.format.CodeFiles;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.io.internal.file.OutputFile;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.internal.store.Header;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how a matrix is written. */
public final class ExportOptions {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description =
          ".alist, .qc, .mtx, .mat, .txt or .csv; add .gz to compress. In convert, .tex gives a"
              + " table of the degrees.")
  private Path out = Path.of("");

  @Option(names = "--unpadded", description = "Write an alist without zero padding.")
  private boolean unpadded;

  @Option(
      names = "--information-first",
      description = "Put the information bits first and an invertible parity part last.")
  private boolean informationFirst;

  @Mixin private PositionsOption positions = new PositionsOption();

  public void requireWritable(long rows, long columns, Console console) {
    console.requireOutput("--out", out);
    Flags.check("--out", () -> CodeFiles.requireWritable(out, rows, columns));
    positions.requireWritable(console);
  }

  /** The file, if it is to be a table for LaTeX. */
  public Optional<Path> latex(Console console) {
    console.requireOutput("--out", out);
    return Optional.of(out).filter(OutputFile::isLatex);
  }

  public void sayIgnored(Console console) {
    if (!out.toString().matches("(?i).*\\.alist(\\.gz)?")) {
      console.sayIgnored("only an alist file has padding", "--unpadded");
    }
  }

  /** Refuses a .qc file for a matrix that will have no blocks. */
  public void requireStructure(boolean quasiCyclic) {
    Require.that(
        quasiCyclic || !out.toString().matches("(?i).*\\.qc(\\.gz)?"),
        "--out: PEG's matrices are not quasi-cyclic; use .alist, or design with --structure qc");
  }

  /** Returns the matrix as it was written; its positions are written by {@link #writePositions}. */
  public ParityCheckMatrix write(ParityCheckMatrix matrix, long seed, Console console) {
    ParityCheckMatrix ordered = informationFirst ? Encoder.of(matrix).informationFirst() : matrix;
    CodeFiles.write(ordered, out, !unpadded, Header.origin(console.command(), seed));
    if (ordered.transmittedLength() < ordered.columnCount()) {
      console.note(
          "%d of the %d columns are punctured or shortened. %s, which ldpcfit reads back; other"
              + " programs need to be told, or they will send every column.",
          ordered.columnCount() - ordered.transmittedLength(),
          ordered.columnCount(),
          CodeFiles.fileBeside(ordered, out)
              .map(file -> "They are listed in " + file)
              .orElse("The file names them"));
    }
    return ordered;
  }

  public void writePositions(Supplier<Encoder> encoder) {
    positions.write(encoder);
  }
}
