package org.ldpcfit.receiver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.receiver.internal.decode.DecodingPlan;
import org.ldpcfit.receiver.internal.decode.LlrDecoder;
import org.ldpcfit.receiver.internal.linear.Floats;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.text.Require;

/**
 * A decoder for LLRs from any source. It has state, so each thread needs its own.
 *
 * <pre>{@code
 * Decoded word = Decoder.of(Transmission.of(matrix), Modem.DEFAULT).decode(llrs);
 * }</pre>
 */
public final class Decoder {
  /** As good as certain, and small enough for sums to stay finite. */
  private static final double LARGEST_LLR = 1e4;

  /** One check can overrule an LLR of this size. */
  private static final double OVERRULED_LLR = 20;

  /** The median size that a second try scales down to. */
  private static final double USUAL_LLR = 6;

  private final LlrDecoder decoder;
  private final ParityCheckMatrix matrix;
  private final int[] sentColumns;
  private final CheckRule rule;
  private final int mostSweeps;

  /** It can be costly, so it is made only if a message is asked for. */
  private @Nullable Encoder encoder;

  private Decoder(Transmission code, Modem modem) {
    matrix = code.matrix();
    rule = modem.checkRule();
    mostSweeps =
        modem
            .iterationsOn(Link.of(Channel.awgn(), Constellation.BPSK))
            .orElse(Modem.MOST_ITERATIONS);
    sentColumns = code.columns(0, 0);
    int length = matrix.columnCount();
    decoder =
        new DecodingPlan(
                matrix,
                new int[][] {IntStream.range(0, length).toArray()},
                length,
                matrix.shortened().stream().toArray(),
                Settings.DEFAULT.with(modem).decoding(Transmission.of(matrix), false, false))
            .newDecoder(length);
  }

  /** With the modem's schedule and check rule, and the sweeps that it has on AWGN. */
  public static Decoder of(Transmission code, Modem modem) {
    return new Decoder(code, modem);
  }

  /** With floating-point sum-product. */
  public static Decoder of(ParityCheckMatrix code, Schedule schedule) {
    return of(code, schedule, CheckRule.SUM_PRODUCT);
  }

  public static Decoder of(ParityCheckMatrix code, Schedule schedule, CheckRule rule) {
    return of(Transmission.of(code), Modem.DEFAULT.with(schedule).with(rule));
  }

  /** The bits that are sent for one word, and so the LLRs that {@link #decode(double[])} takes. */
  public int length() {
    return sentColumns.length;
  }

  /**
   * Sweeps until the bits form a codeword, or until the sweeps are spent.
   *
   * @param llrs ln(P(0)/P(1)) for each bit, in the order of sending
   */
  public Decoded decode(double[] llrs) {
    return decoded(llrs, mostSweeps);
  }

  /** The LLRs of all n bits after at most so many sweeps. */
  public double[] posteriors(double[] llrs, int sweeps) {
    return decoded(llrs, sweeps).posteriors();
  }

  /**
   * In floating point no check can overrule a huge LLR, so a word that fails with such gets a
   * second try.
   */
  private Decoded decoded(double[] llrs, int most) {
    Decoded asGiven = decoded(llrs, most, false);
    if (asGiven.succeeded()
        || rule.messageBits() > 0
        || Arrays.stream(llrs).allMatch(llr -> Math.abs(llr) <= OVERRULED_LLR)) {
      return asGiven;
    }
    double[] sizes =
        Arrays.stream(llrs)
            .map(Math::abs)
            .filter(size -> size > 0 && size < LARGEST_LLR)
            .sorted()
            .toArray();
    double scale = sizes.length == 0 ? 1 : Math.min(1, USUAL_LLR / sizes[sizes.length / 2]);
    Decoded tempered =
        decoded(
            Arrays.stream(llrs)
                .map(llr -> Math.max(-OVERRULED_LLR, Math.min(OVERRULED_LLR, scale * llr)))
                .toArray(),
            most,
            true);
    return tempered.succeeded() ? tempered : asGiven;
  }

  private Decoded decoded(double[] llrs, int most, boolean tempered) {
    Require.that(llrs.length == length(), "a word needs %d LLRs, not %d", length(), llrs.length);
    Require.that(Arrays.stream(llrs).noneMatch(Double::isNaN), "an LLR is NaN");
    double[] sums = new double[matrix.columnCount()];
    for (int i = 0; i < llrs.length; i++) {
      sums[sentColumns[i]] += Math.max(-LARGEST_LLR, Math.min(LARGEST_LLR, llrs[i]));
    }
    decoder.reset();
    decoder.setChannelLlrs(Floats.of(sums.length, column -> onGrid(sums[column]) / Math.log(2)));
    boolean satisfied = false;
    int sweeps = 0;
    for (; sweeps < most && !satisfied; sweeps++) {
      satisfied = decoder.sweep();
    }
    float[] found = decoder.posteriors();
    Arrays.setAll(sums, column -> onGrid(found[column] * Math.log(2)));
    // Without any information the bits are all 0, which is a codeword and means nothing.
    return new Decoded(
        sums,
        satisfied && Arrays.stream(llrs).anyMatch(llr -> llr != 0),
        sweeps,
        tempered,
        this::encoder);
  }

  private synchronized Encoder encoder() {
    if (encoder == null) {
      encoder = Encoder.of(matrix);
    }
    return encoder;
  }

  /** Rounding here keeps the change of base from moving a fixed-point value. */
  private double onGrid(double llr) {
    return rule.messageBits() == 0 ? llr : Math.rint(llr / rule.step()) * rule.step();
  }
}
