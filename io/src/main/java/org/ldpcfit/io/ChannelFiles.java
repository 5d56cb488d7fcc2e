package org.ldpcfit.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOFunction;
import org.ldpcfit.io.internal.array.ArrayFile;
import org.ldpcfit.io.internal.array.ArrayName;
import org.ldpcfit.io.internal.array.StoredArray;
import org.ldpcfit.io.internal.array.TextMatrix;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.internal.channel.ChannelMatrix;
import org.ldpcfit.se.internal.channel.ChannelStack;
import org.ldpcfit.se.internal.channel.SparseChannel;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * A user's channel from a MAT, HDF5, NumPy, Matrix Market, CSV or text file. The content tells the
 * format. Rows are receive antennas.
 */
public final class ChannelFiles {
  /** The usual orders of a stack's axes. */
  public static final String MATLAB_AXES = "receive,transmit,draw";

  public static final String NUMPY_AXES = "draw,receive,transmit";

  private ChannelFiles() {}

  /**
   * A {@link ChannelStack} if the array has three or more dimensions and several draws, and else a
   * {@link ChannelMatrix}, either without a precoder. A large sparse one stays a {@link
   * SparseChannel}. Without axes, a MAT file is read as receive, transmit, draw, and a NumPy or
   * HDF5 file as draw, receive, transmit. A shape that leaves doubt of that is refused.
   */
  public static Channel read(ChannelStack.Source source, Consumer<String> notices) {
    return readArray(
        new ArrayName(Path.of(source.file()), source.variable()),
        ChannelFiles::requireMatrixSize,
        notices,
        array -> {
          if (SparseReader.takes(array, source)) {
            return SparseReader.read(array, source);
          }
          Channel channel =
              source.axes().isEmpty() && array.shape().size() < 3
                  ? matrix(array)
                  : new StackReader(array, source).read(notices);
          return source.powerControl() && channel instanceof ChannelMatrix matrix
              ? matrix.powerControlled()
              : channel;
        });
  }

  /** A matrix or a stack, to be sent as it is. {@link Channel#precoded} adds a random precoder. */
  public static Channel read(Path file) {
    return read(file, "");
  }

  /** The same with its axes named, as in {@code "drop,receive,transmit,draw"}. */
  public static Channel read(Path file, String axes) {
    ArrayName name = ArrayName.of(file);
    return readInGroups(
        new ChannelStack.Source(name.file().toString(), name.variable(), axes, false),
        notice -> {});
  }

  /**
   * Here a matrix whose streams fall into groups that do not interfere is the stack of those
   * groups.
   */
  public static Channel readInGroups(ChannelStack.Source source, Consumer<String> notices) {
    Channel channel = read(source, notices);
    if (!(channel instanceof ChannelMatrix matrix)) {
      return channel;
    }
    Optional<ChannelStack> groups = matrix.asStackOfGroups(source);
    groups.ifPresent(
        stack -> {
          int dead = matrix.transmitAntennas() - stack.count() * stack.transmitAntennas();
          notices.accept(
              Text.format(
                  "The streams of this matrix, of %s antennas, fall into %d groups that do not"
                      + " interfere, so it is taken as the stack of those groups. Its power was"
                      + " scaled by %+.2f dB first.%s",
                  matrix.antennas(),
                  stack.count(),
                  matrix.normalisationDb(),
                  dead == 0
                      ? ""
                      : Text.format(
                          " Left out %d streams that are all zeros, as on guard subcarriers.",
                          dead)));
        });
    return groups.isPresent() ? groups.get() : matrix;
  }

  /**
   * One row or one column, as it stands in the file. {@code notices} hears what was picked or left
   * out.
   */
  public static double[] readSingularValues(Path file, Consumer<String> notices) {
    return readArray(
        ArrayName.of(file), ChannelFiles::requireVectorSize, notices, ChannelFiles::singularValues);
  }

  /** Text has no header that states its size, so {@code textLimit} watches it grow. */
  private static <T> T readArray(
      ArrayName name,
      TextMatrix.SizeLimit textLimit,
      Consumer<String> notices,
      IOFunction<StoredArray, T> reading) {
    return ArrayFile.read(
        name,
        arrays -> reading.apply(arrays.pick(notices)),
        in -> reading.apply(TextMatrix.read(new TextLines(in), textLimit, notices)));
  }

  private static ChannelMatrix matrix(StoredArray stored) throws IOException {
    StoredArray array = stored.asMatrix();
    requireMatrixSize(array.shape().get(0), array.shape().get(1));
    return ChannelMatrix.of(
        array.shape().get(0).intValue(), array.shape().get(1).intValue(), array.values());
  }

  private static double[] singularValues(StoredArray stored) throws IOException {
    StoredArray array = stored.asMatrix();
    requireVectorSize(array.shape().get(0), array.shape().get(1));
    double[] parts = array.values();
    double[] values = new double[parts.length / 2];
    for (int i = 0; i < values.length; i++) {
      values[i] = parts[2 * i];
      Require.that(
          values[i] >= 0 && parts[2 * i + 1] == 0,
          "value %d is negative or complex, so it is no singular value",
          i + 1);
    }
    Require.that(
        Arrays.stream(values).anyMatch(value -> value > 0), "all singular values are zero");
    return values;
  }

  static void requireMatrixSize(long rows, long columns) {
    Require.that(
        Math.max(rows, columns) <= ChannelMatrix.LARGEST_SIDE,
        "a matrix may have at most %d rows and columns; save a larger one as a sparse matrix, or"
            + " give its singular values",
        ChannelMatrix.LARGEST_SIDE);
  }

  private static void requireVectorSize(long rows, long columns) {
    Require.that(
        Math.min(rows, columns) <= 1,
        "singular values must be one row or one column; if a comma is the decimal mark here, use"
            + " points");
    Require.that(
        Math.max(rows, columns) <= Channel.MOST_ANTENNAS,
        "there may be at most %d singular values",
        Channel.MOST_ANTENNAS);
  }
}
