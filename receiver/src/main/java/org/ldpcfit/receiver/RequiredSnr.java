package org.ldpcfit.receiver;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ldpcfit.se.Snr;

/**
 * The SNR at which a code reaches a frame error rate, with a 95% interval.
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
    double fer,
    Optional<Snr> snr,
    Optional<Snr> low,
    Optional<Snr> high,
    boolean precise,
    List<ErrorCount> points,
    List<RequiredSnr> others,
    List<Snr> curve) {
  public RequiredSnr {
    points = List.copyOf(points);
    others = List.copyOf(others);
    curve = List.copyOf(curve);
  }

  /** For a single target. */
  public RequiredSnr(
      double fer,
      Optional<Snr> snr,
      Optional<Snr> low,
      Optional<Snr> high,
      boolean precise,
      List<ErrorCount> points) {
    this(fer, snr, low, high, precise, points, List.of(), List.of());
  }

  RequiredSnr with(List<RequiredSnr> further, List<Snr> drawn) {
    return new RequiredSnr(fer, snr, low, high, precise, points, further, drawn);
  }

  /** The answer for each target by itself, from this one. */
  public List<RequiredSnr> byFer() {
    return Stream.concat(Stream.of(with(List.of(), curve)), others.stream()).toList();
  }

  /** The fewest frames at one SNR that can prove the target, which they do if none fails. */
  public long fewestFrames() {
    return Bracket.fewestDraws(fer) * points.get(0).framesPerDraw();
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
    double target = Math.max(-1e3, Math.min(1e3, db()));
    return Collections.min(
        points, Comparator.comparingDouble(point -> Math.abs(point.snr().db() - target)));
  }
}
