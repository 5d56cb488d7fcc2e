package org.ldpcfit.receiver.internal.search;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.se.Snr;

/**
 * Chooses where the next frames narrow a {@link Bracket} most cheaply.
 *
 * <p>A window is a pair of SNRs around the guess, which is to be proved the interval. A proof takes
 * the more frames, the nearer its point's error rate is to the target, and frames that were already
 * sent there count. So the cheapest window is seldom centred: too many failures soon show, while
 * too few take hundreds of frames even where there are none.
 */
record Narrowing(Bracket bracket, Waterfall line, double gridDb) {
  /** A proof takes about this many draws, over the divergence of its FER from the target. */
  private static final double EVIDENCE = 4.5;

  /** Below the target's SNR, a frame takes about this many times the iterations. */
  private static final double LOWER_END_COST = 2;

  private static final double WIDEST_DB = 30;

  private enum End {
    LOWER,
    UPPER
  }

  private record Proof(Snr snr, double frames) {}

  private record Window(Proof lower, Proof upper) {
    double cost() {
      return LOWER_END_COST * lower.frames + upper.frames;
    }

    /** The cheaper end goes first, since what it shows may move the window. */
    Snr next() {
      return upper.frames == 0 || (lower.frames > 0 && lower.frames < upper.frames)
          ? lower.snr
          : upper.snr;
    }
  }

  /** For the narrowest window that so many frames can afford, from this width up. */
  Snr next(double widthDb, double frames) {
    double provedDb = Math.min(WIDEST_DB, bracket.highDb() - bracket.lowDb());
    int steps = (int) (widthDb / gridDb + 1e-6);
    Window window = cheapest(steps);
    for (steps += steps / 2;
        window.cost() > frames && steps * gridDb < provedDb - 1e-6;
        steps += steps / 2) {
      window = cheapest(steps);
    }
    return window.next();
  }

  /** Whether so many further frames should prove a window of this width. */
  boolean affords(double widthDb, double frames) {
    Window window = cheapest((int) (widthDb / gridDb + 1e-6));
    return window.lower.frames + window.upper.frames <= frames;
  }

  /** Wide windows lie on a coarser grid, so that a wandering guess returns to its points. */
  private Window cheapest(int steps) {
    int pitch = Integer.highestOneBit(Math.max(1, steps / 6));
    int pitches = steps / pitch;
    double pitchDb = pitch * gridDb;
    double firstDb =
        pitchDb * Math.ceil(bracket.held(line.dbAt(bracket.target().rate())) / pitchDb - 1e-6);
    return IntStream.rangeClosed(0, pitches)
        .mapToObj(
            i ->
                new Window(
                    proof(firstDb + (i - pitches) * pitchDb, End.LOWER),
                    proof(firstDb + i * pitchDb, End.UPPER)))
        .min(Comparator.comparingDouble(Window::cost))
        .orElseThrow();
  }

  /**
   * That the rate at this SNR is above the target for a lower end, and below it for an upper one.
   */
  private Proof proof(double db, End end) {
    Snr snr = nearest(db, gridDb);
    boolean provedTooLow = snr.db() <= bracket.lowDb();
    if (provedTooLow || snr.db() >= bracket.highDb()) {
      return new Proof(snr, provedTooLow == (end == End.LOWER) ? 0 : Double.POSITIVE_INFINITY);
    }
    Target target = bracket.target();
    Optional<ErrorCount> seen = bracket.at(snr);
    double sent = seen.map(ErrorCount::frames).orElse(0L);
    // The line outweighs the point's own frames, or a run of bad luck would make it give them up.
    double ofLine = 4 / target.likelyFer() + 3 * sent;
    double rate =
        (seen.map(target::errorsOf).orElse(0.0) + ofLine * line.rateAt(snr.db())) / (sent + ofLine);
    if (end == End.LOWER ? rate <= target.rate() : rate >= target.rate()) {
      return new Proof(snr, Double.POSITIVE_INFINITY);
    }
    // An upper end must allow for failures that are worse than those seen.
    DoubleUnaryOperator fer = end == End.LOWER ? target::likelyFer : target::ferIfAllAreWorst;
    double needed =
        bracket.framesPerDraw()
            * EVIDENCE
            / divergence(fer.applyAsDouble(rate), fer.applyAsDouble(target.rate()));
    return new Proof(snr, Math.max(needed - sent, sent / 4));
  }

  /** The nearest multiple of the step, to a millionth, so that equal points compare equal. */
  static Snr nearest(double db, double stepDb) {
    return Snr.ofDb(
        Math.max(-100, Math.min(100, Math.round(Math.round(db / stepDb) * stepDb * 1e6) / 1e6)));
  }

  /** Kullback and Leibler's, between two coins. */
  private static double divergence(double fer, double target) {
    double held = Math.max(1e-300, Math.min(1 - 1e-9, fer));
    return held * Math.log(held / target) + (1 - held) * Math.log1p((target - held) / (1 - target));
  }
}
