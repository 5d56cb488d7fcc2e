package org.ldpcfit.receiver.internal.decode;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Constellation;

/** Encoded random messages, with the decoder that estimates them and a demapper for each round. */
public final class CodedSymbols implements SymbolSource {
  private final BitMapping mapping;
  private final LlrDecoder decoder;
  private final List<Demapper> demappers;
  private final float[] llrs;
  private final int sweeps;
  private byte[] bits = new byte[0];
  private boolean satisfied;
  private int sweepsDone;

  /**
   * {@code symbols} gives the shape of each round's draw, and each decoding takes so many sweeps.
   */
  public CodedSymbols(
      BitMapping mapping, Constellation constellation, List<ComplexMatrix> symbols, int sweeps) {
    this.mapping = mapping;
    this.sweeps = sweeps;
    decoder = mapping.newDecoder();
    demappers =
        IntStream.range(0, symbols.size())
            .mapToObj(
                round ->
                    new Demapper(constellation, symbols.get(round), decoder, mapping.start(round)))
            .toList();
    llrs = new float[mapping.start(mapping.rounds())];
  }

  /** Whether a bit's LLR depends on what the decoder says of other bits. */
  public static boolean priorsMatter(Constellation constellation) {
    return constellation.axis().orElse(constellation).size() > 2;
  }

  @Override
  public void transmit(UniformRandomProvider random, ComplexMatrix symbols) {
    transmit(mapping.drawBits(List.of(random)), List.of(symbols));
  }

  /** Writes the symbols of every round, for these bits by position. */
  public void transmit(byte[] drawn, List<ComplexMatrix> symbols) {
    bits = drawn;
    sweepsDone = 0;
    for (int round = 0; round < symbols.size(); round++) {
      demappers.get(round).modulate(bits, symbols.get(round));
    }
    restart();
  }

  /** Clears the decoder. The demappers keep their LLRs. */
  public void restart() {
    decoder.reset();
    satisfied = false;
  }

  public Demapper demapper(int round) {
    return demappers.get(round);
  }

  /** The demappers' LLRs by position, which are good until the next call. */
  public float[] llrs() {
    demappers.forEach(demapper -> demapper.copyLlrs(llrs));
    return llrs;
  }

  /** Decodes the demappers' new LLRs, and keeps the checks' messages from the last ones. */
  public void decode() {
    decoder.setChannelLlrs(llrs());
    sweep();
  }

  /** Goes on with the same LLRs. */
  public void sweep() {
    for (int sweep = 0; sweep < sweeps && !satisfied; sweep++) {
      satisfied = decoder.sweep();
      sweepsDone++;
    }
  }

  /** Since the last transmission. */
  public int sweepsDone() {
    return sweepsDone;
  }

  @Override
  public double estimate(Observation observation, ComplexMatrix means) {
    demapper(0).observe(observation);
    decode();
    double mse = demapper(0).estimate();
    means.set(demapper(0).means());
    return mse;
  }

  @Override
  public boolean finished() {
    return satisfied || diverged();
  }

  /** Whether the last observation or estimate held a NaN or an infinity. */
  public boolean diverged() {
    return demappers.stream().anyMatch(Demapper::diverged);
  }

  /** Of each frame. */
  public List<BitMapping.Errors> errors() {
    return mapping.errors(bits, decoder.posteriors());
  }
}
