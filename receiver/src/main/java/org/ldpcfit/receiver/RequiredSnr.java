package org.ldpcfit.receiver;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ldpcfit.receiver.internal.frames.Sweeps;
import org.ldpcfit.receiver.internal.search.Target;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/**
 * The SNR at which a code reaches an error rate, with a 95% interval.
 *
 * @param snr the best guess; empty if the measurements do not lie on both sides of the target
 * @param low the code needs more than this; empty if the frames prove that of no SNR
 * @param high this is enough; empty if the frames prove that of no SNR
 * @param precise whether the interval is as narrow as was asked for
 * @param points all that was measured, by rising SNR
 * @param others the answers for further targets, from the same frames
 * @param curve the evenly spaced SNRs among the points, if a curve was measured; the others are
 *     probes
 */
public record RequiredSnr(
    Target target,
    Optional<Snr> snr,
    Optional<Snr> low,
    Optional<Snr> high,
    boolean precise,
    List<ErrorCount> points,
    List<RequiredSnr> others,
    List<Snr> curve) {
  private static final int FEWEST_FAILURES = 5;

  public RequiredSnr {
    points = List.copyOf(points);
    others = List.copyOf(others);
    curve = List.copyOf(curve);
  }

  public RequiredSnr with(List<RequiredSnr> further, List<Snr> drawn) {
    return new RequiredSnr(target, snr, low, high, precise, points, further, drawn);
  }

  /** The answer for each target by itself, from this one. */
  public List<RequiredSnr> byTarget() {
    return Stream.concat(Stream.of(with(List.of(), curve)), others.stream()).toList();
  }

  /** The fewest frames at one SNR that can prove the frame error rate of its target. */
  public long fewestFrames() {
    return new Target(Target.Measure.FER, target.likelyFer()).fewestDraws()
        * points.get(0).framesPerDraw();
  }

  /**
   * Whether all its frames together are fewer than that, so that any estimate is a mere
   * extrapolation.
   */
  public boolean hasTooFewFrames() {
    return high.isEmpty() && snr.isPresent() && frames() < fewestFrames();
  }

  /** The estimate, or infinity on the side where the target lies. */
  public double db() {
    return snr.map(Snr::db)
        .orElse(high.isEmpty() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
  }

  public double lowDb() {
    return low.map(Snr::db).orElse(Double.NEGATIVE_INFINITY);
  }

  public double highDb() {
    return high.map(Snr::db).orElse(Double.POSITIVE_INFINITY);
  }

  public long frames() {
    return points.stream().mapToLong(ErrorCount::frames).sum();
  }

  /** The mean iterations of a frame at the measured point that is nearest to the answer. */
  public double meanIterations() {
    return nearest().meanIterations();
  }

  /** The decoder's sweeps at that point. */
  public Sweeps sweeps() {
    return nearest().sweeps();
  }

  private ErrorCount nearest() {
    double answerDb = Math.max(-1e3, Math.min(1e3, db()));
    return Collections.min(
        points, Comparator.comparingDouble(point -> Math.abs(point.snr().db() - answerDb)));
  }

  /** As the end of a sentence that begins with the code. */
  public String inWords() {
    String rate = target.inWords();
    if (snr.isEmpty()) {
      return db() > 0 && target.of(points.get(points.size() - 1)) >= target.rate()
          ? Text.format(
              "did not reach %s at any SNR up to %.2f dB",
              rate, points.get(points.size() - 1).snr().db())
          : Text.format("was under %s at every SNR from %.2f dB", rate, points.get(0).snr().db());
    }
    if (hasTooFewFrames()) {
      return Text.format(
          "needs more frames to be measured at %s: that takes %d at one SNR, and %d were sent in"
              + " all",
          rate, fewestFrames(), frames());
    }
    if (low.isPresent() && high.isPresent()) {
      return Text.format(
          "needs %.2f dB for %s (95%% interval %.2f to %.2f)", db(), rate, lowDb(), highDb());
    }
    return Text.format(
        "needs perhaps %.2f dB for %s, but the frames are too few to bound that%s",
        db(),
        rate,
        low.isPresent()
            ? Text.format(": they show only that it needs more than %.2f dB", lowDb())
            : high.isPresent()
                ? Text.format(": they show only that %.2f dB is enough", highDb())
                : "");
  }

  /**
   * Its curve. Without one, all but the few frames that only bracketed the answer, which would bend
   * the line.
   */
  public List<ErrorCount> drawn() {
    if (!curve.isEmpty()) {
      return points.stream().filter(point -> curve.contains(point.snr())).toList();
    }
    return points.stream()
        .filter(
            point ->
                snr.isEmpty()
                    || byTarget().stream().anyMatch(each -> point.snr().db() == each.lowDb())
                    || point.frameErrors() >= FEWEST_FAILURES
                    || (20 * point.frames() >= frames()
                        && (point.frameErrors() > 0 || point.snr().db() >= highDb())))
        .toList();
  }
}
