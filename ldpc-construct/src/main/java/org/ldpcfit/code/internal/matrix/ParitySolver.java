package org.ldpcfit.code.internal.matrix;

/** Finds the parity bits of a codeword from its information bits. */
public interface ParitySolver {
  /** The columns that it sets. */
  int[] parityColumns();

  /** Completes so many words, one in each bit of the bytes, whose parity columns are 0. */
  void complete(byte[] words, int count);
}
