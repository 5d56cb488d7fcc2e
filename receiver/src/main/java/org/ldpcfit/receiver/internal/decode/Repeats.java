package org.ldpcfit.receiver.internal.decode;

/** The positions that send a bit again. The decoder knows each bit by its first position. */
final class Repeats {
  static final Repeats NONE = new Repeats(new int[0]);

  /** Each later position, and then its first. */
  private final int[] pairs;

  Repeats(int[] pairs) {
    this.pairs = pairs;
  }

  void addToFirst(float[] llrs) {
    for (int i = 0; i < pairs.length; i += 2) {
      llrs[pairs[i + 1]] += llrs[pairs[i]];
    }
  }

  void copy(float[] posteriors) {
    for (int i = 0; i < pairs.length; i += 2) {
      posteriors[pairs[i]] = posteriors[pairs[i + 1]];
    }
  }

  void copy(byte[] bits) {
    for (int i = 0; i < pairs.length; i += 2) {
      bits[pairs[i]] = bits[pairs[i + 1]];
    }
  }
}
