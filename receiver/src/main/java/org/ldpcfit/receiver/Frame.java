package org.ldpcfit.receiver;

import java.io.Serializable;
import org.ldpcfit.receiver.internal.decode.BitMapping;

/**
 * What became of one codeword.
 *
 * @param bitErrors wrong information bits
 * @param receiverSeconds its share of the receiver's time, set-up included
 * @param framesPerDraw how many consecutive frames share one channel draw
 * @param diverged whether the receiver's numbers became NaN or infinite
 * @param rounds of hybrid ARQ that it could have taken; 1 without that
 * @param failedRounds those after which its message was still wrong
 */
public record Frame(
    long number,
    Outcome outcome,
    int bitErrors,
    int iterations,
    double receiverSeconds,
    int framesPerDraw,
    boolean diverged,
    int rounds,
    int failedRounds)
    implements Serializable {
  /**
   * A frame that is sent once.
   *
   * @deprecated use the canonical constructor
   */
  @Deprecated
  public Frame(
      long number,
      Outcome outcome,
      int bitErrors,
      int iterations,
      double receiverSeconds,
      int framesPerDraw,
      boolean diverged) {
    this(
        number,
        outcome,
        bitErrors,
        iterations,
        receiverSeconds,
        framesPerDraw,
        diverged,
        1,
        bitErrors > 0 ? 1 : 0);
  }

  /** A frame with a channel draw of its own. */
  public Frame(
      long number, Outcome outcome, int bitErrors, int iterations, double receiverSeconds) {
    this(number, outcome, bitErrors, iterations, receiverSeconds, 1, false);
  }

  /** Each kind of failure has its own cure. */
  public enum Outcome {
    /** All information bits are right. */
    DECODED,
    /** Many bits are wrong: the tunnel was closed. This is the waterfall. */
    STALLED,
    /** At most 1% of the code bits, or at most five, are wrong. This is an error floor. */
    RESIDUAL,
    /** The decoder found another codeword. */
    UNDETECTED
  }

  static Outcome classify(BitMapping.Errors errors, int length, boolean diverged) {
    if (errors.informationBits() == 0) {
      return Outcome.DECODED;
    }
    if (errors.isCodeword() && !diverged) {
      return Outcome.UNDETECTED;
    }
    return errors.codeBits() <= Math.max(5, length / 100) ? Outcome.RESIDUAL : Outcome.STALLED;
  }
}
