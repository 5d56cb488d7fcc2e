package org.ldpcfit.receiver;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.receiver.internal.frames.Bursts;
import org.ldpcfit.receiver.internal.frames.MeanInterval;
import org.ldpcfit.receiver.internal.frames.Sweeps;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Require;

/**
 * The errors in a run of consecutive frames at one SNR. Intervals are two-sided at 95%, and rest on
 * the independent channel draws ({@link MeanInterval}).
 *
 * @param failedFrames the numbers of the first 100 frames that failed
 * @param seconds elapsed time
 * @param receiverSeconds time in the receiver, summed over the threads
 * @param framesPerDraw how many consecutive frames share one channel draw
 * @param diverged the frames in which the receiver's numbers became NaN or infinite
 * @param failuresByRound the frames that were still wrong after each round of hybrid ARQ; empty
 *     without it
 * @param drops of a file, which more frames meet again; 0 if every draw is new
 */
public record ErrorCount(
    Snr snr,
    int informationBits,
    long firstFrame,
    long frames,
    long bitErrors,
    long stalled,
    long residual,
    long undetected,
    long iterations,
    List<Long> failedFrames,
    double seconds,
    double receiverSeconds,
    int framesPerDraw,
    Bursts frameBursts,
    Bursts bitBursts,
    long diverged,
    List<Long> failuresByRound,
    Sweeps sweeps,
    int drops) {
  private static final int LISTED_FAILURES = 100;

  /** A decoder that fails gets at most about this share of its bits wrong. */
  public static final double WORST_BER = 0.5;

  public ErrorCount {
    failedFrames = List.copyOf(failedFrames);
    failuresByRound = List.copyOf(failuresByRound);
    long failures = stalled + residual + undetected;
    Require.that(
        informationBits > 0
            && framesPerDraw > 0
            && (firstFrame | stalled | residual | undetected | iterations | diverged) >= 0
            && failures <= Math.min(frames, bitErrors),
        "these error counts contradict each other");
  }

  /** No frames yet; the next one is {@code firstFrame}. */
  public static ErrorCount startingAt(long firstFrame, Snr snr, int informationBits) {
    var none = new Bursts(0, 0, 0);
    return new ErrorCount(
        snr,
        informationBits,
        firstFrame,
        0,
        0,
        0,
        0,
        0,
        0,
        List.of(),
        0,
        0,
        1,
        none,
        none,
        0,
        List.of(),
        Sweeps.UNCOUNTED,
        0);
  }

  /** Counts the next frame. */
  public ErrorCount plus(Frame frame, double elapsedSeconds) {
    return plus(frame.counted(snr, informationBits, elapsedSeconds));
  }

  /** Appends the run that follows this one. */
  public ErrorCount plus(ErrorCount next) {
    Require.that(
        next.firstFrame == nextFrame(),
        "frame %d cannot follow frame %d",
        next.firstFrame,
        nextFrame() - 1);
    if (frames == 0 || next.frames == 0) {
      return frames == 0 ? next : this;
    }
    List<Long> failed =
        next.failedFrames.isEmpty() || failedFrames.size() == LISTED_FAILURES
            ? failedFrames
            : Stream.concat(failedFrames.stream(), next.failedFrames.stream())
                .limit(LISTED_FAILURES)
                .toList();
    BinaryOperator<Bursts> append =
        next.firstFrame % next.framesPerDraw == 0
            ? Bursts::followedBy
            : (own, other) -> own.joined(other, draws() == 1, next.draws() == 1);
    return new ErrorCount(
        snr,
        informationBits,
        firstFrame,
        frames + next.frames,
        bitErrors + next.bitErrors,
        stalled + next.stalled,
        residual + next.residual,
        undetected + next.undetected,
        iterations + next.iterations,
        failed,
        seconds + next.seconds,
        receiverSeconds + next.receiverSeconds,
        next.framesPerDraw,
        append.apply(frameBursts, next.frameBursts),
        append.apply(bitBursts, next.bitBursts),
        diverged + next.diverged,
        failuresByRound.isEmpty()
            ? failuresByRound
            : IntStream.range(0, failuresByRound.size())
                .mapToObj(round -> failuresByRound.get(round) + next.failuresByRound.get(round))
                .toList(),
        sweeps.plus(next.sweeps),
        drops);
  }

  /** With intervals that rest on so many drops of a file, or for 0 on the draws. */
  public ErrorCount restingOn(int count) {
    return new ErrorCount(
        snr,
        informationBits,
        firstFrame,
        frames,
        bitErrors,
        stalled,
        residual,
        undetected,
        iterations,
        failedFrames,
        seconds,
        receiverSeconds,
        framesPerDraw,
        frameBursts,
        bitBursts,
        diverged,
        failuresByRound,
        sweeps,
        count);
  }

  public long nextFrame() {
    return firstFrame + frames;
  }

  /** The channel draws that these frames met. */
  public long draws() {
    return frames == 0 ? 0 : (nextFrame() - 1) / framesPerDraw - firstFrame / framesPerDraw + 1;
  }

  public long frameErrors() {
    return stalled + residual + undetected;
  }

  /** With no errors this is 0, which says only that the rate is below {@link #ferHigh}. */
  public double fer() {
    return (double) frameErrors() / Math.max(1, frames);
  }

  /** The share of frames that are still wrong after each round. */
  public List<Double> ferByRound() {
    return failuresByRound.stream()
        .map(failures -> (double) failures / Math.max(1, frames))
        .toList();
  }

  /** The message bits that arrive for each sent bit, if the rounds have these lengths. */
  public double throughput(List<Integer> roundLengths) {
    double sent = 0;
    for (int round = 0; round < roundLengths.size(); round++) {
      sent +=
          (double) roundLengths.get(round)
              * (round == 0
                  ? frames
                  : failuresByRound.isEmpty() ? 0 : failuresByRound.get(round - 1));
    }
    return (double) informationBits * (frames - frameErrors()) / Math.max(1, sent);
  }

  /** Over the information bits. */
  public double ber() {
    return (double) bitErrors / Math.max(1, frames) / informationBits;
  }

  public double ferLow() {
    return failuresByDraw().low();
  }

  public double ferHigh() {
    return failuresByDraw().high();
  }

  public double berLow() {
    return worstBer() * bitErrorsByDraw().low();
  }

  /** It allows for a kind of failure not yet seen, with half of its bits wrong. */
  public double berHigh() {
    return worstBer() * bitErrorsByDraw().high();
  }

  public double meanIterations() {
    return (double) iterations / Math.max(1, frames);
  }

  public MeanInterval failuresByDraw() {
    return interval(frameErrors(), frameBursts, 1);
  }

  /** As shares of {@link #worstBer}. */
  public MeanInterval bitErrorsByDraw() {
    return interval(bitErrors, bitBursts, worstBer() * informationBits);
  }

  /** The most that one draw is taken to have. */
  public double worstBer() {
    return Math.min(1, Math.max(WORST_BER, 1.5 * ber()));
  }

  private MeanInterval interval(long errors, Bursts bursts, double mostPerFrame) {
    return MeanInterval.of(errors, bursts, mostPerFrame * Math.max(1, frames), draws(), drops);
  }
}
