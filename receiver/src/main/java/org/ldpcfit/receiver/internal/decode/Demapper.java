package org.ldpcfit.receiver.internal.decode;

import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Constellation;

/** Stands between one detector and the decoder, and turns symbols into LLRs and back. */
public final class Demapper {
  private final Demodulator demodulator;
  private final LlrDecoder decoder;
  private final ComplexMatrix means;
  private final float[] llrs;
  private double mse;
  private boolean diverged;

  /** {@code symbols} gives the shape of a draw. */
  Demapper(Constellation constellation, ComplexMatrix symbols, LlrDecoder decoder) {
    int count = symbols.length * symbols.count;
    this.decoder = decoder;
    demodulator = Demodulator.of(constellation, count);
    means = symbols.copy();
    llrs = new float[count * constellation.bitsPerSymbol()];
  }

  void modulate(byte[] bits, ComplexMatrix symbols) {
    demodulator.modulate(bits, symbols.data);
    diverged = false;
  }

  void observe(Observation observation) {
    demodulator.observe(observation.symbols().data, observation.variances());
    diverged =
        !Double.isFinite(
            observation.variances().mean() + observation.symbols().dot(observation.symbols()));
  }

  /**
   * Each bit's LLR, given what the decoder says of the others. They are good until the next call.
   */
  float[] llrs() {
    demodulator.llrs(decoder::posteriors, decoder::channelLlrs, llrs);
    return llrs;
  }

  /** Takes in the decoder's answer. */
  Demapper estimate() {
    mse = demodulator.estimate(decoder.posteriors(), decoder.channelLlrs(), means.data);
    diverged |= !Double.isFinite(mse);
    return this;
  }

  /** The symbols' posterior means. */
  public ComplexMatrix means() {
    return means;
  }

  /** Their mean variance. */
  public double mse() {
    return mse;
  }

  /**
   * Writes each symbol's mean and variance: the posterior ones, or those of the decoder's extrinsic
   * LLRs alone.
   */
  public void beliefs(boolean extrinsic, float[] symbolMeans, float[] variances) {
    demodulator.beliefs(
        decoder.posteriors(), decoder.channelLlrs(), extrinsic, symbolMeans, variances);
  }

  boolean diverged() {
    return diverged;
  }
}
