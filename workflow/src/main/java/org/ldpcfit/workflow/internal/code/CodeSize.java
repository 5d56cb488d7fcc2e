package org.ldpcfit.workflow.internal.code;

import java.util.OptionalInt;
import org.ldpcfit.code.internal.send.NrCode;
import org.ldpcfit.code.internal.send.TransportBlock;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;

/**
 * What is asked of a code's size. Whatever is empty is left to the code.
 *
 * @param length the bits that are sent
 * @param redundancyVersion of 5G
 * @param baseGraph of 5G
 * @param lifting Z
 * @param payload of 5G: its message less its CRCs
 */
public record CodeSize(
    OptionalInt informationBits,
    OptionalInt length,
    int redundancyVersion,
    OptionalInt baseGraph,
    OptionalInt lifting,
    OptionalInt payload) {
  public static final CodeSize OPEN =
      new CodeSize(
          OptionalInt.empty(),
          OptionalInt.empty(),
          0,
          OptionalInt.empty(),
          OptionalInt.empty(),
          OptionalInt.empty());

  public static CodeSize of(int informationBits, int length) {
    return OPEN.with(informationBits, length);
  }

  /** With this payload of 5G and its CRCs as the message. An open length counts as rate 1/2. */
  public CodeSize ofTransportBlock(int bits) {
    Require.that(
        informationBits.isEmpty(),
        "give either %s or %s",
        Parameter.TRANSPORT_BLOCK,
        Parameter.INFORMATION_BITS);
    int graph =
        baseGraph.orElse(
            TransportBlock.baseGraphFor(bits, (double) bits / length.orElse(2 * bits)));
    return new CodeSize(
        OptionalInt.of(new TransportBlock(bits, graph).informationBits()),
        length,
        redundancyVersion,
        baseGraph,
        lifting,
        OptionalInt.of(bits));
  }

  /** With nothing but its Z. */
  public CodeSize onlyLifting() {
    return new CodeSize(
        OPEN.informationBits, OPEN.length, 0, OPEN.baseGraph, lifting, OPEN.payload);
  }

  CodeSize with(int messageBits, int sentBits) {
    return new CodeSize(
        OptionalInt.of(messageBits),
        OptionalInt.of(sentBits),
        redundancyVersion,
        baseGraph,
        lifting,
        payload);
  }

  CodeSize ofLength(int bits) {
    return new CodeSize(
        informationBits, OptionalInt.of(bits), redundancyVersion, baseGraph, lifting, payload);
  }

  CodeSize withoutLifting() {
    return new CodeSize(
        informationBits, length, redundancyVersion, baseGraph, OptionalInt.empty(), payload);
  }

  /** The transport block of 5G that has this size. */
  public NrCode nr() {
    return inAnyBlocks().requireEqualBlocks();
  }

  /** With its length rounded up. */
  CodeSize inWholeSymbols(Constellation constellation) {
    int bits = constellation.bitsPerSymbol();
    return ofLength((length.orElseThrow() + bits - 1) / bits * bits);
  }

  /** Whether it asks for nothing that the other size is not. */
  boolean agreesWith(CodeSize other) {
    return with(
            informationBits.orElse(other.informationBits.orElseThrow()),
            length.orElse(other.length.orElseThrow()))
        .equals(other);
  }

  /**
   * What is open comes from the other size. A message from there is rounded up to 5G's code blocks.
   */
  CodeSize filledFrom(CodeSize other) {
    int sent = length.orElse(other.length.orElseThrow());
    return with(
        informationBits.orElseGet(
            () ->
                with(other.informationBits.orElseThrow(), sent).inAnyBlocks().wholeBlocksOfBits()),
        sent);
  }

  NrCode inAnyBlocks() {
    Require.that(
        informationBits.isPresent() && length.isPresent(),
        "5G needs %s and %s, unless it follows another code, whose size it then takes",
        Parameter.INFORMATION_BITS,
        Parameter.LENGTH);
    return new NrCode(
        informationBits.getAsInt(),
        length.getAsInt(),
        redundancyVersion,
        baseGraph,
        lifting,
        payload);
  }
}
