package org.ldpcfit.cli.internal.console;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.HarqMemory;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.internal.frames.Operator;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;
import picocli.CommandLine;

/** Reads flags' values, and puts a flag's name on whatever is wrong with it. */
public final class Flags {
  private static final int MOST_POINTS = 10_000;

  private Flags() {}

  /** For a flag that was typed, and that no {@link Parameter} of the library stands for. */
  public static <T> T of(String flag, Supplier<T> value) {
    try {
      return value.get();
    } catch (BadInputException refused) {
      throw new BadInputException("%s: %s", flag, refused);
    }
  }

  public static void check(String flag, Runnable check) {
    of(
        flag,
        () -> {
          check.run();
          return flag;
        });
  }

  /** The flag that a refusal blames, to stand in front of it, if the user typed that flag. */
  public static String blame(Throwable refusal, List<String> arguments) {
    Optional<Parameter> blamed =
        refusal instanceof BadInputException bad ? bad.parameter() : Optional.empty();
    return blamed
        .map(Message::forUsers)
        .filter(flag -> arguments.stream().anyMatch(word -> word.split("=", 2)[0].equals(flag)))
        .map(flag -> flag + ": ")
        .orElse("");
  }

  public static OptionalInt optional(@Nullable Integer value) {
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }

  /** Enums are spelt in lower case with dashes, and a bad number gets a plain message. */
  public static void registerWords(CommandLine commands) {
    register(commands, Receiver.class);
    register(commands, Operator.class);
    register(commands, Schedule.class);
    register(commands, Fading.class);
    register(commands, HarqMemory.class);
    commands.registerConverter(
        Path.class,
        text -> {
          try {
            return path(text);
          } catch (BadInputException refused) {
            throw new CommandLine.TypeConversionException(refused.getMessage());
          }
        });

    commands.registerConverter(Integer.class, text -> (int) whole(text, Integer.MAX_VALUE));
    commands.registerConverter(Long.class, text -> whole(text, Long.MAX_VALUE));
  }

  public static <E extends Enum<E>> void register(CommandLine commands, Class<E> type) {
    List<E> values = List.of(type.getEnumConstants());
    commands.registerConverter(
        type,
        text ->
            values.stream()
                .filter(value -> Text.word(value).equalsIgnoreCase(text))
                .findAny()
                .orElseThrow(
                    () ->
                        new CommandLine.TypeConversionException(
                            "'"
                                + text
                                + "' is not one of "
                                + values.stream().map(Text::word).toList())));
  }

  /** Takes {@code 1e5} and {@code 100_000} too. */
  private static long whole(String text, long largest) {
    try {
      long value = new BigDecimal(text.replace("_", "")).longValueExact();
      if (value >= -largest && value <= largest) {
        return value;
      }
    } catch (NumberFormatException | ArithmeticException notWhole) {
      throw new CommandLine.TypeConversionException("'" + text + "' is not a whole number");
    }
    throw new CommandLine.TypeConversionException("'" + text + "' is too large");
  }

  public static double rate(String text) {
    return of("--rate", () -> fraction(text));
  }

  /** A code rate, as {@code 0.5} or {@code 1/2}. */
  public static double fraction(String text) {
    String[] parts = text.split("/", 2);
    double rate =
        decimal(parts[0]).doubleValue() / (parts.length == 1 ? 1 : decimal(parts[1]).doubleValue());
    Require.codeRate(rate);
    return rate;
  }

  public static Snr snr(double db) {
    return of("--snr", () -> Snr.ofDb(db));
  }

  /**
   * {@code 3}, {@code 3,3.5,4}, {@code start:stop} or {@code start:step:stop}, in exact decimal
   * steps.
   */
  public static <T> List<T> range(String flag, String text, DoubleFunction<T> toPoint) {
    return of(
        flag,
        () -> {
          Set<T> points = new LinkedHashSet<>();
          for (String piece : text.split(",", -1)) {
            List<BigDecimal> numbers =
                Arrays.stream(piece.split(":", -1)).map(Flags::decimal).toList();
            Require.that(numbers.size() <= 3, "'%s' is not start:step:stop", piece);
            BigDecimal step = numbers.size() == 3 ? numbers.get(1) : BigDecimal.ONE;
            BigDecimal span = numbers.get(numbers.size() - 1).subtract(numbers.get(0));
            Require.that(
                step.signum() != 0 && span.signum() != -step.signum(),
                "'%s' is empty; write start:step:stop, with a step that leads to the stop",
                piece);
            double steps = span.divide(step, 0, RoundingMode.FLOOR).doubleValue();
            Require.that(
                points.size() + steps < MOST_POINTS,
                "a range may have at most %d points",
                MOST_POINTS);
            IntStream.rangeClosed(0, (int) steps)
                .forEach(
                    i ->
                        points.add(
                            toPoint.apply(
                                numbers
                                    .get(0)
                                    .add(step.multiply(BigDecimal.valueOf(i)))
                                    .doubleValue())));
          }
          return List.copyOf(points);
        });
  }

  public static BigDecimal decimal(String text) {
    Require.that(
        text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?"),
        "'%s' is not a number",
        text);
    return new BigDecimal(text.strip());
  }

  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException impossible) {
      throw new BadInputException(
          "'%s' cannot be a file's name in this locale; set LC_ALL to one with UTF-8, such as"
              + " C.UTF-8",
          text);
    }
  }

  static boolean isSameFile(Path output, Path input) {
    try {
      return Files.isRegularFile(output) && Files.isSameFile(output, input);
    } catch (IOException missing) {
      return false;
    }
  }
}
