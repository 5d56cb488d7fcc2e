package org.ldpcfit.workflow.internal.code;

import java.nio.file.Path;
import java.util.Arrays;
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
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.code.internal.send.TransportBlock;
import org.ldpcfit.io.internal.signal.HexWords;
import org.ldpcfit.io.internal.signal.WordFile;
import org.ldpcfit.receiver.Decoded;
import org.ldpcfit.receiver.Decoder;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;

/**
 * Encodes and decodes the words of a user's file. A word is one code block, and the blocks of a
 * transport block follow each other.
 *
 * @param transportBlock if there is one, a message is its payload, and its CRCs are attached and
 *     checked
 * @param notices hears how the file was read
 * @param warnings hears why the result may be wrong
 */
public record Words(
    Transmission code,
    Optional<TransportBlock> transportBlock,
    Consumer<Note> notices,
    Consumer<Note> warnings) {
  /**
   * One decoded message.
   *
   * @param codewords of its code blocks
   * @param sweeps the most that one of them took
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Received(byte[] message, List<byte[]> codewords, boolean succeeded, int sweeps) {}

  /** The bit that a positive LLR favours. */
  public enum LlrSign {
    ZERO,
    ONE
  }

  /** The bits that each message sends. */
  public List<byte[]> encode(Path messages, boolean hexadecimal) {
    IntFunction<Encoder> encoders = byBlock(Encoder::of);
    int bits =
        transportBlock.map(TransportBlock::payloadBits).orElse(encoders.apply(0).dimension());
    Require.information(bits);
    if (code.codeBlocks() > 1 && transportBlock.isEmpty()) {
      warnings.accept(Finding.BLOCK_CRCS_NOT_ATTACHED.of(Parameter.TRANSPORT_BLOCK));
    }
    List<byte[]> words =
        (hexadecimal ? HexWords.read(messages, bits) : WordFile.bits(messages, bits, this::quote))
            .stream()
                .flatMap(
                    message ->
                        transportBlock
                            .map(block -> block.segment(message))
                            .orElse(List.of(message))
                            .stream())
                .toList();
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
  public List<Received> decode(Path llrs, Modem modem, Optional<LlrSign> sign) {
    if (code.baseGraph().isPresent()) {
      SentCode.requireDecodable(code);
    }
    List<double[]> given =
        hasEqualBlocks()
            ? WordFile.llrs(llrs, lengthOf(0), this::quote)
            : WordFile.llrs(llrs, code.length(0), this::quote).stream()
                .flatMap(this::blocksOf)
                .toList();
    IntFunction<Decoder> decoders = byBlock(block -> Decoder.of(block, modem));
    Require.that(
        transportBlock.isEmpty() || given.size() % code.codeBlocks() == 0,
        "%s holds %d code blocks, but a transport block has %d",
        llrs,
        given.size(),
        code.codeBlocks());
    var checks = new LlrChecks(llrs, code, decoders, sign);
    checks.requireLlrs(given);
    boolean negate = sign.orElse(LlrSign.ZERO) == LlrSign.ONE;
    List<double[]> words = negate ? given.stream().map(LlrChecks::negated).toList() : given;
    List<Decoded> decoded =
        IntStream.range(0, words.size())
            .mapToObj(word -> decoders.apply(word).decode(words.get(word)))
            .toList();
    checks.requireSign(words, decoded).ifPresent(warnings);
    long tempered = decoded.stream().filter(Decoded::wasTempered).count();
    if (tempered > 0) {
      notices.accept(Finding.LLRS_SCALED_DOWN.of(tempered));
    }
    int blocks = transportBlock.map(TransportBlock::codeBlocks).orElse(1);
    return IntStream.range(0, decoded.size() / blocks)
        .mapToObj(message -> received(decoded.subList(message * blocks, (message + 1) * blocks)))
        .toList();
  }

  private Received received(List<Decoded> blocks) {
    List<byte[]> messages = blocks.stream().map(Decoded::message).toList();
    byte[] message = transportBlock.map(block -> block.payload(messages)).orElse(messages.get(0));
    boolean areCodewords = blocks.stream().allMatch(Decoded::succeeded);
    // Zeros pass every CRC, and are what the decoder gives when it has heard nothing.
    boolean heard =
        areCodewords || IntStream.range(0, message.length).anyMatch(bit -> message[bit] == 1);
    return new Received(
        message,
        blocks.stream().map(Decoded::codeword).toList(),
        transportBlock.map(block -> heard && block.accepts(messages)).orElse(areCodewords),
        blocks.stream().mapToInt(Decoded::sweeps).max().orElseThrow());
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
