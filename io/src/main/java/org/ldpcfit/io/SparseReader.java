package org.ldpcfit.io;

import java.io.IOException;
import org.ldpcfit.io.internal.array.StoredArray;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.channel.ChannelMatrix;
import org.ldpcfit.se.internal.channel.ChannelStack;
import org.ldpcfit.se.internal.channel.SparseChannel;
import org.ldpcfit.se.internal.text.Require;

/** Keeps a large sparse matrix sparse, and makes drops of several. */
final class SparseReader {
  private SparseReader() {}

  /** Named axes ask for a stack or a full matrix, where the size allows one. */
  static boolean takes(StoredArray array, ChannelStack.Source source) {
    if (!array.sparse() || array.shape().size() < 2 || array.shape().size() > 3) {
      return false;
    }
    long columns = array.shape().get(rowAxis(array) + 1);
    long side = Math.max(array.shape().get(rowAxis(array)), columns);
    return (source.axes().isEmpty() && columns > SparseChannel.SMALL_SIDE)
        || side
            > (array.shape().size() == 2 ? ChannelMatrix.LARGEST_SIDE : ChannelStack.LARGEST_SIDE);
  }

  /** MATLAB's cells are the last axis, and NumPy's drops the first. */
  private static int rowAxis(StoredArray array) {
    return array.shape().size() == 3 && !array.columnMajor() ? 1 : 0;
  }

  static Channel read(StoredArray array, ChannelStack.Source source) throws IOException {
    int row = rowAxis(array);
    String order =
        array.shape().size() == 2
            ? "receive,transmit"
            : row == 0 ? "receive,transmit,drop" : "drop,receive,transmit";
    Require.that(
        Parameter.AXES,
        source.axes().isEmpty() || source.axes().equals(order),
        "so large a sparse array is always read as %s; save it that way",
        order);
    long rows = array.shape().get(row);
    long columns = array.shape().get(row + 1);
    long count = array.shape().size() == 2 ? 1 : array.shape().get(2 - 2 * row);
    var builder = new SparseChannel.Builder(rows, columns, count);
    long rowStride = array.stride(row);
    long columnStride = array.stride(row + 1);
    array
        .entries()
        .readInto(
            (at, imaginary, value) ->
                builder.add(
                    (int) (at / (rows * columns)),
                    (int) (at / rowStride % rows),
                    (int) (at / columnStride % columns),
                    imaginary,
                    value));
    SparseChannel given = builder.build();
    SparseChannel channel = source.powerControl() ? given.powerControlled() : given;
    return channel.suitsAFullMatrix() ? channel.inFull() : channel;
  }
}
