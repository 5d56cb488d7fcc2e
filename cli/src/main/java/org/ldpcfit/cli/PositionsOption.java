package org.ldpcfit.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.io.internal.WholeFile;
import picocli.CommandLine.Option;

/** The flag that exports where the information bits sit. */
final class PositionsOption {
  @Option(
      names = "--positions",
      paramLabel = "FILE",
      description = "Write the information bits' columns, from 1, one a line.")
  private @Nullable Path file;

  void requireWritable(Console console) {
    console.requireOutput("--positions", file);
  }

  void write(Supplier<Encoder> encoder) {
    if (file != null) {
      WholeFile.writeText(
          file,
          out ->
              out.write(
                  Arrays.stream(encoder.get().informationPositions())
                      .mapToObj(column -> (column + 1) + "\n")
                      .collect(Collectors.joining())));
    }
  }
}
