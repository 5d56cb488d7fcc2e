package org.ldpcfit.receiver;

import java.util.List;
import java.util.function.Function;
import org.ldpcfit.receiver.internal.frames.Bursts;
import org.ldpcfit.receiver.internal.frames.Sweeps;
import org.ldpcfit.receiver.internal.search.Measurements;
import org.ldpcfit.receiver.internal.search.SnrFinder;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;

/** Counts and searches that no simulation stands behind. */
public final class Counts {
  private static final Link LINK = Link.of(Channel.rayleigh(4, 4), Constellation.QPSK);

  private Counts() {}

  /** Independent frames, of which each failure has so many wrong bits. */
  public static ErrorCount of(
      Snr snr, int bits, long frames, long failures, int wrong, List<Long> failed, double seconds) {
    return new ErrorCount(
        snr,
        bits,
        0,
        frames,
        wrong * failures,
        failures,
        0,
        0,
        frames,
        failed,
        seconds,
        0,
        1,
        Bursts.atWorst(failures, 1),
        Bursts.atWorst(wrong * failures, wrong),
        0,
        List.of(),
        Sweeps.UNCOUNTED,
        0);
  }

  static ErrorCount of(long frames, long failures) {
    return of(Snr.ofDb(0), 100, frames, failures, 10, List.of(), 0);
  }

  public static Frame frame(long number, int wrong, int framesPerDraw) {
    return new Frame(
        number,
        wrong > 0 ? Frame.Outcome.STALLED : Frame.Outcome.DECODED,
        wrong,
        1,
        0,
        framesPerDraw,
        false,
        1,
        wrong > 0 ? 1 : 0,
        Sweeps.UNCOUNTED);
  }

  public static Function<Measurements, RequiredSnr> finding(
      SnrSearch search, int length, double guessDb) {
    return counts ->
        new SnrFinder(search, LINK, length, Snr.ofDb(guessDb)).run(counts, Progress.NONE);
  }
}
