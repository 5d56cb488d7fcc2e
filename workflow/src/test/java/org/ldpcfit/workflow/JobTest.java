package org.ldpcfit.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.workflow.measure.Curve;

class JobTest {
  private static final Link LINK = Link.of(Channel.illConditioned(60, 40, 10), Constellation.QPSK);
  private static final Job JOB =
      Job.on(LINK)
          .atRate(0.5)
          .ofLength(1200)
          .within(DesignLimits.DEFAULT.withDegrees(4, 10))
          .spending(new Budget(40, 10));
  private static final Outcome IN_MEMORY = JOB.run();

  @TempDir Path folder;

  private static void assertSameAsInMemory(Outcome outcome) {
    assertThat(outcome.matrix()).isEqualTo(IN_MEMORY.matrix());
    assertThat(outcome.curve().points())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("seconds", "receiverSeconds")
        .isEqualTo(IN_MEMORY.curve().points());
  }

  @Test
  void builtCodeNeedsMoreThanItsThreshold() {
    Design.Fit fit = IN_MEMORY.design().worst();
    assertThat(fit.limit().db()).isCloseTo(2.85, within(0.01));
    assertThat(IN_MEMORY.requiredSnr().db() - fit.threshold().db()).isBetween(1.0, 2.5);
  }

  @Test
  void writtenOutcomeResumesWithoutNewFrames() {
    IN_MEMORY.writeTo(folder);
    assertThat(IN_MEMORY.filesIn(folder)).allMatch(Files::exists);
    assertSameAsInMemory(
        JOB.reportingTo((stage, done, total) -> assertThat(stage).doesNotContain("Simulating"))
            .runIn(folder));
  }

  @Test
  @Tag("slow")
  void interruptedJobKeepsItsCountsAndEndsTheSame() {
    Progress impatient =
        (stage, done, total) -> {
          if (stage.endsWith("dB") && done > 20) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> JOB.reportingTo(impatient).runIn(folder))
        .isInstanceOfSatisfying(
            InterruptedRun.class,
            stop ->
                assertThat(stop.curve().points())
                    .isNotEmpty()
                    .isEqualTo(Curve.read(folder.resolve("result.json")).points()));
    assertSameAsInMemory(JOB.onThreads(1).runIn(folder));
  }

  @Test
  void folderOfAnotherJobIsRefusedAndUnharmed() throws IOException {
    IN_MEMORY.writeTo(folder);
    String design = Files.readString(folder.resolve("design.json"));
    assertThatThrownBy(() -> JOB.atRate(0.4).runIn(folder)).hasMessageContaining("differs in rate");
    assertThat(folder.resolve("design.json")).hasContent(design);
  }

  @Test
  void jobNeedsARateOrAnSnr() {
    assertThatThrownBy(() -> Job.on(LINK).design())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("rate or an SNR");
  }

  @Test
  void settersChangeOneThing() {
    Modem modem = Modem.of(Receiver.OAMP).detecting(4);

    assertThat(
            Stream.of(
                JOB.receivedBy(modem).withSeed(2),
                JOB.receivedBy(modem).with(Settings.DEFAULT.withSeed(2)),
                JOB.receivedBy(Modem.of(Receiver.EP)).receivedBy(modem).through(Operator.FAST)))
        .allMatch(job -> job.request().modem().equals(modem));
    assertThat(JOB.receivedBy(modem).receivedBy(Modem.DEFAULT).request().modem())
        .isEqualTo(Modem.of(Receiver.MAMP));
  }
}
