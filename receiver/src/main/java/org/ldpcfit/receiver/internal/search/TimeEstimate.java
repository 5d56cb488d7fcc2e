package org.ldpcfit.receiver.internal.search;

import java.util.List;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/** Tells once, early in a search, about how long it will take, if that is long. */
final class TimeEstimate {
  /** Before this, Java's compiler is still at work, and frames take many times as long. */
  private static final double WARM_SECONDS = 4;

  private static final double LONG_SECONDS = 60;

  /** A search to within 0.1 dB takes about the frames that hold so many failures at its target. */
  private static final double USUAL_FAILURES = 20;

  private final Target target;
  private final double frames;
  private final double framesWithCurve;
  private final Progress progress;
  private long framesBefore = -1;
  private double secondsBefore;
  private boolean done;

  TimeEstimate(Target target, Allowance allowance, Progress progress) {
    this.target = target;
    this.progress = progress;
    frames =
        Math.min(
            (double) allowance.mostProbed(),
            USUAL_FAILURES / target.ferIfAllAreWorst(target.rate()));
    framesWithCurve = frames + 2.0 * allowance.ofACurvePoint();
  }

  /** Takes the counts after each batch. Only one in which most frames decoded shows their pace. */
  void hear(List<ErrorCount> points, Snr latest) {
    long sent = points.stream().mapToLong(ErrorCount::frames).sum();
    double seconds = points.stream().mapToDouble(ErrorCount::seconds).sum();
    if (!done
        && framesBefore >= 0
        && seconds > WARM_SECONDS
        && Bracket.find(points, latest).orElseThrow().fer() < 0.5) {
      done = true;
      double left =
          (frames - (double) sent) * (seconds - secondsBefore) / Math.max(1, sent - framesBefore);
      if (left > LONG_SECONDS) {
        progress.note(Finding.LONG_SEARCH.of(target.inWords(), frames, Text.duration(left)));
      }
    }
    framesBefore = sent;
    secondsBefore = seconds;
  }

  /** Counts that tell how far a search has come. The share never quite reaches 1. */
  Measurements advancing(Measurements counts) {
    return new Measurements() {
      @Override
      public List<ErrorCount> points() {
        return counts.points();
      }

      @Override
      public void extend(Snr snr, Budget budget) {
        counts.extend(snr, budget);
        progress.advance(
            Math.tanh(
                (double) points().stream().mapToLong(ErrorCount::frames).sum() / framesWithCurve));
      }
    };
  }
}
