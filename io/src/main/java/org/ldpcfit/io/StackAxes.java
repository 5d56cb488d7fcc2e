package org.ldpcfit.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.io.internal.array.StoredArray;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.internal.text.Text;

/** What each axis of an array counts. */
record StackAxes(List<Long> shape, List<Role> roles) {
  private static final String MATLAB_ORDER = "receive,transmit,draw";
  private static final String NUMPY_ORDER = "draw,receive,transmit";

  /** Antennas, draws and drops may span several axes. The paths of a delay line are added up. */
  enum Role {
    RECEIVE("receive|rx"),
    TRANSMIT("transmit|tx"),
    DRAW("draws?"),
    DROP("drops?"),
    PART("parts?"),
    PATH("paths?");

    private final String names;

    Role(String names) {
      this.names = names;
    }
  }

  static StackAxes usual(StoredArray array) {
    return parse(
        array.origin() == StoredArray.Origin.MATLAB || array.origin() == StoredArray.Origin.CELLS
            ? MATLAB_ORDER
            : NUMPY_ORDER,
        array.shape());
  }

  /** A name for each axis, or three names, of which {@code draw} stands for all further axes. */
  static StackAxes parse(String text, List<Long> shape) {
    List<String> names = List.of(text.toLowerCase(Locale.ROOT).strip().split("\\s*,\\s*", -1));
    List<Role> roles =
        new ArrayList<>(
            names.stream()
                .flatMap(
                    name -> Arrays.stream(Role.values()).filter(role -> name.matches(role.names)))
                .toList());
    Require.that(
        roles.size() == names.size()
            && roles.contains(Role.RECEIVE)
            && roles.contains(Role.TRANSMIT)
            && Collections.frequency(roles, Role.PART) <= 1,
        "the axes must name receive and transmit, and else draw, drop, path or one part, as in %s;"
            + " not '%s'",
        NUMPY_ORDER,
        text);
    if (roles.size() == 3 && shape.size() > 3 && roles.contains(Role.DRAW)) {
      roles.addAll(roles.indexOf(Role.DRAW), Collections.nCopies(shape.size() - 3, Role.DRAW));
    }
    // MATLAB drops trailing axes of length 1, so a single draw may have no axis.
    if (roles.size() == shape.size() + 1
        && (shape.size() == 2 || roles.get(shape.size()) == Role.DRAW)
        && roles.contains(Role.DRAW)) {
      roles.remove(roles.lastIndexOf(Role.DRAW));
    }
    Require.that(
        roles.size() == shape.size(),
        "it has %d dimensions, but %d axes are named",
        shape.size(),
        names.size());
    var axes = new StackAxes(shape, roles);
    Require.that(
        !roles.contains(Role.PART) || axes.count(Role.PART) == 2,
        "the axis of real and imaginary parts must have length 2, not %d",
        axes.count(Role.PART));
    return axes;
  }

  int[] axes(Role role) {
    return IntStream.range(0, shape.size()).filter(axis -> roles.get(axis) == role).toArray();
  }

  long count(Role role) {
    return (long) Arrays.stream(axes(role)).mapToDouble(shape::get).reduce(1, (a, b) -> a * b);
  }

  boolean hasDrops() {
    return roles.contains(Role.DROP);
  }

  long matrices() {
    return (long) ((double) count(Role.DROP) * count(Role.DRAW));
  }

  /**
   * Whether there are fewer draws than antennas at one end, as when the axes are in another order.
   */
  boolean hasFewDraws() {
    return count(Role.DRAW) < largerSide();
  }

  /** A usual order that gives fewer antennas than this one, if there is one. */
  Optional<StackAxes> likelier() {
    return Stream.of(MATLAB_ORDER, NUMPY_ORDER, "receive,draw,transmit")
        .map(order -> parse(order, shape))
        .min(Comparator.comparingLong(StackAxes::largerSide))
        .filter(other -> other.largerSide() < largerSide() && hasFewDraws());
  }

  private long largerSide() {
    return Math.max(count(Role.RECEIVE), count(Role.TRANSMIT));
  }

  String names() {
    return roles.stream()
        .map(role -> role.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(","));
  }

  String reading() {
    return Text.format(
        "%s%d draws of %d receive and %d transmit antennas%s",
        hasDrops() ? count(Role.DROP) + " drops, each with " : "",
        count(Role.DRAW),
        count(Role.RECEIVE),
        count(Role.TRANSMIT),
        count(Role.PATH) > 1
            ? ", each the sum of " + count(Role.PATH) + " paths, as at the centre frequency"
            : "");
  }
}
