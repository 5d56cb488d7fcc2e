package org.ldpcfit.cli.internal.options;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.code.format.CodeHints;
import org.ldpcfit.se.Require;
import org.ldpcfit.workflow.code.CodeReader;
import org.ldpcfit.workflow.code.CodeSize;
import org.ldpcfit.workflow.code.SavedDesign;
import picocli.CommandLine.Option;

/** The flags that say what a code file does not. */
public final class FormatOptions {
  @Option(names = "--transpose", description = "The code file has rows and columns exchanged.")
  private boolean transpose;

  @Option(
      names = "--format",
      paramLabel = "row-lists",
      description = "The code file lists the columns of one check on each line.")
  private @Nullable String format;

  public CodeReader reader(CodeSize size, Optional<SavedDesign> design, Console console) {
    Require.that(
        format == null || format.equals("row-lists"),
        "--format: only row-lists must be named; the content tells every other format");
    return new CodeReader(
        new CodeHints(transpose, size.lifting(), format != null), size, design, console::say);
  }
}
