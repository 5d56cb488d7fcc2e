package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.format.CodeFiles;
import org.ldpcfit.se.Require;
import org.ldpcfit.workflow.Construction;
import org.ldpcfit.workflow.DesignFile;
import picocli.CommandLine.Option;

/** Reads a code file, with the flag that says which way round it is stored. */
public final class CodeReader {
  @Option(names = "--transpose", description = "The code file has rows and columns exchanged.")
  private boolean transpose;

  public ParityCheckMatrix read(Path file, Console console) {
    if (DesignFile.isDesign(file)) {
      DesignFile design = DesignFile.read(file);
      Require.that(
          design.informationBits().isPresent(),
          "%s is no matrix; build one from a design with 'ldpcfit construct'",
          file);
      return Construction.of(design).build(console.progress()).matrix();
    }
    return CodeFiles.read(file, transpose, console::say);
  }
}
