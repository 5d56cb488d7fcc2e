package org.ldpcfit.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.report.internal.page.Forecasts;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.measure.Curve;
import org.ldpcfit.workflow.measure.Execution;
import org.ldpcfit.workflow.measure.Interrupted;

class JobTest {
  private static final Link LINK = Link.of(Channel.illConditioned(60, 40, 10), Constellation.QPSK);
  private static final Job JOB =
      Job.of(DesignRequest.on(List.of(LINK)).with(DesignLimits.DEFAULT.withDegrees(4, 10)))
          .atRate(0.5)
          .ofLength(1200)
          .by(SnrSearch.DEFAULT.with(new SnrSearch.CurveOnly(new Budget(40, 10))));
  private static final Outcome IN_MEMORY = JOB.run();

  @TempDir Path folder;

  private static void assertSameAsInMemory(Outcome outcome) {
    assertThat(outcome.fitted().matrix()).isEqualTo(IN_MEMORY.fitted().matrix());
    assertThat(outcome.report().needed().points())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("seconds", "receiverSeconds")
        .isEqualTo(IN_MEMORY.report().needed().points());
  }

  @Test
  void builtCodeNeedsMoreThanItsThreshold() {
    Design.Fit fit = IN_MEMORY.fitted().design().worst();
    assertThat(fit.limit().db()).isCloseTo(2.85, within(0.01));
    assertThat(IN_MEMORY.report().needed().db() - fit.threshold().db()).isBetween(1.0, 2.5);
  }

  @Test
  void reportPlacesTheCodeAmongItsForecasts() {
    Forecasts forecasts = IN_MEMORY.report().forecasts();
    double limitDb = IN_MEMORY.fitted().design().worst().limit().db();
    assertThat(forecasts.finiteLengthLimit().orElseThrow().db())
        .isBetween(limitDb, IN_MEMORY.report().needed().db());
    assertThat(forecasts.outage()).isEmpty();
  }

  @Test
  void writtenOutcomeResumesWithoutNewFrames() {
    JOB.runIn(folder);
    assertThat(IN_MEMORY.filesIn(folder)).allMatch(Files::exists);
    assertSameAsInMemory(
        JOB.with(
                Execution.DEFAULT.reportingTo(
                    (stage, done, total) ->
                        assertThat(stage).doesNotContain("Simulating", "the SNR")))
            .runIn(folder));
  }

  @Test
  @Tag("slow")
  void interruptedJobKeepsItsCountsAndEndsTheSame() {
    Progress impatient =
        (stage, done, total) -> {
          if (stage.endsWith("the SNR that it needs") && done > 20) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> JOB.with(Execution.DEFAULT.reportingTo(impatient)).runIn(folder))
        .isInstanceOfSatisfying(
            Interrupted.class,
            stop ->
                assertThat(stop.curve().points())
                    .isNotEmpty()
                    .isEqualTo(Curve.read(folder.resolve("result.json")).points()));
    assertSameAsInMemory(JOB.with(Execution.DEFAULT.onThreads(1)).runIn(folder));
  }

  @Test
  void folderOfAnotherJobIsRefusedAndUnharmed() throws IOException {
    JOB.runIn(folder);
    String design = Files.readString(folder.resolve("design.json"));
    assertThatThrownBy(() -> JOB.atRate(0.4).runIn(folder)).hasMessageContaining("differs in rate");
    assertThat(folder.resolve("design.json")).hasContent(design);
  }

  @Test
  void jobNeedsARateOrAnSnr() {
    assertThatThrownBy(() -> Job.on(LINK).design())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("a rate, an SNR or a spectral efficiency");
  }

  @Test
  void replacedMatrixIsNamedAndLeftAsItIs() {
    JOB.runIn(folder);
    Code other = Code.of(Ensemble.regular(3, 6)).ofLength(1200).built(Progress.NONE);
    other.export(folder.resolve("code.alist"));
    assertThatThrownBy(() -> JOB.runIn(folder))
        .hasMessageContaining("code.alist is not the code of this run");
    assertThat(Code.read(folder.resolve("code.alist")).matrix()).isEqualTo(other.matrix());
  }

  @Test
  @Tag("slow")
  void jobAndComparisonGiveTheSameNumbers() {
    SnrSearch rough = SnrSearch.forFer(0.1).within(0.4);
    Outcome outcome = JOB.by(rough).against(Code.nr()).runIn(folder);
    Standings apart =
        Comparison.on(LINK)
            .by(rough)
            .add(Code.read(folder.resolve("design.json")))
            .add(Code.nr())
            .run();
    assertThat(apart.entries())
        .extracting(Standings.Entry::needed)
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*[sS]econds")
        .isEqualTo(
            outcome.report().standings().entries().stream().map(Standings.Entry::needed).toList());
    assertThat(outcome.gainDb())
        .isEqualTo(apart.last().needed().db() - apart.first().needed().db());
  }
}
