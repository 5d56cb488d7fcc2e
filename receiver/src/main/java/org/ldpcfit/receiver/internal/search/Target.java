package org.ldpcfit.receiver.internal.search;

import java.util.List;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.internal.frames.MeanInterval;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/** An error rate whose SNR is to be found. */
public record Target(Measure measure, double rate) {
  /**
   * A failed frame has about one bit in so many wrong. Searches and designs aim by this, and no
   * proof rests on it.
   */
  private static final double BITS_FOR_EACH_ERROR = 20;

  /** What is counted: wrong frames, or wrong message bits. */
  public enum Measure {
    FER,
    BER
  }

  public Target {
    if (measure == Measure.FER) {
      Require.between(Parameter.FER, "the target frame error rate", rate, 1e-9, 0.9);
    } else {
      Require.between(Parameter.BER, "the target bit error rate", rate, 1e-10, 0.02);
    }
  }

  public boolean isOfFrames() {
    return measure == Measure.FER;
  }

  /** About the frame error rate that goes with it. */
  public double likelyFer() {
    return likelyFer(rate);
  }

  double likelyFer(double otherRate) {
    return isOfFrames() ? otherRate : BITS_FOR_EACH_ERROR * otherRate;
  }

  /** The frame error rate that goes with this rate if every failure is as bad as can be. */
  double ferIfAllAreWorst(double otherRate) {
    return isOfFrames() ? otherRate : otherRate / ErrorCount.WORST_BER;
  }

  /** The fewest draws that can prove an upper end, which they do if none fails. */
  public long fewestDraws() {
    return (long) Math.ceil(Math.log(Bracket.TOO_FEW) / Math.log1p(-ferIfAllAreWorst(rate)));
  }

  /** What a point measured of this rate. */
  public double of(ErrorCount point) {
    return isOfFrames() ? point.fer() : point.ber();
  }

  double lowOf(ErrorCount point) {
    return isOfFrames() ? point.ferLow() : point.berLow();
  }

  /** That rate times the frames. */
  double errorsOf(ErrorCount point) {
    return isOfFrames()
        ? (double) point.frameErrors()
        : (double) point.bitErrors() / point.informationBits();
  }

  /** The chance of so many errors, or of so few, if the point's true rate were this one. */
  double chanceOf(ErrorCount point) {
    MeanInterval draws = isOfFrames() ? point.failuresByDraw() : point.bitErrorsByDraw();
    double mean = isOfFrames() ? rate : rate / point.worstBer();
    return of(point) > rate ? draws.chanceOfAsMany(mean) : draws.chanceOfAsFew(mean);
  }

  /** As independent trials. Wrong bits come in bursts, each of which counts as one failure. */
  List<Waterfall.Trials> asTrials(List<ErrorCount> points) {
    double burst =
        isOfFrames()
            ? 1
            : points.stream()
                    .mapToDouble(
                        point -> (double) point.bitBursts().squares() / point.informationBits())
                    .sum()
                / points.stream().mapToDouble(point -> (double) point.bitErrors()).sum();
    return points.stream()
        .map(
            point ->
                new Waterfall.Trials(
                    point.snr().db(), (double) point.frames() / burst, errorsOf(point) / burst))
        .toList();
  }

  /** Its key in JSON and CSV. */
  public String key() {
    return Text.word(measure);
  }

  /** Such as "a frame error rate of 0.01". */
  public String inWords() {
    return (isOfFrames() ? "a frame error rate of " : "a bit error rate of ") + Text.chance(rate);
  }
}
