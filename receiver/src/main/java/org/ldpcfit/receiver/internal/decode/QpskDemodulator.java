package org.ldpcfit.receiver.internal.decode;

import org.ldpcfit.receiver.internal.kernel.Kernels;

/** QPSK in closed form: each axis is one bit, and priors change nothing. */
final class QpskDemodulator implements Demodulator {
  private static final float AMPLITUDE = (float) Math.sqrt(0.5);

  private final int bits;
  private float[] received = new float[0];
  private float scale;

  QpskDemodulator(int symbols) {
    this.bits = 2 * symbols;
  }

  @Override
  public void observe(float[] observations, double variance) {
    received = observations;
    scale = (float) (4 * AMPLITUDE / (variance * Math.log(2)));
  }

  @Override
  public void llrs(float[] posteriors, float[] channelLlrs, float[] newChannelLlrs) {
    Kernels.BEST.mix(0, newChannelLlrs, 0, scale, received, 0, bits);
  }

  @Override
  public double estimate(float[] posteriors, float[] channelLlrs, float[] means) {
    return Kernels.BEST.softBits(posteriors, AMPLITUDE, means, bits) / bits;
  }

  @Override
  public void modulate(byte[] word, float[] symbols) {
    for (int i = 0; i < bits; i++) {
      symbols[i] = AMPLITUDE * (1 - 2 * word[i]);
    }
  }
}
