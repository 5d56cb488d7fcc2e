package org.ldpcfit.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.inspect.Cycles;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.comparison.Choices;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.receiver.internal.frames.Bursts;
import org.ldpcfit.receiver.internal.frames.Sweeps;
import org.ldpcfit.receiver.internal.search.Target;
import org.ldpcfit.report.internal.page.Forecasts;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.DropThresholds;

class ReportTest {
  private static final Link LINK = Link.of(Channel.illConditioned(60, 40, 10), Constellation.QPSK);
  private static final Ensemble REGULAR = Ensemble.regular(3, 6);

  @TempDir Path folder;

  static ErrorCount count(double db, long frames, long failed) {
    return new ErrorCount(
        Snr.ofDb(db),
        120,
        0,
        frames,
        10 * failed,
        failed,
        0,
        0,
        frames,
        List.of(),
        0,
        0,
        1,
        Bursts.atWorst(failed, 1),
        Bursts.atWorst(10 * failed, 10),
        0,
        List.of(),
        Sweeps.UNCOUNTED,
        0);
  }

  private static Report report(Optional<Snr> needed, ErrorCount... points) {
    ParityCheckMatrix code = Peg.of(REGULAR, 240).build(1);
    var answer =
        new RequiredSnr(
            new Target(Target.Measure.FER, 0.1),
            needed,
            Optional.of(points[0].snr()),
            needed.map(snr -> snr.plusDb(0.5)),
            false,
            List.of(points),
            List.of(),
            List.of());
    var choices =
        new Choices(LINK.scheme(), 1, OptionalInt.empty(), Optional.empty(), List.of(), List.of());
    var entry =
        new Standings.Entry(
            "<b>",
            240,
            0.5,
            3,
            Optional.empty(),
            Optional.empty(),
            answer,
            choices,
            DropThresholds.NONE);
    Optional<Snr> none = Optional.empty();
    return new Report(
        Design.of(REGULAR, LINK),
        Simulation.of(code, LINK),
        Cycles.of(code),
        new Standings(LINK, Settings.DEFAULT.with(Receiver.MAMP), List.of(entry)),
        new Forecasts(none, none, none, List.of(), List.of(), List.of(), List.of()),
        List.of(),
        "run <script>");
  }

  @Test
  void verdictGivesTheSnrAndItsDistanceFromTheLimit() {
    assertThat(report(Optional.of(Snr.ofDb(7.5)), count(7, 100, 30), count(8, 100, 2)).verdict())
        .anyMatch(sentence -> sentence.contains("needs 7.50 dB"))
        .anyMatch(sentence -> sentence.contains("4.65 dB above the limit"));
    assertThat(report(Optional.empty(), count(7, 100, 30)).verdict())
        .anyMatch(sentence -> sentence.contains("did not reach"));
  }

  @Test
  void pageIsSelfContainedAndKeepsTextAsText() {
    report(Optional.empty(), count(7, 100, 30)).writeTo(folder);
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("run &lt;script&gt;", "data:image/svg+xml", "3.00e-01")
        .doesNotContain("<script", "src=\"http", "<link");
  }
}
