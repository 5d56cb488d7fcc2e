package org.ldpcfit.io;

import static org.ldpcfit.io.StackAxes.Role.DRAW;
import static org.ldpcfit.io.StackAxes.Role.DROP;
import static org.ldpcfit.io.StackAxes.Role.PART;
import static org.ldpcfit.io.StackAxes.Role.RECEIVE;
import static org.ldpcfit.io.StackAxes.Role.TRANSMIT;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ldpcfit.io.internal.array.StoredArray;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.channel.ChannelMatrix;
import org.ldpcfit.se.internal.channel.ChannelStack;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * Turns an array of three or more dimensions into a stack of channels, or into a matrix if it has
 * one draw.
 */
final class StackReader {
  /** So that summing the paths cannot take long. */
  private static final double MOST_NUMBERS = 4.0 * ChannelStack.MOST_ENTRIES;

  private final StoredArray array;
  private final StackAxes axes;
  private final ChannelStack.Source source;
  private boolean complex;

  /** Takes one part of an entry, to add to what is there. */
  @FunctionalInterface
  private interface Target {
    void add(int draw, int row, int column, boolean imaginary, double value);
  }

  StackReader(StoredArray array, ChannelStack.Source source) {
    this.array = array;
    this.source = source;
    axes =
        source.axes().isEmpty()
            ? StackAxes.usual(array)
            : StackAxes.parse(source.axes(), array.shape());
  }

  Channel read(Consumer<String> notices) throws IOException {
    return axes.count(DRAW) == 1 && !axes.hasDrops() ? matrix(notices) : stack(notices);
  }

  private ChannelMatrix matrix(Consumer<String> notices) throws IOException {
    ChannelFiles.requireMatrixSize(axes.count(RECEIVE), axes.count(TRANSMIT));
    int columns = (int) axes.count(TRANSMIT);
    double[] entries = new double[2 * (int) axes.count(RECEIVE) * columns];
    fill(
        (draw, row, column, imaginary, value) ->
            entries[2 * (row * columns + column) + (imaginary ? 1 : 0)] += value);
    if (array.rank() > 2) {
      notices.accept(taken() + ".");
    }
    return ChannelMatrix.of((int) axes.count(RECEIVE), columns, entries);
  }

  private ChannelStack stack(Consumer<String> notices) throws IOException {
    ChannelStack.Builder builder;
    try {
      builder =
          new ChannelStack.Builder(axes.count(RECEIVE), axes.count(TRANSMIT), axes.matrices());
    } catch (BadInputException refused) {
      requireCertainAxes();
      throw new BadInputException("as %s it is %s, but %s", axes.names(), axes.reading(), refused);
    }
    if (axes.hasDrops()) {
      builder.inDrops((int) axes.count(DROP));
    }
    fill(builder::add);
    requireCertainAxes();
    ChannelStack stack = builder.build(source);
    notices.accept(taken() + ".");
    if (stack.guards() > 0) {
      notices.accept(
          Text.format("Left out %d guard subcarrier(s), which are all zeros.", stack.guards()));
    }
    if (stack.blockedDrops() > 0) {
      notices.accept(
          Text.format(
              "%d drop(s) are all zeros. A codeword that meets one is lost; the limit and the"
                  + " threshold pool the others.",
              stack.blockedDrops()));
    }
    return stack;
  }

  /** Every figure depends on the order of the axes, so it is never guessed. */
  private void requireCertainAxes() {
    if (!source.axes().isEmpty() || array.origin() == StoredArray.Origin.TEXT) {
      return;
    }
    StackAxes likely = StackAxes.likely(array, !complex);
    boolean many = array.shape().size() > (array.origin() == StoredArray.Origin.CELLS ? 4 : 3);
    if (many
        || likely.count(PART) == 2
        || (axes.hasFewDraws() && likely.entries() < axes.entries())) {
      throw new BadInputException(
          "the axes of %s have several readings, so name them. It is likely %s, which is %s%s. A"
              + " codeword meets one index of a drop axis and all of a draw axis; part holds real"
              + " and imaginary parts, and a path axis is added up",
          array.description(),
          Parameter.AXES.is(likely.names()),
          likely.reading(),
          likely.equals(axes)
              ? ""
              : Message.of("; %s would be %s", Parameter.AXES.is(axes.names()), axes.reading()));
    }
  }

  private String taken() {
    return Text.format(
        "Took the axes of %s as %s: %s", array.description(), axes.names(), axes.reading());
  }

  private void fill(Target target) throws IOException {
    Require.that(
        array.size() <= MOST_NUMBERS,
        "it has more than the limit of %.0f numbers; keep every few draws",
        MOST_NUMBERS);
    IntUnaryOperator draw = index(DRAW);
    IntUnaryOperator drop = index(DROP);
    int draws = (int) axes.count(DRAW);
    IntUnaryOperator row = index(RECEIVE);
    IntUnaryOperator column = index(TRANSMIT);
    IntUnaryOperator part = index(PART);
    array
        .entries()
        .readInto(
            (position, imaginary, value) -> {
              if (!Double.isFinite(value)) {
                throw new BadInputException(
                    "the entry at %s, counted from 1, is NaN or infinite",
                    IntStream.range(0, array.shape().size())
                        .mapToObj(axis -> String.valueOf(array.index(position, axis) + 1))
                        .collect(Collectors.joining(", ", "(", ")")));
              }
              complex |= imaginary && value != 0;
              int at = (int) position;
              target.add(
                  drop.applyAsInt(at) * draws + draw.applyAsInt(at),
                  row.applyAsInt(at),
                  column.applyAsInt(at),
                  imaginary || part.applyAsInt(at) == 1,
                  value);
            });
    Require.that(
        !complex || axes.count(PART) == 1, "its numbers are complex, so no axis holds their parts");
  }

  /** From a position in the file to its index along all axes of one role. */
  private IntUnaryOperator index(StackAxes.Role role) {
    int[] sides =
        Arrays.stream(axes.axes(role)).map(axis -> array.shape().get(axis).intValue()).toArray();
    int[] strides = Arrays.stream(axes.axes(role)).map(axis -> (int) array.stride(axis)).toArray();
    return at -> {
      int index = 0;
      for (int axis = 0; axis < sides.length; axis++) {
        index = index * sides[axis] + at / strides[axis] % sides[axis];
      }
      return index;
    };
  }
}
