package org.ldpcfit.receiver.internal.decode;

/**
 * Padding that stands for a neighbouring codeword. Each of its bits is a scrambled copy of a sent
 * bit, and the detector learns as much of it as the checks say of that bit. What it receives of the
 * copy never reaches the decoder. So padding interferes just as the code's own bits do. Padding
 * that stayed unknown would cost SNR, and real neighbours would lend a short code their luck.
 */
final class Neighbours {
  static final Neighbours NONE = new Neighbours(new int[0]);

  /** Each position of padding, and then that of its sent bit. */
  private final int[] pairs;

  Neighbours(int[] pairs) {
    this.pairs = pairs;
  }

  /** In so many bit planes. */
  void fill(byte[] bits, int planes) {
    for (int i = 0; i < pairs.length; i += 2) {
      bits[pairs[i]] = (byte) (bits[pairs[i + 1]] ^ (isInverted(i) ? (1 << planes) - 1 : 0));
    }
  }

  void inform(float[] posteriors, float[] channelPart) {
    for (int i = 0; i < pairs.length; i += 2) {
      float ofChecks = posteriors[pairs[i + 1]] - channelPart[pairs[i + 1]];
      posteriors[pairs[i]] = channelPart[pairs[i]] + (isInverted(i) ? -ofChecks : ofChecks);
    }
  }

  private boolean isInverted(int pair) {
    return Integer.bitCount(pairs[pair]) % 2 == 1;
  }
}
