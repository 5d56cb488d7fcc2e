package org.ldpcfit.workflow;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.Designer;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.report.DetectionChart;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.CodeEvolution;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.code.SentCode;

/** What theory says of any code under any receiver. */
final class Thresholds {
  /** A code for AWGN needs no search among starts, so it begins from a plain ensemble. */
  private static final Ensemble PLAIN = Ensemble.parse("2:0.25,3:0.3,10:0.45", "8:1");

  private static final int MOST_DETECTIONS = 24;

  private Thresholds() {}

  /** Empty if no threshold describes the code, or if it never decodes. */
  static Optional<Snr> of(Transmission code, Link link, Modem modem) {
    return SentCode.of("", code, link).threshold(modem);
  }

  /**
   * The sweeps of the modem's budget, up to 24 detections of it, are shared out among the
   * detections. The code makes its choices anew for each budget.
   */
  static DetectionChart.Curve byDetections(Function<Modem, Contender> code, Modem modem) {
    Contender usual = code.apply(modem);
    int each = modem.sweepsPerIterationOn(usual.link());
    int own = Math.min(MOST_DETECTIONS, modem.detections().orElse(MOST_DETECTIONS));
    int[] counts =
        IntStream.of(1, 2, 3, 4, 6, 8, 12, MOST_DETECTIONS, own).distinct().sorted().toArray();
    return new DetectionChart.Curve(
        usual.name(),
        usual.sent().evolution().stream()
            .flatMap(
                evolution ->
                    Arrays.stream(counts)
                        .parallel()
                        .mapToObj(
                            count -> {
                              int sweeps = Math.min(1000, (own * each + count - 1) / count);
                              Modem budget = modem.detecting(count).sweeping(sweeps);
                              Contender chosen = code.apply(budget);
                              return new DetectionChart.Point(
                                  count,
                                  sweeps,
                                  chosen.code() == usual.code()
                                      ? evolution.threshold(chosen.link(), budget)
                                      : chosen.threshold(budget));
                            })
                        .toList()
                        .stream())
            .toList());
  }

  /** The best code for AWGN that has this design's rate and no higher degrees. */
  static Optional<CodeEvolution> pointToPointRival(Design design) {
    Ensemble own = design.ensemble();
    try {
      return Optional.of(
          Designer.on(Link.of(Channel.awgn(), design.fits().get(0).link().signal()))
              .within(
                  DesignLimits.DEFAULT.withDegrees(
                      Math.max(3, own.variableDegrees().largestDegree()),
                      Math.max(4, own.checkDegrees().largestDegree())))
              .startingFrom(PLAIN)
              .forRate(design.rate())
              .evolution());
    } catch (InfeasibleException noSuchCode) {
      return Optional.empty();
    }
  }
}
