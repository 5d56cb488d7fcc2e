package org.ldpcfit.workflow.internal.code;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.io.internal.signal.WordFile;
import org.ldpcfit.receiver.Decoded;
import org.ldpcfit.receiver.Decoder;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;

/**
 * Encodes and decodes the words of a user's file. A word is one code block, and the blocks of a
 * transport block follow each other.
 *
 * @param notices hears how the file was read
 * @param warnings hears why the result may be wrong
 */
public record Words(Transmission code, Consumer<Note> notices, Consumer<Note> warnings) {
  private static final int TRIED_WORDS = 16;

  /** One codeword is then over a thousand times as likely as the other. */
  private static final double DECISIVE_LLR = 7;

  /** The bit that a positive LLR favours. */
  public enum LlrSign {
    ZERO,
    ONE
  }

  /** The bits that each message sends. */
  public List<byte[]> encode(Path messages) {
    IntFunction<Encoder> encoders = byBlock(Encoder::of);
    int bits = encoders.apply(0).dimension();
    Require.information(bits);
    List<byte[]> words = WordFile.bits(messages, bits, this::quote);
    Require.that(
        hasEqualBlocks() || words.size() % code.codeBlocks() == 0,
        "%s holds %d code blocks, but a transport block has %d, which differ in length",
        messages,
        words.size(),
        code.codeBlocks());
    return IntStream.range(0, words.size())
        .mapToObj(
            word -> encoders.apply(word).transmitted(encoders.apply(word).encode(words.get(word))))
        .toList();
  }

  /**
   * Without a sign, a positive LLR favours 0. Numbers that are plainly something else are refused.
   */
  public List<Decoded> decode(Path llrs, Modem modem, Optional<LlrSign> sign) {
    List<double[]> given =
        hasEqualBlocks()
            ? WordFile.llrs(llrs, lengthOf(0), this::quote)
            : WordFile.llrs(llrs, code.length(0), this::quote).stream()
                .flatMap(this::blocksOf)
                .toList();
    IntFunction<Decoder> decoders = byBlock(block -> Decoder.of(block, modem));
    requireLlrs(llrs, given, decoders.apply(0), sign.isPresent());
    boolean negate = sign.orElse(LlrSign.ZERO) == LlrSign.ONE;
    List<double[]> words = negate ? given.stream().map(Words::negated).toList() : given;
    List<Decoded> decoded =
        IntStream.range(0, words.size())
            .mapToObj(word -> decoders.apply(word).decode(words.get(word)))
            .toList();
    requireSign(llrs, words, decoded, decoders, sign);
    long tempered = decoded.stream().filter(Decoded::wasTempered).count();
    if (tempered > 0) {
      notices.accept(Finding.LLRS_SCALED_DOWN.of(tempered));
    }
    return decoded;
  }

  /**
   * The first words are decoded with the other sign too, and each votes for the one that fits
   * better.
   */
  private void requireSign(
      Path file,
      List<double[]> words,
      List<Decoded> decoded,
      IntFunction<Decoder> decoders,
      Optional<LlrSign> sign) {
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
    if (alike && sign.isEmpty() && anyDecoded) {
      warnings.accept(Finding.SIGN_ASSUMED.of(Parameter.LLR_SIGN.is(LlrSign.ZERO)));
    }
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
  private static void requireLlrs(
      Path file, List<double[]> words, Decoder decoder, boolean signIsNamed) {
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
            .map(decoder::decode)
            .anyMatch(word -> word.succeeded() && hasBothBits(word.message()));
    Require.that(
        !hidesAWord && (signIsNamed || all.get().anyMatch(value -> value != Math.rint(value))),
        "all numbers in %s have one sign, so they seem to be unsigned numbers, likelihoods or their"
            + " logarithms; turn them into ln P(0)/P(1)%s",
        file,
        hidesAWord
            ? ""
            : Message.of(
                ". If they are the LLRs of a word of one bit alone, say so with %s",
                Parameter.LLR_SIGN));
  }

  private static double[] negated(double[] llrs) {
    return Arrays.stream(llrs).map(llr -> -llr).toArray();
  }

  private static boolean hasBothBits(byte[] bits) {
    return IntStream.range(0, bits.length).anyMatch(i -> bits[i] != bits[0]);
  }

  private int lengthOf(int block) {
    return code.codeBlock(block).length();
  }

  private void quote(String sentence) {
    notices.accept(Finding.QUOTED.of(sentence));
  }

  private boolean hasEqualBlocks() {
    return lengthOf(0) == lengthOf(code.codeBlocks() - 1);
  }

  private Stream<double[]> blocksOf(double[] llrs) {
    int[] starts =
        IntStream.rangeClosed(0, code.codeBlocks())
            .map(block -> block == 0 ? 0 : lengthOf(block - 1))
            .toArray();
    Arrays.parallelPrefix(starts, Integer::sum);
    return IntStream.range(0, code.codeBlocks())
        .mapToObj(block -> Arrays.copyOfRange(llrs, starts[block], starts[block + 1]));
  }

  /** For each word in turn. Blocks of one length send the same columns. */
  private <T> IntFunction<T> byBlock(Function<Transmission, T> make) {
    Map<Integer, T> byLength = new HashMap<>();
    return word ->
        byLength.computeIfAbsent(
            lengthOf(word % code.codeBlocks()),
            length -> make.apply(code.codeBlock(word % code.codeBlocks())));
  }
}
