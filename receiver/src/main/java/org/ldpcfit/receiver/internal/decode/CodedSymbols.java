package org.ldpcfit.receiver.internal.decode;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Constellation;

/** Encoded random messages, with the demodulator and decoder that estimate them. */
public final class CodedSymbols implements SymbolSource {
  private static final int SWEEPS_PER_ESTIMATE = 2;

  private final BitMapping layout;
  private final Demodulator demodulator;
  private final boolean priorsMatter;
  private final LlrDecoder decoder;
  private final float[] llrs;
  private byte[] bits = new byte[0];
  private boolean finished;
  private boolean diverged;

  public CodedSymbols(BitMapping layout, Constellation constellation) {
    this.layout = layout;
    demodulator = Demodulator.of(constellation, layout.sentBits / constellation.bitsPerSymbol());
    priorsMatter = priorsMatter(constellation);
    decoder = layout.decoding.newDecoder(layout.sentBits);
    llrs = new float[layout.sentBits];
  }

  /** Whether a bit's LLR depends on what the decoder says of other bits. */
  public static boolean priorsMatter(Constellation constellation) {
    return constellation.axis().orElse(constellation).size() > 2;
  }

  @Override
  public void transmit(UniformRandomProvider random, ComplexMatrix symbols) {
    bits = layout.drawBits(random);
    demodulator.modulate(bits, symbols.data);
    decoder.reset();
    finished = false;
    diverged = false;
  }

  /** The bits that were last transmitted, by position. */
  public byte[] bits() {
    return bits;
  }

  @Override
  public double estimate(ComplexMatrix received, Variances variances, ComplexMatrix means) {
    decoder.setChannelLlrs(demodulate(received, variances));
    for (int sweep = 0; sweep < SWEEPS_PER_ESTIMATE && !finished; sweep++) {
      finished = decoder.sweep();
    }
    double mse = demodulator.estimate(decoder.posteriors(), decoder.channelLlrs(), means.data);
    diverged = !Double.isFinite(mse + variances.mean());
    return mse;
  }

  /**
   * Writes each symbol's mean and variance: the posterior ones, or those of the decoder's extrinsic
   * LLRs alone.
   */
  public void beliefs(boolean extrinsic, float[] means, float[] variances) {
    demodulator.beliefs(decoder.posteriors(), decoder.channelLlrs(), extrinsic, means, variances);
  }

  /** Decodes one fixed observation, and returns the sweeps that it took. */
  public int decode(
      ComplexMatrix received,
      Variances variances,
      int mostSweeps,
      Consumer<Supplier<ComplexMatrix>> observer) {
    decoder.setChannelLlrs(demodulate(received, variances));
    diverged = !Double.isFinite(variances.mean() + received.dot(received));
    int sweeps = 0;
    while (sweeps < mostSweeps && !finished) {
      if (sweeps++ > 0 && priorsMatter) {
        decoder.setChannelLlrs(extrinsicLlrs());
      }
      finished = decoder.sweep();
      observer.accept(() -> means(received.copy()));
    }
    return sweeps;
  }

  /** The bits' LLRs, which are good until the next call. */
  public float[] demodulate(ComplexMatrix received, Variances variances) {
    demodulator.observe(received.data, variances);
    return extrinsicLlrs();
  }

  private float[] extrinsicLlrs() {
    demodulator.llrs(decoder::posteriors, decoder::channelLlrs, llrs);
    return llrs;
  }

  private ComplexMatrix means(ComplexMatrix out) {
    demodulator.estimate(decoder.posteriors(), decoder.channelLlrs(), out.data);
    return out;
  }

  @Override
  public boolean finished() {
    return finished || diverged;
  }

  /** Whether the last observation or estimate held a NaN or an infinity. */
  public boolean diverged() {
    return diverged;
  }

  /** Of each codeword. */
  public List<BitMapping.Errors> errors() {
    return layout.errors(bits, decoder.posteriors());
  }
}
