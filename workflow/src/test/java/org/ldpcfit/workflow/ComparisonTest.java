package org.ldpcfit.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.receiver.comparison.Gain;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.internal.code.SentCode;
import org.ldpcfit.workflow.internal.code.Transmitter;
import org.ldpcfit.workflow.measure.Execution;

class ComparisonTest {
  private static final Link AWGN = Link.of(Channel.awgn(), Constellation.QPSK);
  private static final Settings SETTINGS = Settings.DEFAULT.withIterations(30);
  private static final ParityCheckMatrix BETTER = Peg.of(Ensemble.regular(3, 6), 600).build(1);
  private static final ParityCheckMatrix WORSE = Peg.of(Ensemble.regular(5, 10), 600).build(1);
  private static final Comparison COMPARISON =
      Comparison.on(AWGN)
          .with(SETTINGS)
          .by(SnrSearch.forFer(0.1).within(0.05))
          .add(Code.of("<better>", BETTER))
          .add(Code.of("=worse", WORSE));

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void separateSimulationAgreesAtTheReportedSnr() {
    Standings standings = COMPARISON.run();
    RequiredSnr needed = standings.entries().get(0).needed();
    Simulation apart = Simulation.of(BETTER, AWGN, SETTINGS.withSeed(77));
    assertThat(needed.highDb() - needed.lowDb()).isLessThanOrEqualTo(0.1 + 1e-12);
    assertThat(apart.run(needed.low().orElseThrow(), Budget.ofFrames(3000)).ferHigh())
        .isGreaterThan(0.1);
    assertThat(apart.run(needed.high().orElseThrow(), Budget.ofFrames(3000)).ferLow())
        .isLessThan(0.1);
    assertThat(Gain.of(needed, standings.last().needed()).db().orElseThrow()).isBetween(0.5, 1.2);
    assertThat(standings.notes()).isEmpty();
  }

  @Test
  void resumesWithoutNewFramesAndKeepsNamesAsText() {
    Comparison rough = COMPARISON.by(SnrSearch.forFer(0.1).within(0.3));
    Standings first = rough.runIn(folder);
    assertThat(
            rough
                .with(Execution.DEFAULT.reportingTo((stage, done, total) -> fail(stage)))
                .runIn(folder)
                .verdict())
        .isEqualTo(first.verdict());
    assertThat(folder.resolve("comparison.html"))
        .content(StandardCharsets.UTF_8)
        .contains("&lt;better&gt; (qpsk) needs")
        .doesNotContain("<better>");
    assertThat(folder.resolve("comparison.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("'=worse");
  }

  @Test
  void codeThatNeverReachesTheTargetGivesNoGainAndUnlikeCodesAWarning() {
    var hidden = new BitSet();
    hidden.set(0, 290);
    Standings standings =
        Comparison.on(AWGN)
            .with(SETTINGS)
            .by(SnrSearch.forFer(0.1).within(0.3))
            .add(Code.of("whole", BETTER))
            .add(Code.of("cut", BETTER.withPunctured(hidden)))
            .run();
    assertThat(Gain.of(standings.first().needed(), standings.last().needed()).db()).isEmpty();
    assertThat(standings.verdict().get(1)).contains("did not reach");
    assertThat(standings.notes().toString()).contains("rates differ", "lengths differ");
  }

  @Test
  void nrAtAVeryHighRateIsAlsoTriedOnMoreStreams() {
    Modem modem = Modem.of(Receiver.OAMP).detecting(4).sweeping(6);
    SentCode nr =
        Transmitter.of(Code.nr(8448, 16_896))
            .on(Link.of(Channel.illConditioned(264, 176, 50), Constellation.QPSK), modem);
    assertThat(nr.link().streams()).isLessThan(150);
    assertThat(nr.alternatives().get(0).link().streams()).isEqualTo(150);
  }
}
