package org.ldpcfit.code.internal.send;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.internal.text.Require;

/**
 * A payload of 5G NR, its CRC, and its code blocks with theirs (3GPP TS 38.212, sections 5.2.2,
 * 7.2.1 and 7.2.2). Bits are bytes of 0 or 1.
 *
 * @param payloadBits A
 */
public record TransportBlock(int payloadBits, int baseGraph) {
  private static final int SMALLEST = 24;
  private static final int LARGEST = 1_277_992;
  private static final int LARGEST_WITH_SHORT_CRC = 3824;

  public TransportBlock {
    Require.between("the size of a transport block", payloadBits, SMALLEST, LARGEST);
    Require.between("the base graph", baseGraph, 1, 2);
  }

  /** The graph that the standard takes for this payload at this target rate. */
  public static int baseGraphFor(int payloadBits, double rate) {
    return payloadBits <= 292
            || (payloadBits <= LARGEST_WITH_SHORT_CRC && rate <= 0.67)
            || rate <= 0.25
        ? 2
        : 1;
  }

  /** The payload that has so many bits with its own CRC. */
  static int payloadWithin(int bits) {
    int shorter = bits - Crc.CRC_16.length();
    return shorter <= LARGEST_WITH_SHORT_CRC ? shorter : bits - Crc.CRC_24A.length();
  }

  /** The message bits of all code blocks, with both CRCs. It refuses blocks that are unequal. */
  public int informationBits() {
    int blocks = codeBlocks();
    int spare = checkedBits() % blocks;
    if (spare != 0) {
      throw new InfeasibleException(
          "5G cuts this payload and its CRC into %d equal code blocks, which %d bits do not fill;"
              + " the nearest sizes are %d and %d",
          blocks, payloadBits, payloadBits - spare, payloadBits - spare + blocks);
    }
    return checkedBits() + blocks * blockCrc().length();
  }

  public int codeBlocks() {
    int largest = NrBaseGraph.standard(baseGraph).largestBlock();
    return checkedBits() <= largest
        ? 1
        : (checkedBits() - 1) / (largest - Crc.CRC_24B.length()) + 1;
  }

  /** The message of each code block. */
  public List<byte[]> segment(byte[] payload) {
    byte[] checked = crc().attachedTo(payload);
    int size = checked.length / codeBlocks();
    return IntStream.range(0, codeBlocks())
        .mapToObj(
            block ->
                blockCrc()
                    .attachedTo(Arrays.copyOfRange(checked, block * size, (block + 1) * size)))
        .toList();
  }

  /** What the messages of its code blocks carry. */
  public byte[] payload(List<byte[]> blocks) {
    return Arrays.copyOf(joined(blocks), payloadBits);
  }

  /** Whether the messages of its code blocks pass every CRC. */
  public boolean accepts(List<byte[]> blocks) {
    return blocks.stream().allMatch(blockCrc()::accepts) && crc().accepts(joined(blocks));
  }

  private byte[] joined(List<byte[]> blocks) {
    var checked = ByteBuffer.allocate(checkedBits());
    blocks.forEach(block -> checked.put(block, 0, block.length - blockCrc().length()));
    return checked.array();
  }

  /** B: the payload with its own CRC. */
  private int checkedBits() {
    return payloadBits + crc().length();
  }

  private Crc crc() {
    return payloadBits <= LARGEST_WITH_SHORT_CRC ? Crc.CRC_16 : Crc.CRC_24A;
  }

  private Crc blockCrc() {
    return codeBlocks() == 1 ? Crc.NONE : Crc.CRC_24B;
  }
}
