package org.ldpcfit.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.comparison.Gain;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.report.Report;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/** The sentences that open a report. What was simulated comes first. */
public record Verdict(Report report) {
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    for (Standings standings : report.standings().byTarget()) {
      standings.entries().stream()
          .skip(1)
          .forEach(baseline -> addGain(standings, baseline, sentences));
    }
    report.needed().byTarget().forEach(own -> sentences.add("This code " + own.inWords() + "."));
    sentences.add(distanceFromTheLimit(report.needed()));
    report
        .forecasts()
        .unlimited()
        .ifPresent(
            snr ->
                sentences.add(
                    Text.format(
                        "Thresholds forecast that the receiver's budget costs %.2f dB.",
                        report.fit().threshold().db() - snr.db())));
    sentences.addAll(report.standings().conditions());
    return sentences;
  }

  private static void addGain(
      Standings standings, Standings.Entry baseline, List<String> sentences) {
    RequiredSnr own = standings.first().needed();
    if (!own.hasTooFewFrames() && !baseline.needed().hasTooFewFrames()) {
      sentences.add(
          Text.format(
              "Simulated at %s%s, %s %s.%s",
              own.target().inWords(),
              standings.bound().isEmpty()
                  ? ""
                  : Text.format(" and %.2f bit/s/Hz", standings.first().spectralEfficiency()),
              standings.label(standings.first()),
              Gain.of(own, baseline.needed()).over(standings.label(baseline)),
              standings.first().extraWorkOver(baseline)));
    }
    if (baseline.needed().snr().isEmpty()) {
      sentences.add(baseline.name() + " " + baseline.needed().inWords() + ".");
    }
  }

  private String distanceFromTheLimit(RequiredSnr needed) {
    Optional<Snr> outage = report.forecasts().outage();
    double limitDb = outage.orElse(report.fit().limit()).db();
    if (needed.snr().isEmpty() || needed.hasTooFewFrames()) {
      return Text.format("The limit for this rate is %.2f dB.", limitDb);
    }
    return Text.format(
        "%s is %.2f dB above the %s of %.2f dB, %s.",
        needed.byTarget().size() > 1 ? "The first of those" : "That",
        needed.db() - limitDb,
        outage.isPresent() ? "outage SNR" : "limit",
        limitDb,
        outage.isPresent()
            ? "below which too many codewords meet a channel that cannot carry this rate"
            : "which no code of this rate can pass with this detector and no budget");
  }
}
