package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.io.ChannelFiles;
import org.ldpcfit.io.internal.array.ArrayName;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.internal.channel.ChannelMatrix;
import org.ldpcfit.se.internal.channel.ChannelStack;
import org.ldpcfit.se.internal.channel.SparseChannel;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;
import picocli.CommandLine.Option;

/** The flags that take a channel from a user's file. */
final class MeasuredOptions {
  @Option(
      names = "--matrix",
      paramLabel = "FILE[:name]",
      description =
          "Your channel matrix, or a stack of them: MAT, HDF5, NumPy, Matrix Market, CSV or text.")
  private @Nullable Path matrix;

  @Option(names = "--precoder", description = "Send --matrix through a random precoder.")
  private boolean precoder;

  @Option(names = "--no-precoder", description = "Send --matrix as it is (default).")
  private boolean noPrecoder;

  @Option(
      names = "--axes",
      paramLabel = "ORDER",
      description =
          "A stack's axes, from receive, transmit, draw, drop, part and path; a codeword meets one"
              + " drop. Default for three axes: receive,transmit,draw in MAT, and"
              + " draw,receive,transmit in NumPy and HDF5.")
  private String axes = "";

  @Option(
      names = "--power-control",
      description = "Scale each stream of --matrix to the same mean power.")
  private boolean powerControl;

  @Option(
      names = "--singular-values",
      paramLabel = "FILE[:name]",
      description = "Your channel's singular values: a row or a column.")
  private @Nullable Path singularValues;

  boolean given() {
    return matrix != null || singularValues != null;
  }

  /** The flags that apply to the chosen kind of file; the first is the one that chose it. */
  List<String> applicable() {
    return matrix != null
        ? List.of("--matrix", "--precoder", "--no-precoder", "--axes", "--power-control")
        : List.of("--singular-values", "--antennas");
  }

  /** {@code namesStreams} is whether a flag counts the streams of the whole matrix. */
  Channel channel(@Nullable Integer antennas, boolean namesStreams, Console console) {
    Require.that(!precoder || !noPrecoder, "give either --precoder or --no-precoder");
    return matrix != null
        ? ofMatrix(ArrayName.of(matrix), !precoder && !namesStreams, console)
        : ofValues(Objects.requireNonNull(singularValues), antennas, console);
  }

  private Channel ofMatrix(ArrayName name, boolean inGroups, Console console) {
    var source =
        new ChannelStack.Source(name.file().toString(), name.variable(), axes, powerControl);
    Channel channel =
        Flags.of(
            "--matrix",
            () ->
                inGroups
                    ? ChannelFiles.readInGroups(source, console::quote)
                    : ChannelFiles.read(source, console::quote));
    String size = channel.antennas() + " antennas";
    if (channel instanceof ChannelStack stack) {
      describe(stack.count() + " matrices of " + size, stack.summary().normalisationDb(), console);
    } else if (channel instanceof SparseChannel sparse) {
      describe(
          (sparse.samples() > 1 ? sparse.samples() + " sparse drops of " : "a sparse matrix of ")
              + size,
          sparse.normalisationDb(),
          console);
    } else {
      describe("a matrix of " + size, ((ChannelMatrix) channel).normalisationDb(), console);
    }
    return precoder ? channel.precoded() : channel;
  }

  private void describe(String what, double gainDb, Console console) {
    console.note(
        "Read %s, and scaled %s so that tr(A'A)/N = 1.",
        what,
        powerControl
            ? "each stream to the same mean power"
            : Text.format("the power by %+.2f dB", gainDb));
  }

  private static Channel ofValues(Path file, @Nullable Integer antennas, Console console) {
    double[] values =
        Flags.of("--singular-values", () -> ChannelFiles.readSingularValues(file, console::quote));
    Channel.Measured channel =
        Channel.ofSingularValues(Objects.requireNonNullElse(antennas, values.length), values);
    console.note(
        "Read %d singular values, and scaled their power by %+.2f dB so that tr(A'A)/N = 1.",
        values.length, channel.normalisationDb());
    return channel;
  }
}
