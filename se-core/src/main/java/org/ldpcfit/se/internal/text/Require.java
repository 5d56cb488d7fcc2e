package org.ldpcfit.se.internal.text;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Parameter;

/** Argument checks whose failures a user can act on. NaN fails every one of them. */
public final class Require {
  private Require() {}

  public static void that(boolean condition, String message, Object... arguments) {
    if (!condition) {
      throw new BadInputException(message, arguments);
    }
  }

  public static void that(
      Parameter blamed, boolean condition, String message, Object... arguments) {
    if (!condition) {
      throw new BadInputException(blamed, message, arguments);
    }
  }

  public static void between(String name, double value, double lowest, double highest) {
    between(null, name, value, lowest, highest);
  }

  public static void between(
      @Nullable Parameter blamed, String name, double value, double lowest, double highest) {
    if (!(value >= lowest && value <= highest)) {
      throw new BadInputException(
          blamed,
          "%s must be from %s to %s, not %s",
          name,
          Text.number(lowest),
          Text.number(highest),
          Text.number(value));
    }
  }

  public static void information(int dimension) {
    that(dimension > 0, "this matrix has full column rank, so its code carries no information");
  }

  public static void codeRate(double rate) {
    that(
        rate > 0 && rate < 1,
        "the code rate must be above 0 and below 1, not %s",
        Text.number(rate));
  }

  public static void efficiencies(List<Double> bitsPerSlot) {
    between(Parameter.SPECTRAL_EFFICIENCY, "the number of efficiencies", bitsPerSlot.size(), 1, 32);
    bitsPerSlot.forEach(
        bits -> between(Parameter.SPECTRAL_EFFICIENCY, "the bits in a slot", bits, 0.01, 1e6));
  }

  public static void equalShares(int users, int streams) {
    that(
        Parameter.USERS,
        streams % users == 0,
        "%d users cannot share %d stream(s) equally; the nearest number that can is %d",
        users,
        streams,
        streams % users == 0 ? users : nearestDivisor(streams, users));
  }

  private static int nearestDivisor(int whole, int wanted) {
    return IntStream.rangeClosed(1, whole)
        .filter(divisor -> whole % divisor == 0)
        .boxed()
        .min(Comparator.comparingInt(divisor -> Math.abs(divisor - wanted)))
        .orElseThrow();
  }
}
