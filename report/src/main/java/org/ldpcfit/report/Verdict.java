package org.ldpcfit.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/** The sentences that open a report. What was simulated comes first. */
record Verdict(Report report) {
  /** The code counts as decoding where at most this share of frames fails. */
  private static final double WORKING_FER = 0.05;

  List<String> sentences() {
    Design.Fit fit = report.fit();
    if (report.findings().needed().isEmpty()) {
      return List.of(
          Text.format("The limit for this rate is %.3f dB.", fit.limit().db()),
          Text.format(
              "The design's threshold is %.3f dB, %.3f dB above it.",
              fit.threshold().db(), fit.gapDb()),
          lowestWorkingPoint());
    }
    RequiredSnr needed = report.findings().needed().get();
    Optional<Standings> all = report.findings().standings();
    List<Standings.Entry> baselines =
        all.map(codes -> codes.entries().subList(1, codes.entries().size())).orElse(List.of());
    List<String> sentences = new ArrayList<>();
    for (int target = 0; target < needed.byFer().size(); target++) {
      RequiredSnr own = needed.byFer().get(target);
      for (Standings.Entry baseline : baselines) {
        RequiredSnr other = baseline.needed().byFer().get(target);
        if (!own.hasTooFewFrames() && !other.hasTooFewFrames()) {
          sentences.add(
              "Simulated at a frame error rate of "
                  + Text.chance(own.fer())
                  + ", "
                  + all.orElseThrow().label(all.get().entries().get(0))
                  + " "
                  + Gain.of(own, other).over(all.get().label(baseline))
                  + ".");
        }
        if (other.snr().isEmpty()) {
          sentences.add(baseline.name() + " " + Standings.needs(other) + ".");
        }
      }
    }
    all.ifPresent(codes -> sentences.addAll(codes.restrictions()));
    needed.byFer().forEach(own -> sentences.add("This code " + Standings.needs(own) + "."));
    sentences.add(distanceFromTheLimit(needed));
    sentences.add(
        "The receiver is "
            + report.simulation().settings().modem().description(report.simulation().link())
            + ".");

    report
        .findings()
        .unlimited()
        .ifPresent(
            snr ->
                sentences.add(
                    Text.format(
                        "The receiver's budget makes %.2f dB of that distance: without one, this"
                            + " code's threshold is %.2f dB.",
                        fit.threshold().db() - snr.db(), snr.db())));
    return sentences;
  }

  private String distanceFromTheLimit(RequiredSnr needed) {
    Optional<Snr> outage = report.findings().outage();
    double limitDb = outage.orElse(report.fit().limit()).db();
    if (needed.snr().isEmpty() || needed.hasTooFewFrames()) {
      return Text.format("The limit for this rate is %.2f dB.", limitDb);
    }
    return Text.format(
        "%s is %.2f dB above the %s of %.2f dB, %s.",
        needed.byFer().size() > 1 ? "The first of those" : "That",
        needed.db() - limitDb,
        outage.isPresent() ? "outage SNR" : "limit",
        limitDb,
        outage.isPresent()
            ? "below which too many codewords meet a channel that cannot carry this rate"
            : "which no code of this rate can pass with this detector and no budget");
  }

  private String lowestWorkingPoint() {
    return report.points().stream()
        .filter(point -> point.fer() <= WORKING_FER)
        .min(Comparator.comparingDouble(point -> point.snr().db()))
        .map(
            point ->
                Text.format(
                    "The real code decodes at %.2f dB, %.2f dB above the limit: %d of %d frames"
                        + " failed.",
                    point.snr().db(),
                    point.snr().db() - report.fit().limit().db(),
                    point.frameErrors(),
                    point.frames()))
        .orElse("The real code lost more than 5% of its frames at every SNR that was tried.");
  }
}
