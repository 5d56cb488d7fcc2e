package org.ldpcfit.receiver.internal.decode;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Constellation;

/** Encoded random messages, with the demapper and the decoder that estimate them. */
public final class CodedSymbols implements SymbolSource {
  private final BitMapping mapping;
  private final LlrDecoder decoder;
  private final Demapper demapper;
  private final boolean priorsMatter;
  private final int sweeps;
  private byte[] bits = new byte[0];
  private boolean satisfied;

  /** {@code symbols} gives the shape of a draw, and each estimate takes so many sweeps. */
  public CodedSymbols(
      BitMapping mapping, Constellation constellation, ComplexMatrix symbols, int sweeps) {
    this.mapping = mapping;
    this.sweeps = sweeps;
    decoder = mapping.newDecoder();
    demapper = new Demapper(constellation, symbols, decoder);
    priorsMatter = priorsMatter(constellation);
  }

  /** Whether a bit's LLR depends on what the decoder says of other bits. */
  public static boolean priorsMatter(Constellation constellation) {
    return constellation.axis().orElse(constellation).size() > 2;
  }

  @Override
  public void transmit(UniformRandomProvider random, ComplexMatrix symbols) {
    bits = mapping.drawBits(random);
    demapper.modulate(bits, symbols);
    decoder.reset();
    satisfied = false;
  }

  /** The bits that were last transmitted, by position. */
  public byte[] bits() {
    return bits;
  }

  /** The bits' LLRs, which are good until the next call. */
  public float[] demodulate(Observation observation) {
    demapper.observe(observation);
    return demapper.llrs();
  }

  /** Decodes a new observation, and keeps the checks' messages from the last. */
  public void decode(Observation observation) {
    decoder.setChannelLlrs(demodulate(observation));
    sweep();
  }

  /** Goes on with the same observation. */
  public void decodeFurther() {
    if (priorsMatter) {
      decoder.setChannelLlrs(demapper.llrs());
    }
    sweep();
  }

  private void sweep() {
    for (int sweep = 0; sweep < sweeps && !satisfied; sweep++) {
      satisfied = decoder.sweep();
    }
  }

  /** What the decoder has made of the symbols. */
  public Demapper answer() {
    return demapper.estimate();
  }

  @Override
  public double estimate(Observation observation, ComplexMatrix means) {
    decode(observation);
    means.set(answer().means());
    return demapper.mse();
  }

  @Override
  public boolean finished() {
    return satisfied || diverged();
  }

  /** Whether the last observation or estimate held a NaN or an infinity. */
  public boolean diverged() {
    return demapper.diverged();
  }

  /** Of each codeword. */
  public List<BitMapping.Errors> errors() {
    return mapping.errors(bits, decoder.posteriors());
  }
}
