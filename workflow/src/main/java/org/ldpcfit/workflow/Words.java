package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.io.WordFile;
import org.ldpcfit.receiver.Decoded;
import org.ldpcfit.receiver.Decoder;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * Encodes and decodes the words of a user's file. A word is one code block, and the blocks of a
 * transport block follow each other.
 *
 * @param notices hears how the file was read
 * @param warnings hears why the result may be wrong
 */
public record Words(Transmission code, Consumer<String> notices, Consumer<String> warnings) {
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
    List<byte[]> words = WordFile.bits(messages, bits, notices);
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

  /** Without a sign, a positive LLR favours 0, and a doubt of that is a warning. */
  public List<Decoded> decode(Path llrs, Modem modem, Optional<LlrSign> sign) {
    List<double[]> given =
        hasEqualBlocks()
            ? WordFile.llrs(llrs, lengthOf(0), notices)
            : WordFile.llrs(llrs, code.length(0), notices).stream()
                .flatMap(this::blocksOf)
                .toList();
    requireSoft(llrs, given);
    List<double[]> words =
        sign.orElse(LlrSign.ZERO) == LlrSign.ONE
            ? given.stream().map(Words::negated).toList()
            : given;
    IntFunction<Decoder> decoders = byBlock(block -> Decoder.of(block, modem));
    List<Decoded> decoded =
        IntStream.range(0, words.size())
            .mapToObj(word -> decoders.apply(word).decode(words.get(word)))
            .toList();
    long tempered = decoded.stream().filter(Decoded::wasTempered).count();
    if (tempered > 0) {
      notices.accept(
          Text.format(
              "%d word(s) had LLRs so large that no check could overrule a wrong one, and decoded"
                  + " once those were scaled down.",
              tempered));
    }
    Decoded opposite = decoders.apply(0).decode(negated(words.get(0)));
    if (opposite.succeeded() && !decoded.get(0).succeeded()) {
      warnings.accept(
          "The first word decodes only with the opposite sign of its LLRs; give --llr-sign "
              + (sign.orElse(LlrSign.ZERO) == LlrSign.ONE ? "zero." : "one."));
    } else if (opposite.succeeded()
        && opposite.sweeps() == decoded.get(0).sweeps()
        && sign.isEmpty()) {
      warnings.accept(
          "This code cannot tell the two signs of LLRs apart, since the inverse of a codeword is"
              + " one too. A positive LLR was taken as 0; --llr-sign zero or one says which it"
              + " is.");
    }
    return decoded;
  }

  private void requireSoft(Path file, List<double[]> words) {
    DoubleSummaryStatistics range =
        words.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    Require.that(
        range.getMin() == range.getMax()
            || words.stream()
                .flatMapToDouble(Arrays::stream)
                .anyMatch(value -> value != 0 && value != 1),
        "%s holds only 0 and 1, so these are bits and not LLRs; give 4 for each 0 and -4 for each"
            + " 1",
        file);
    if (range.getMin() >= 0) {
      warnings.accept(
          "No LLR is negative, so all favour the same bit. If they are probabilities or unsigned"
              + " numbers, turn them into ln P(0)/P(1).");
    }
  }

  private static double[] negated(double[] llrs) {
    return Arrays.stream(llrs).map(llr -> -llr).toArray();
  }

  private int lengthOf(int block) {
    return code.codeBlock(block).length();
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
