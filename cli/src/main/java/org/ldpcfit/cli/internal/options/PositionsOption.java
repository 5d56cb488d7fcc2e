package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.io.internal.signal.WordFile;
import picocli.CommandLine.Option;

/** The flag that exports where the information bits sit. */
public final class PositionsOption {
  @Option(
      names = "--positions",
      paramLabel = "FILE",
      description = "Write the information bits' columns, from 1, one a line.")
  private @Nullable Path file;

  public void requireWritable(Console console) {
    console.requireOutput("--positions", file);
  }

  public void write(Supplier<Encoder> encoder) {
    if (file != null) {
      WordFile.writePositions(encoder.get().informationPositions(), file);
    }
  }
}
