package org.ldpcfit.cli.internal.options;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.code.internal.format.CodeHints;
import org.ldpcfit.code.internal.format.ShiftRule;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.internal.code.CodeReader;
import org.ldpcfit.workflow.internal.code.CodeSize;
import org.ldpcfit.workflow.internal.code.SavedDesign;
import picocli.CommandLine.Option;

/** The flags that say what a code file does not. */
public final class FormatOptions {
  @Option(names = "--transpose", description = "The code file has rows and columns exchanged.")
  private boolean transpose;

  @Option(
      names = "--no-transpose",
      description =
          "The code file is meant to have more rows than columns: its checks are redundant.")
  private boolean noTranspose;

  @Option(
      names = "--shifts",
      paramLabel = "RULE",
      description =
          "Bring a table's shifts under Z: modulo, as 5G does, or scaled:Z0, as WiMAX does from Z0"
              + " = 96.")
  private @Nullable String shifts;

  @Option(
      names = "--format",
      paramLabel = "KIND",
      description =
          "row-lists: the code file lists the columns of one check on each line. protograph: its"
              + " entries count edges.")
  private @Nullable String format;

  @Option(
      names = "--punctured",
      paramLabel = "RANGES",
      description = "Columns of the code file that are not sent, from 1, such as 1-128.")
  private String punctured = "";

  public CodeReader reader(CodeSize size, Optional<SavedDesign> design, Console console) {
    Require.that(
        format == null || List.of("row-lists", "protograph").contains(format),
        "--format: only row-lists and protograph must be named; the content tells every other"
            + " format");
    Require.that(!transpose || !noTranspose, "give either --transpose or --no-transpose");
    return new CodeReader(
        new CodeHints(
            transpose
                ? CodeHints.Orientation.TRANSPOSED
                : noTranspose ? CodeHints.Orientation.AS_STORED : CodeHints.Orientation.UNSTATED,
            size.lifting(),
            Optional.ofNullable(shifts)
                .map(rule -> Flags.of("--shifts", () -> ShiftRule.parse(rule))),
            "row-lists".equals(format),
            "protograph".equals(format),
            punctured),
        size,
        design,
        console::say);
  }
}
