package org.ldpcfit.receiver;

import java.util.function.Supplier;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.se.internal.text.Require;

/** What a {@link Decoder} made of one word. Bits are bytes of 0 or 1. */
public final class Decoded {
  private final double[] posteriors;
  private final boolean succeeded;
  private final int sweeps;
  private final boolean tempered;
  private final Supplier<Encoder> encoder;

  Decoded(
      double[] posteriors,
      boolean succeeded,
      int sweeps,
      boolean tempered,
      Supplier<Encoder> encoder) {
    this.posteriors = posteriors;
    this.succeeded = succeeded;
    this.sweeps = sweeps;
    this.tempered = tempered;
    this.encoder = encoder;
  }

  /** Whether the bits satisfy every check. If not, they are best guesses. */
  public boolean succeeded() {
    return succeeded;
  }

  /** The passes over the checks that it took, or all that were allowed. */
  public int sweeps() {
    return sweeps;
  }

  /** Whether it decoded only once its very large LLRs had been scaled down. */
  public boolean wasTempered() {
    return tempered;
  }

  /** All n bits, punctured and shortened ones included. */
  public byte[] codeword() {
    byte[] word = new byte[posteriors.length];
    for (int column = 0; column < word.length; column++) {
      word[column] = (byte) (posteriors[column] < 0 ? 1 : 0);
    }
    return word;
  }

  /** The k bits that the codeword carries. */
  public byte[] message() {
    Require.information(encoder.get().dimension());
    return encoder.get().message(codeword());
  }

  /** The LLRs of all n bits. */
  public double[] posteriors() {
    return posteriors.clone();
  }
}
