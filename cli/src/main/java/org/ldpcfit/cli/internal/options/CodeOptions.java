package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A code file, and how to read it. */
public final class CodeOptions {
  @Parameters(
      paramLabel = "CODE",
      description =
          "A parity-check matrix: alist, .qc, Matrix Market, MAT, NumPy or dense text; a design"
              + " file; or 5g.")
  public Path file = Path.of("");

  @Mixin public SizeOptions source = new SizeOptions();

  public ParityCheckMatrix read(Console console) {
    return source.matrix(file, console);
  }
}
