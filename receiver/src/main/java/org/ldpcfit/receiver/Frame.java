package org.ldpcfit.receiver;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.receiver.internal.decode.BitMapping;
import org.ldpcfit.receiver.internal.frames.Bursts;
import org.ldpcfit.receiver.internal.frames.Sweeps;
import org.ldpcfit.se.Snr;

/**
 * What became of one codeword.
 *
 * @param bitErrors wrong information bits
 * @param receiverSeconds its share of the receiver's time, set-up included
 * @param framesPerDraw how many consecutive frames share one channel draw
 * @param diverged whether the receiver's numbers became NaN or infinite
 * @param rounds of hybrid ARQ that it could have taken; 1 without that
 * @param failedRounds those after which its message was still wrong
 * @param sweeps of the decoder, until the last codeword of its draw was done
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
    int failedRounds,
    Sweeps sweeps)
    implements Serializable {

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

  /** As a run of one frame. */
  ErrorCount counted(Snr snr, int informationBits, double elapsedSeconds) {
    boolean failed = bitErrors > 0;
    return new ErrorCount(
        snr,
        informationBits,
        number,
        1,
        bitErrors,
        outcome == Outcome.STALLED ? 1 : 0,
        outcome == Outcome.RESIDUAL ? 1 : 0,
        outcome == Outcome.UNDETECTED ? 1 : 0,
        iterations,
        failed ? List.of(number) : List.of(),
        elapsedSeconds,
        receiverSeconds,
        framesPerDraw,
        Bursts.atWorst(failed ? 1 : 0, 1),
        Bursts.atWorst(bitErrors, informationBits),
        diverged ? 1 : 0,
        rounds == 1
            ? List.of()
            : IntStream.range(0, rounds).mapToObj(round -> round < failedRounds ? 1L : 0L).toList(),
        sweeps,
        0);
  }

  public static Outcome classify(BitMapping.Errors errors, int length, boolean diverged) {
    if (errors.informationBits() == 0) {
      return Outcome.DECODED;
    }
    if (errors.isCodeword() && !diverged) {
      return Outcome.UNDETECTED;
    }
    return errors.codeBits() <= Math.max(5, length / 100) ? Outcome.RESIDUAL : Outcome.STALLED;
  }
}
