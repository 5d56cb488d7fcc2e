package org.ldpcfit.cli;

import java.nio.file.Path;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.format.CodeFiles;
import org.ldpcfit.io.internal.InputFile;
import org.ldpcfit.se.internal.Require;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A code file, and how to read it. */
final class CodeOptions {
  @Parameters(
      paramLabel = "CODE",
      description = "A parity-check matrix: .alist, .mtx, .mat, .qc, .txt or .csv.")
  Path file = Path.of("");

  @Option(names = "--transpose", description = "The file has rows and columns exchanged.")
  private boolean transpose;

  ParityCheckMatrix read() {
    return read(file, transpose);
  }

  static ParityCheckMatrix read(Path file, boolean transpose) {
    Require.that(
        !InputFile.extension(file).equals("json"),
        "%s is no matrix; build one from a design with 'ldpcfit construct'",
        file);
    return transpose ? CodeFiles.readTransposed(file) : CodeFiles.read(file);
  }
}
