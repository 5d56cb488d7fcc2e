package org.ldpcfit.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ldpcfit.io.internal.array.StoredArray;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/** What each axis of an array counts. */
record StackAxes(List<Long> shape, List<Role> roles) {
  private static final int THINNEST = 8;
  private static final String SIONNA_ORDER = "drop,drop,receive,transmit,transmit,draw,draw";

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
        isMatlabs(array) ? ChannelFiles.MATLAB_AXES : ChannelFiles.NUMPY_AXES, array.shape());
  }

  private static boolean isMatlabs(StoredArray array) {
    return array.origin() == StoredArray.Origin.MATLAB
        || array.origin() == StoredArray.Origin.CELLS;
  }

  /**
   * The antennas are two neighbouring axes, the smallest such pair. Of several further axes, the
   * one that the file's tool counts slowest is taken for the drops.
   *
   * @param real whether the numbers are, so that an axis of length 2 may hold their parts
   */
  static StackAxes likely(StoredArray array, boolean real) {
    List<Long> shape = array.shape();
    if (shape.size() == SIONNA_ORDER.split(",", -1).length) {
      return parse(
          shape.get(0) * shape.get(1) > 1 ? SIONNA_ORDER : SIONNA_ORDER.replace("drop", "draw"),
          shape);
    }
    List<Role> roles = new ArrayList<>(Collections.nCopies(shape.size(), Role.DRAW));
    IntStream.of(shape.size() - 1, 0, 1)
        .filter(axis -> real && mayHoldParts(shape, axis))
        .findFirst()
        .ifPresent(axis -> roles.set(axis, Role.PART));
    List<Integer> open =
        IntStream.range(0, shape.size())
            .filter(axis -> roles.get(axis) == Role.DRAW)
            .boxed()
            .toList();
    // Python's tools put a batch first.
    int pair =
        IntStream.range(!isMatlabs(array) && open.size() > 3 ? 1 : 0, open.size() - 1)
            .boxed()
            .min(
                Comparator.comparingLong(
                        (Integer i) -> shape.get(open.get(i)) * shape.get(open.get(i + 1)))
                    .thenComparing(i -> isMatlabs(array) ? i : -i))
            .orElseThrow();
    roles.set(open.get(pair), Role.RECEIVE);
    roles.set(open.get(pair + 1), Role.TRANSMIT);
    // QuaDRiGa's name for the paths of a delay line.
    if (array.name().endsWith("coeff") && shape.size() == 4 && roles.get(2) == Role.DRAW) {
      return parse("receive,transmit,path,drop", shape);
    }
    List<Integer> further =
        open.stream().filter(axis -> roles.get(axis) == Role.DRAW && shape.get(axis) > 1).toList();
    int slowest = further.size() < 2 ? -1 : further.get(isMatlabs(array) ? further.size() - 1 : 0);
    // MATLAB's grids of subcarriers and symbols end with the antennas, and are one drop.
    if (slowest >= 0 && (!isMatlabs(array) || slowest > open.get(pair))) {
      roles.set(slowest, Role.DROP);
    }
    return new StackAxes(shape, roles);
  }

  /** Of three axes, the other two would then be one matrix, and none is as thin as 100 × 2. */
  private static boolean mayHoldParts(List<Long> shape, int axis) {
    return shape.get(axis) == 2
        && (shape.size() > 3
            || (axis != 1
                && Collections.max(shape) <= THINNEST * shape.stream().sorted().toList().get(1)));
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
        ChannelFiles.NUMPY_AXES,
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

  long entries() {
    return count(Role.RECEIVE) * count(Role.TRANSMIT);
  }

  /**
   * Whether there are fewer draws than antennas at one end, as when the axes are in another order.
   */
  boolean hasFewDraws() {
    return count(Role.DRAW) < Math.max(count(Role.RECEIVE), count(Role.TRANSMIT));
  }

  String names() {
    return roles.stream()
        .map(role -> role.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(","));
  }

  String reading() {
    return Text.format(
        "%s%d draws of %d transmit × %d receive antennas%s",
        hasDrops() ? count(Role.DROP) + " drops, each with " : "",
        count(Role.DRAW),
        count(Role.TRANSMIT),
        count(Role.RECEIVE),
        count(Role.PATH) > 1
            ? ", each the sum of " + count(Role.PATH) + " paths, as at the centre frequency"
            : "");
  }
}
