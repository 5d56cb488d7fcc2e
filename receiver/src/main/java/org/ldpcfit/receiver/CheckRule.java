package org.ldpcfit.receiver;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ldpcfit.receiver.internal.decode.Arithmetic;
import org.ldpcfit.receiver.internal.kernel.CheckKernels;
import org.ldpcfit.receiver.internal.kernel.CheckUpdate;
import org.ldpcfit.receiver.internal.kernel.DecoderKernels;
import org.ldpcfit.receiver.internal.kernel.Kernels;
import org.ldpcfit.receiver.internal.kernel.LayerKernels;
import org.ldpcfit.receiver.internal.kernel.PlainChecks;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * The arithmetic of the decoder's checks. The manual defines it bit for bit.
 *
 * @param parameter the offset in natural LLR units, or the factor; 0 for the other kinds
 * @param messageBits the width of a fixed-point message with its sign, or 0 for floating point
 */
public record CheckRule(Kind kind, double parameter, int messageBits) implements Serializable {
  public static final CheckRule SUM_PRODUCT = new CheckRule(Kind.SUM_PRODUCT, 0, 0);
  public static final CheckRule MIN_STAR = new CheckRule(Kind.MIN_STAR, 0, 0);

  /** ln(1 + e^−x) is taken as (KNEE − x)/4 up to here, and as 0 beyond. */
  private static final double KNEE = 2.5;

  /** Added before rounding to the nearest even number, it rounds halves up. */
  private static final float TIE_BREAK = 1f / 256;

  /** From the most exact to the cheapest. */
  public enum Kind {
    SUM_PRODUCT,
    MIN_STAR,
    OFFSET_MIN_SUM,
    NORMALIZED_MIN_SUM
  }

  public CheckRule {
    switch (kind) {
      case OFFSET_MIN_SUM -> Require.between("the offset", parameter, 0, 4);
      case NORMALIZED_MIN_SUM -> Require.between("the factor", parameter, 0.1, 1);
      default -> Require.that(parameter == 0, "only the min-sum rules take a number");
    }
    if (messageBits != 0) {
      Require.between("the number of message bits", messageBits, 3, 16);
    }
  }

  public static CheckRule offsetMinSum(double offset) {
    return new CheckRule(Kind.OFFSET_MIN_SUM, offset, 0);
  }

  public static CheckRule normalizedMinSum(double factor) {
    return new CheckRule(Kind.NORMALIZED_MIN_SUM, factor, 0);
  }

  /** Reads a name such as {@code min-star} or {@code offset-min-sum:0.5}. */
  public static CheckRule parse(String text) {
    Matcher parts =
        Pattern.compile("([a-z*-]+)(?::(-?\\d*\\.?\\d+))?")
            .matcher(text.strip().toLowerCase(Locale.ROOT));
    String name = parts.matches() ? parts.group(1) : "";
    Optional<Double> number =
        Optional.ofNullable(name.isEmpty() ? null : parts.group(2)).map(Double::valueOf);
    return switch (name) {
      case "sum-product" -> new CheckRule(Kind.SUM_PRODUCT, number.orElse(0.0), 0);
      case "min-star", "min*" -> new CheckRule(Kind.MIN_STAR, number.orElse(0.0), 0);
      case "offset-min-sum" -> offsetMinSum(number.orElse(0.5));
      case "normalized-min-sum", "normalised-min-sum" -> normalizedMinSum(number.orElse(0.75));
      case "min-sum" -> normalizedMinSum(number.orElse(1.0));
      default ->
          throw new BadInputException(
              "'%s' is not one of sum-product, min-star, offset-min-sum:0.5,"
                  + " normalized-min-sum:0.75",
              text);
    };
  }

  /** In saturating fixed point. */
  public CheckRule withMessageBits(int bits) {
    Require.between(Parameter.MESSAGE_BITS, "the number of message bits", bits, 3, 16);
    return new CheckRule(kind, parameter, bits);
  }

  /** The form that {@link #parse} reads. */
  public String name() {
    String word = Text.word(kind);
    return isMinSum() ? word + ":" + Text.number(parameter) : word;
  }

  /** The natural LLR that one step of a fixed-point message stands for. */
  public double step() {
    return Math.scalb(1.0, (messageBits <= 6 ? 4 : 5) - messageBits);
  }

  /** What a reader of results with this rule must be told, in sentences. */
  public List<Note> caveats() {
    List<Note> caveats = new ArrayList<>();
    double used =
        messageBits == 0
            ? parameter
            : kind == Kind.OFFSET_MIN_SUM ? offsetSteps() * step() : sixtyFourths() / 64.0;
    if (isMinSum() && used != parameter) {
      caveats.add(Finding.RULE_ROUNDED.of(messageBits, name(), Text.number(used)));
    }
    if (isMinSum() && used == (kind == Kind.OFFSET_MIN_SUM ? 0 : 1)) {
      caveats.add(Finding.PLAIN_MIN_SUM.of());
    }
    return caveats;
  }

  private boolean isMinSum() {
    return kind == Kind.OFFSET_MIN_SUM || kind == Kind.NORMALIZED_MIN_SUM;
  }

  private int offsetSteps() {
    return kind == Kind.OFFSET_MIN_SUM ? (int) Math.round(parameter / step()) : 0;
  }

  private int sixtyFourths() {
    return kind == Kind.NORMALIZED_MIN_SUM ? (int) Math.round(64 * parameter) : 64;
  }

  Arithmetic arithmetic(CheckKernels kernels, boolean suitsRatios) {
    boolean onRatios = suitsRatios && kind == Kind.SUM_PRODUCT && !(kernels instanceof PlainChecks);
    return messageBits == 0
        ? Arithmetic.floating(floating(kernels), DecoderKernels.RATIOS.filter(any -> onRatios))
        : fixed(kernels);
  }

  private CheckUpdate floating(CheckKernels kernels) {
    return switch (kind) {
      case SUM_PRODUCT -> kernels.sumProduct();
      case MIN_STAR -> kernels.minStar((float) (KNEE / Math.log(2)), Kernels.LARGEST_MESSAGE, 0);
      case OFFSET_MIN_SUM ->
          kernels.minSum(1, (float) (parameter / Math.log(2)), Kernels.LARGEST_MESSAGE, 0);
      case NORMALIZED_MIN_SUM -> kernels.minSum((float) parameter, 0, Kernels.LARGEST_MESSAGE, 0);
    };
  }

  private Arithmetic fixed(CheckKernels kernels) {
    int limit = (1 << (messageBits - 1)) - 1;
    float step = (float) (step() / Math.log(2));
    CheckUpdate rule =
        switch (kind) {
          case SUM_PRODUCT -> rounded(kernels.sumProduct(), step, limit);
          case MIN_STAR ->
              kernels.minStar((float) (KNEE / step()) + 4 * TIE_BREAK, limit, CheckKernels.ROUNDER);
          default ->
              kernels.minSum(
                  sixtyFourths() / 64f, offsetSteps() - TIE_BREAK, limit, CheckKernels.ROUNDER);
        };
    return new Arithmetic(
        rule,
        step,
        limit,
        isMinSum() && !(kernels instanceof PlainChecks)
            ? LayerKernels.BEST.shortMinSum(
                sixtyFourths(), offsetSteps(), limit, Arithmetic.posteriorLimit(limit))
            : Optional.empty());
  }

  /** A floating-point rule between whole inputs and whole messages. */
  private static CheckUpdate rounded(CheckUpdate rule, float step, int limit) {
    return (inputs, length, width, messages, messagesAt, scratch) -> {
      float[] llrs = Arrays.copyOf(inputs, length);
      Kernels.BEST.quantise(llrs, length, 1, limit);
      Kernels.BEST.mix(step, llrs, 0, 0, inputs, 0, length);
      float[] exact = new float[length];
      rule.update(llrs, length, width, exact, 0, scratch);
      Kernels.BEST.quantise(exact, length, 1 / step, limit);
      System.arraycopy(exact, 0, messages, messagesAt, length);
    };
  }
}
