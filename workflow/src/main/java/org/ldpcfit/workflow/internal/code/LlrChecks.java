package org.ldpcfit.workflow.internal.code;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.receiver.Decoded;
import org.ldpcfit.receiver.Decoder;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.internal.code.Words.LlrSign;

/**
 * Refuses numbers that are no LLRs of a code, and LLRs of the opposite sign.
 *
 * @param decoders for each word in turn
 */
record LlrChecks(
    Path file, Transmission code, IntFunction<Decoder> decoders, Optional<LlrSign> sign) {
  private static final int TRIED_WORDS = 16;

  /** One codeword is then over a thousand times as likely as the other. */
  private static final double DECISIVE_LLR = 7;

  /**
   * The first words are decoded with the other sign too, and each votes for the one that fits
   * better. It warns if the code cannot tell.
   */
  Optional<Note> requireSign(List<double[]> words, List<Decoded> decoded) {
    int votes = 0;
    boolean alike = true;
    boolean anyDecoded = false;
    for (int word = 0; word < Math.min(TRIED_WORDS, words.size()); word++) {
      double[] opposite = negated(words.get(word));
      double own = misfit(word, words.get(word), decoded.get(word));
      double other = misfit(word, opposite, decoders.apply(word).decode(opposite));
      votes += other < own - DECISIVE_LLR ? -1 : own < other - DECISIVE_LLR ? 1 : 0;
      alike &= own == other;
      anyDecoded |= Double.isFinite(own);
    }
    Require.that(
        votes >= 0,
        "%s fits the code only with the opposite sign of its LLRs; give %s",
        file,
        Parameter.LLR_SIGN.is(
            sign.orElse(LlrSign.ZERO) == LlrSign.ONE ? LlrSign.ZERO : LlrSign.ONE));
    boolean untold = alike && sign.isEmpty() && anyDecoded;
    return Optional.of(Finding.SIGN_ASSUMED.of(Parameter.LLR_SIGN.is(LlrSign.ZERO)))
        .filter(any -> untold);
  }

  /** The sum of the LLRs that the codeword overrules; infinite if none was found. */
  private double misfit(int word, double[] llrs, Decoded decoded) {
    int[] columns = code.codeBlock(word % code.codeBlocks()).columns(0, 0);
    byte[] bits = decoded.codeword();
    return !decoded.succeeded()
        ? Double.POSITIVE_INFINITY
        : IntStream.range(0, llrs.length)
            .mapToDouble(i -> Math.min(1e4, Math.max(0, (2 * bits[columns[i]] - 1) * llrs[i])))
            .sum();
  }

  /** Numbers of one sign are the LLRs of a word of one bit alone, or they are no LLRs. */
  void requireLlrs(List<double[]> words) {
    Supplier<DoubleStream> all = () -> words.stream().flatMapToDouble(Arrays::stream);
    DoubleSummaryStatistics range = all.get().summaryStatistics();
    if (range.getMin() == range.getMax() || (range.getMin() < 0 && range.getMax() > 0)) {
      return;
    }
    Require.that(
        all.get().anyMatch(value -> value != 0 && value != 1),
        "%s holds only 0 and 1, so these are bits and not LLRs; give 4 for each 0 and -4 for each"
            + " 1",
        file);
    Require.that(
        range.getMin() < 0 || range.getMax() > 1,
        "all numbers in %s lie from 0 to 1, so they are probabilities and not LLRs; for each P(1) ="
            + " p, give ln((1 - p)/p)",
        file);
    double middle = (range.getMin() + range.getMax()) / 2;
    double scale = 8 / (range.getMax() - middle);
    boolean hidesAWord =
        Stream.<DoubleUnaryOperator>of(
                value -> scale * (value - middle),
                value -> Math.log(Math.abs(value)),
                value -> Math.log(Math.abs(Math.expm1(-value))))
            .map(
                toLlr ->
                    Arrays.stream(words.get(0))
                        .map(toLlr)
                        .map(llr -> Double.isNaN(llr) ? 0 : llr)
                        .toArray())
            .flatMap(llrs -> Stream.of(llrs, negated(llrs)))
            .map(decoders.apply(0)::decode)
            .anyMatch(word -> word.succeeded() && hasBothBits(word.message()));
    Require.that(
        !hidesAWord && (sign.isPresent() || all.get().anyMatch(value -> value != Math.rint(value))),
        "all numbers in %s have one sign, so they seem to be unsigned numbers, likelihoods or their"
            + " logarithms; turn them into ln P(0)/P(1)%s",
        file,
        hidesAWord
            ? ""
            : Message.of(
                ". If they are the LLRs of a word of one bit alone, say so with %s",
                Parameter.LLR_SIGN));
  }

  static double[] negated(double[] llrs) {
    return Arrays.stream(llrs).map(llr -> -llr).toArray();
  }

  private static boolean hasBothBits(byte[] bits) {
    return IntStream.range(0, bits.length).anyMatch(i -> bits[i] != bits[0]);
  }
}
