package org.ldpcfit.code.internal.send;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.internal.text.Require;

/**
 * One transport block of 5G NR (3GPP TS 38.212, sections 5.2.2, 5.3.2 and 5.4.2): the choice of
 * base graph and Z, segmentation, fillers, the circular buffer and the bit interleaver. The bits of
 * all CRCs count as message bits, and {@link TransportBlock} computes them.
 *
 * <pre>{@code
 * Transmission nr = NrCode.of(8448, 16_896).transmission(Constellation.QPSK);
 * }</pre>
 *
 * @param length the bits that are sent, E
 * @param baseGraph empty for the one that the standard chooses
 * @param lifting empty for the Z that the standard chooses
 * @param payload the message less its CRCs, if that is known
 */
public record NrCode(
    int informationBits,
    int length,
    int redundancyVersion,
    OptionalInt baseGraph,
    OptionalInt lifting,
    OptionalInt payload) {
  /** The smallest transport block, of 24 bits, and the largest, each with its CRCs. */
  private static final int FEWEST_BITS = 40;

  private static final int MOST_BITS = 1_281_664;

  /** A receiver may skip a first transmission of a higher rate (TS 38.214, section 5.1.3). */
  public static final double HIGHEST_RATE = 0.95;

  /** Where each redundancy version starts, in blocks, for each base graph. */
  private static final int[][] STARTS = {{0, 17, 33, 56}, {0, 13, 25, 43}};

  private static final List<Integer> VERSIONS = List.of(0, 2, 3, 1);

  public NrCode {
    Require.between("the number of information bits", informationBits, 1, Integer.MAX_VALUE);
    Require.between("the length", length, 1, ParityCheckMatrix.LARGEST_SIDE);
    Require.between("the redundancy version", redundancyVersion, 0, 3);
    baseGraph.ifPresent(number -> Require.between("the base graph", number, 1, 2));
  }

  /** At redundancy version 0, with the standard's choices. */
  public static NrCode of(int informationBits, int length) {
    return new NrCode(
        informationBits, length, 0, OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());
  }

  public NrCode ofLength(int bits) {
    return new NrCode(informationBits, bits, redundancyVersion, baseGraph, lifting, payload);
  }

  /** The same, with advice that suits this modulation. */
  public void requireSendable(Constellation constellation) {
    int bits = constellation.bitsPerSymbol();
    requireSize(informationBits >= FEWEST_BITS && informationBits <= MOST_BITS);
    if (informationBits > HIGHEST_RATE * length) {
      throw new InfeasibleException(
          "5G sends code rates up to %s, so %d information bits need a length of %.0f or more, not"
              + " %d",
          HIGHEST_RATE,
          informationBits,
          bits * Math.ceil(informationBits / HIGHEST_RATE / bits),
          length);
    }
  }

  private void requireSize(boolean allowed) {
    if (!allowed) {
      throw new InfeasibleException(
          "a transport block of 5G holds from %d to %d bits with its CRCs, not %d",
          FEWEST_BITS, MOST_BITS, informationBits);
    }
  }

  /** The graph that the standard takes, if its target rate is A/E, or K/E where A is not known. */
  public int standardBaseGraph() {
    return baseGraphAt(1);
  }

  /**
   * The standard goes by the target rate of the MCS, which a rounded size misses by up to a few
   * percent. This tells whether that can decide.
   */
  public boolean baseGraphIsInDoubt() {
    return baseGraph.isEmpty() && baseGraphAt(0.95) != baseGraphAt(1.05);
  }

  private int baseGraphAt(double timesTheRate) {
    return TransportBlock.baseGraphFor(
        payload.orElse(TransportBlock.payloadWithin(informationBits)),
        timesTheRate * payload.orElse(informationBits) / length);
  }

  /** Empty unless its payload is known. */
  public Optional<TransportBlock> transportBlock() {
    return payload.stream()
        .mapToObj(bits -> new TransportBlock(bits, baseGraph.orElse(standardBaseGraph())))
        .findAny();
  }

  private int codeBlocks() {
    int largest = NrBaseGraph.standard(baseGraph.orElse(standardBaseGraph())).largestBlock();
    return (informationBits - 1) / largest + 1;
  }

  /** The code blocks are equal, so this is the smallest size from its own up that they can have. */
  public int wholeBlocksOfBits() {
    return informationBits + Math.floorMod(-informationBits, codeBlocks());
  }

  /** Refuses a message that is too long, or that its code blocks do not share equally. */
  public NrCode requireEqualBlocks() {
    requireSize(informationBits <= MOST_BITS);
    if (wholeBlocksOfBits() != informationBits) {
      throw new InfeasibleException(
          "5G cuts this message into %d equal code blocks, which %d bits do not fill; the nearest"
              + " sizes are %d and %d",
          codeBlocks(), informationBits, wholeBlocksOfBits() - codeBlocks(), wholeBlocksOfBits());
    }
    return this;
  }

  /** The length must be a whole number of symbols. */
  public Transmission transmission(Constellation constellation) {
    return transmission(constellation, List.of());
  }

  /**
   * With later rounds of hybrid ARQ, of these lengths. Redundancy versions follow in the order 0,
   * 2, 3, 1.
   */
  public Transmission transmission(Constellation constellation, List<Integer> laterRounds) {
    return transmission(constellation, laterRounds, 1);
  }

  /**
   * Mapped to so many layers, from 1 to 4. Each code block then sends a whole number of symbols on
   * each (section 5.4.2.1).
   */
  public Transmission transmission(
      Constellation constellation, List<Integer> laterRounds, int layers) {
    Require.between("the number of layers", layers, 1, 4);
    List<Integer> lengths = Stream.concat(Stream.of(length), laterRounds.stream()).toList();
    Transmission.requireRounds(lengths);
    int levels = constellation.bitsPerSymbol();
    int unit = levels * layers;
    NrBaseGraph graph = NrBaseGraph.standard(baseGraph.orElse(standardBaseGraph()));
    int blocks = codeBlocks();
    int bitsOfBlock = (informationBits + blocks - 1) / blocks;
    int size = lifting.orElseGet(() -> graph.lifting(bitsOfBlock));
    int[][][] sent = new int[lengths.size()][blocks][];
    for (int round = 0; round < sent.length; round++) {
      int bits = lengths.get(round);
      if (bits % unit != 0 || bits / unit < blocks) {
        throw new InfeasibleException(
            "5G sends whole symbols of %d bits%s in each code block; the nearest length is %d",
            levels,
            layers > 1 ? " on each of " + layers + " layers" : "",
            unit * Math.max(blocks, Math.round((double) bits / unit)));
      }
      int start =
          STARTS[graph.number() - 1][
              VERSIONS.get((VERSIONS.indexOf(redundancyVersion) + round) % VERSIONS.size())];
      // The last blocks take the symbols that do not divide evenly.
      Arrays.setAll(
          sent[round],
          block -> graph.select(bitsOfBlock, size, start, unit * ((bits / unit + block) / blocks)));
    }
    return new Transmission(
        graph.matrix(
            bitsOfBlock,
            size,
            Arrays.stream(sent).flatMap(Arrays::stream).flatMapToInt(Arrays::stream)),
        sent,
        levels,
        graph.number());
  }
}
