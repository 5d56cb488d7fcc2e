package org.ldpcfit.receiver.internal.decode;

import java.util.Arrays;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Constellation;

/** Stands between one detector and the decoder, and turns symbols into LLRs and back. */
public final class Demapper {
  private final Demodulator demodulator;
  private final LlrDecoder decoder;
  private final ComplexMatrix means;
  private final float[] llrs;
  private final int start;
  private double mse;
  private boolean diverged;

  /** {@code symbols} gives the shape of a draw, whose bits begin at the position {@code start}. */
  Demapper(Constellation constellation, ComplexMatrix symbols, LlrDecoder decoder, int start) {
    this.start = start;
    int count = symbols.length * symbols.count;
    this.decoder = decoder;
    demodulator = Demodulator.of(constellation, count);
    means = symbols.copy();
    llrs = new float[count * constellation.bitsPerSymbol()];
  }

  void modulate(byte[] bits, ComplexMatrix symbols) {
    demodulator.modulate(
        start == 0 ? bits : Arrays.copyOfRange(bits, start, start + llrs.length), symbols.data);
    Arrays.fill(llrs, 0);
    diverged = false;
  }

  public void observe(Observation observation) {
    demodulator.observe(observation.symbols().data, observation.variances());
    diverged =
        !Double.isFinite(
            observation.variances().mean() + observation.symbols().dot(observation.symbols()));
    demodulate();
  }

  /** Renews each bit's LLR, given what the decoder says of the others. */
  public void demodulate() {
    demodulator.llrs(this::posteriors, this::channelLlrs, llrs);
  }

  /** The latest LLRs, each to its position. */
  void copyLlrs(float[] byPosition) {
    System.arraycopy(llrs, 0, byPosition, start, llrs.length);
  }

  private float[] posteriors() {
    return own(decoder.posteriors());
  }

  private float[] channelLlrs() {
    return own(decoder.channelLlrs());
  }

  private float[] own(float[] byPosition) {
    return start == 0 ? byPosition : Arrays.copyOfRange(byPosition, start, start + llrs.length);
  }

  /** Takes in the decoder's answer, and returns the symbols' mean variance. */
  public double estimate() {
    mse = demodulator.estimate(posteriors(), channelLlrs(), means.data);
    diverged |= !Double.isFinite(mse);
    return mse;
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
    demodulator.beliefs(posteriors(), channelLlrs(), extrinsic, symbolMeans, variances);
  }

  boolean diverged() {
    return diverged;
  }
}
