package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.format.CodeFiles;
import org.ldpcfit.code.format.CodeHints;
import org.ldpcfit.se.Require;
import org.ldpcfit.workflow.Construction;
import org.ldpcfit.workflow.DesignFile;
import picocli.CommandLine.Option;

/** Reads a code file, with the flags that say what the file does not. */
public final class CodeReader {
  @Option(names = "--transpose", description = "The code file has rows and columns exchanged.")
  private boolean transpose;

  @Option(
      names = "--format",
      paramLabel = "row-lists",
      description = "The code file lists the columns of one check on each line.")
  private @Nullable String format;

  public ParityCheckMatrix read(Path file, OptionalInt lifting, Console console) {
    Require.that(
        format == null || format.equals("row-lists"),
        "--format: only row-lists must be named; the content tells every other format");
    if (DesignFile.isDesign(file)) {
      DesignFile design = DesignFile.read(file);
      Require.that(
          design.informationBits().isPresent(),
          "%s is no matrix; build one from a design with 'ldpcfit construct'",
          file);
      return Construction.of(design).build(console.progress()).matrix();
    }
    return CodeFiles.read(file, new CodeHints(transpose, lifting, format != null), console::say);
  }
}
