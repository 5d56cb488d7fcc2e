package org.ldpcfit.receiver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.receiver.internal.decode.DecodingPlan;
import org.ldpcfit.receiver.internal.decode.LlrDecoder;
import org.ldpcfit.se.Require;

/** A decoder for LLRs from any source. It has state, so each thread needs its own. */
public final class Decoder {
  /** As good as certain, and small enough for sums to stay finite. */
  private static final double LARGEST_LLR = 1e4;

  private final LlrDecoder decoder;
  private final int length;
  private final int[] sentColumns;
  private final CheckRule rule;

  private Decoder(ParityCheckMatrix code, Schedule schedule, CheckRule rule) {
    this.rule = rule;
    length = code.columnCount();
    sentColumns = code.transmittedColumns();
    decoder =
        new DecodingPlan(
                code,
                new int[][] {IntStream.range(0, length).toArray()},
                length,
                code.shortened().stream().toArray(),
                Settings.DEFAULT.with(schedule).with(rule).decoding(code, false))
            .newDecoder(length);
  }

  /** With floating-point sum-product. */
  public static Decoder of(ParityCheckMatrix code, Schedule schedule) {
    return of(code, schedule, CheckRule.SUM_PRODUCT);
  }

  public static Decoder of(ParityCheckMatrix code, Schedule schedule, CheckRule rule) {
    return new Decoder(code, schedule, rule);
  }

  /**
   * Decides all n bits; {@link ParityCheckMatrix#accepts} tells whether they are a codeword.
   *
   * @param llrs ln(P(0)/P(1)) for each column that is sent
   */
  public byte[] decode(double[] llrs, int mostIterations) {
    double[] posteriors = posteriors(llrs, mostIterations);
    byte[] word = new byte[length];
    for (int column = 0; column < length; column++) {
      word[column] = (byte) (posteriors[column] < 0 ? 1 : 0);
    }
    return word;
  }

  /** The LLRs of all n bits once they form a codeword, or after so many sweeps. */
  public double[] posteriors(double[] llrs, int mostIterations) {
    Require.that(
        llrs.length == sentColumns.length,
        "a word needs %d LLRs, not %d",
        sentColumns.length,
        llrs.length);
    Require.that(Arrays.stream(llrs).noneMatch(Double::isNaN), "an LLR is NaN");
    float[] channelPart = new float[length];
    for (int i = 0; i < llrs.length; i++) {
      channelPart[sentColumns[i]] =
          (float) (onGrid(Math.max(-LARGEST_LLR, Math.min(LARGEST_LLR, llrs[i]))) / Math.log(2));
    }
    decoder.reset();
    decoder.setChannelLlrs(channelPart);
    boolean satisfied = false;
    for (int sweep = 0; sweep < mostIterations && !satisfied; sweep++) {
      satisfied = decoder.sweep();
    }
    float[] found = decoder.posteriors();
    return IntStream.range(0, length)
        .mapToDouble(column -> onGrid(found[column] * Math.log(2)))
        .toArray();
  }

  /** Rounding here keeps the change of base from moving a fixed-point value. */
  private double onGrid(double llr) {
    return rule.messageBits() == 0 ? llr : Math.rint(llr / rule.step()) * rule.step();
  }
}
