package org.ldpcfit.optimizer.internal.base;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/** How a quasi-cyclic code's length is split: so many base columns, each lifted to Z bits. */
public record BaseSize(int columns, int lifting) {
  /** With more, the search is slow and tries too few of the changes. */
  public static final int MOST_COLUMNS = 256;

  private static final int FEWEST_ROWS = 3;

  /** A rate such as 0.333 counts as 1/3. */
  private static final double RATE_TOLERANCE = 5e-4;

  /** The share of all pairs of checks that a greedy lifting can use without a 4-cycle. */
  private static final double USABLE_PAIRS = 0.6;

  /** Without a lifting size, the columns may be this factor from the preferred number. */
  private static final double WIDEST_MISS = 2.5;

  /**
   * A column that is sent in part needs a row beyond the core, which counts as such a miss, in ln
   * Z.
   */
  private static final double SPARE_ROW_COST = 0.3;

  public BaseSize {
    Require.between("the number of base columns", columns, FEWEST_ROWS + 1, MOST_COLUMNS);
    Require.between("the lifting size", lifting, 2, Integer.MAX_VALUE);
  }

  /**
   * With this Z, or else with one that suits the length. A refusal names the nearest request that
   * works.
   */
  public static BaseSize of(int length, OptionalInt lifting, OptionalDouble rate) {
    if (lifting.isEmpty()) {
      double preferred = preferredColumns(length, rate);
      return all(length, rate)
          .filter(size -> Math.abs(Math.log(size.columns / preferred)) < Math.log(WIDEST_MISS))
          .min(Comparator.comparingDouble(size -> Math.abs(Math.log(size.columns / preferred))))
          .orElseThrow(
              () ->
                  refusal(
                      Text.format(
                          "length %d has no divisor near %.0f that gives a base matrix for this"
                              + " request",
                          length, preferred),
                      length,
                      (int) Math.max(2, length / preferred),
                      rate));
    }
    int size = lifting.getAsInt();
    Require.between("the lifting size", size, 1, Integer.MAX_VALUE);
    Optional<String> obstacle = obstacle(length, size, rate);
    if (obstacle.isPresent()) {
      throw refusal(obstacle.get(), length, size, rate);
    }
    return new BaseSize(length / size, size);
  }

  /**
   * For exactly this message in exactly this length. Where no Z divides both, the last message
   * column has fillers and the last parity column is sent in part, so this takes a Z with little of
   * either. It prefers one that avoids 4-cycles, which a short code of a high rate cannot.
   */
  public static BaseSize forMessage(int informationBits, int length, OptionalInt lifting) {
    int parity = length - informationBits;
    double preferred =
        length / preferredColumns(length, OptionalDouble.of((double) informationBits / length));
    IntUnaryOperator rows = size -> (parity + size - 1) / size;
    IntUnaryOperator columns = size -> (informationBits + size - 1) / size + rows.applyAsInt(size);
    ToDoubleFunction<Integer> cost =
        size ->
            Math.abs(Math.log(size / preferred))
                + (double) Math.floorMod(-informationBits, size) / size
                + (parity % size == 0
                    ? 0
                    : SPARE_ROW_COST + 2.0 * Math.floorMod(-parity, size) / size);
    return (lifting.isPresent()
            ? lifting.stream()
            : IntStream.rangeClosed(
                (int) (preferred / WIDEST_MISS), (int) (preferred * WIDEST_MISS)))
        .filter(size -> size > 1 && columns.applyAsInt(size) <= MOST_COLUMNS)
        .filter(size -> parity / size >= FEWEST_ROWS)
        .boxed()
        .min(
            Comparator.comparing(
                    (Integer size) ->
                        !canLift(
                            parity / size,
                            columns.applyAsInt(size) - rows.applyAsInt(size) + parity / size,
                            size))
                .thenComparingDouble(cost))
        .map(size -> new BaseSize(columns.applyAsInt(size), size))
        .orElseThrow(
            () ->
                new InfeasibleException(
                    "no base matrix sends %d message bits in %d bits; %s",
                    informationBits,
                    length,
                    lifting.isPresent()
                        ? Message.of("leave out %s", Parameter.LIFTING)
                        : "use a longer message, or a lower rate"));
  }

  public int length() {
    return columns * lifting;
  }

  int rowsFor(double rate) {
    return (int) Math.round(columns * (1 - rate));
  }

  /** Whether even the sparsest base matrix of this size can be lifted without 4-cycles. */
  public static boolean canLift(int rows, int columns, int lifting) {
    return rows >= FEWEST_ROWS
        && rows < columns
        && lifting > 1
        && rows - 1 + 3 * (columns - rows + 1) <= USABLE_PAIRS * lifting * rows * (rows - 1) / 2;
  }

  /**
   * More columns narrow the gap, and a larger Z lowers the floor. High rates need them for enough
   * rows.
   */
  private static double preferredColumns(int length, OptionalDouble rate) {
    return Math.min(100, Math.max(Math.max(24, Math.sqrt(length) / 3), 8 / (1 - rate.orElse(0.5))));
  }

  private static Stream<BaseSize> all(int length, OptionalDouble rate) {
    return IntStream.rangeClosed(1, MOST_COLUMNS)
        .filter(
            columns -> length % columns == 0 && obstacle(length, length / columns, rate).isEmpty())
        .mapToObj(columns -> new BaseSize(columns, length / columns));
  }

  private static Optional<String> obstacle(int length, int lifting, OptionalDouble rate) {
    int columns = length / lifting;
    int rows = (int) Math.round(columns * (1 - rate.orElse(0.5)));
    if (length % lifting != 0) {
      return Optional.of(Text.format("Z = %d does not divide the length %d", lifting, length));
    }
    if (columns > MOST_COLUMNS) {
      return Optional.of(
          Text.format(
              "Z = %d is too small: it leaves %d base columns, and the limit is %d",
              lifting, columns, MOST_COLUMNS));
    }
    if (rows < FEWEST_ROWS
        || rows >= columns
        || (rate.isPresent()
            && Math.abs(1 - (double) rows / columns - rate.getAsDouble()) > RATE_TOLERANCE)) {
      return Optional.of(
          Text.format(
              "%d base columns cannot give this rate%s",
              columns,
              canLift(rows, columns, lifting)
                  ? Text.format(", but they give the rate %d/%d", columns - rows, columns)
                  : ""));
    }
    return canLift(rows, columns, lifting)
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "Z = %d is too small to avoid 4-cycles in a %d×%d base matrix",
                lifting, rows, columns));
  }

  private static InfeasibleException refusal(
      String obstacle, int length, int lifting, OptionalDouble rate) {
    // A change of length matters more to a user than a change of Z.
    Optional<BaseSize> nearest =
        IntStream.rangeClosed(1, MOST_COLUMNS)
            .boxed()
            .flatMap(
                columns ->
                    IntStream.concat(
                            IntStream.of(lifting, length / columns),
                            IntStream.iterate(length / columns + 1, size -> size + 1 + size / 16)
                                .limit(60))
                        .filter(
                            size ->
                                size > 1
                                    && (long) size * columns >= 100
                                    && (long) size * columns <= 2L * Math.max(length, 100_000)
                                    && obstacle(size * columns, size, rate).isEmpty())
                        .mapToObj(size -> new BaseSize(columns, size)))
            .min(
                Comparator.comparingDouble(
                    size ->
                        6 * Math.abs(Math.log((double) size.length() / length))
                            + Math.abs(Math.log((double) size.lifting / lifting))));
    return new InfeasibleException(
        "%s; %s",
        obstacle,
        nearest
            .map(
                size ->
                    Message.of(
                        "the nearest request that works is %s %s",
                        Parameter.LENGTH.is(size.length()), Parameter.LIFTING.is(size.lifting)))
            .orElseGet(
                () ->
                    Message.of(
                        "use a rate such as %d/100, which up to %d base columns can give",
                        Math.max(1, Math.min(97, Math.round(100 * rate.orElse(0.5)))),
                        MOST_COLUMNS)));
  }
}
