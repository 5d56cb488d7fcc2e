package org.ldpcfit.workflow.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.Job;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.measure.Execution;

class FittingTest {
  private static final Link AWGN = Link.of(Channel.awgn(), Constellation.QPSK);

  /** Its matrix gets a further bit, which no check protects. */
  private static final Ensemble FLOORED = Ensemble.regular(4, 8);

  private static final Ensemble SOUND = Ensemble.regular(3, 6);

  /** Proposes these degrees, one after another. */
  private record Listed(List<Ensemble> degrees) implements Route {
    @Override
    public List<Design> propose(Progress progress, Consumer<RuntimeException> obstacles) {
      return List.of(Design.of(degrees.get(0), AWGN));
    }

    @Override
    public FittedCode build(Design design, Progress progress) {
      ParityCheckMatrix matrix = Peg.of(design.ensemble(), 600).build(1);
      int[] rows =
          IntStream.range(0, matrix.rowCount())
              .flatMap(row -> Arrays.stream(matrix.row(row)).map(any -> row))
              .toArray();
      int[] columns =
          IntStream.range(0, matrix.rowCount())
              .flatMap(row -> Arrays.stream(matrix.row(row)))
              .toArray();
      int length = design.ensemble().equals(FLOORED) ? 601 : 600;
      return new FittedCode(
          design, ParityCheckMatrix.of(matrix.rowCount(), length, rows, columns), 1);
    }

    @Override
    public Optional<Route> sparser(List<Design> unbuilt) {
      return Optional.empty();
    }

    @Override
    public Optional<Route> moreCautious(Design floored) {
      return degrees.size() == 1
          ? Optional.empty()
          : Optional.of(new Listed(degrees.subList(1, degrees.size())));
    }
  }

  private static FittedCode fitted(Ensemble... degrees) {
    return new Fitting(DesignRequest.on(List.of(AWGN)).aimingAt(0.003), Execution.DEFAULT)
        .along(new Listed(List.of(degrees)));
  }

  @Test
  void codeWithAFloorGivesWayToAMoreCautiousOne() {
    FittedCode code = fitted(FLOORED, SOUND, FLOORED);

    assertThat(code.design().ensemble()).isEqualTo(SOUND);
    assertThat(code.notes().toString())
        .contains("first design had an error floor", "more cautious one costs");
  }

  @Test
  void floorThatNothingCuresIsNamed() {
    assertThat(fitted(FLOORED).design().warnings())
        .anyMatch(warning -> warning.text().contains("has an error floor near"));
    assertThat(fitted(SOUND, FLOORED).design().warnings()).isEmpty();
  }

  @Tag("slow")
  @Test
  void singleCodeHasASmallCoreUnlessItsLimitsStarveTheFurtherRows() {
    DesignRequest request =
        DesignRequest.on(List.of(AWGN))
            .with(new DesignRequest.AtRate(0.25))
            .with(new DesignRequest.Structure(true, OptionalInt.of(2560), OptionalInt.of(64)));

    assertThat(Job.of(request).fitted().design().base().orElseThrow().coreRows()).isLessThan(8);
    assertThat(
            Job.of(request.with(DesignLimits.DEFAULT.withDegrees(4, 100)))
                .fitted()
                .design()
                .base()
                .orElseThrow()
                .coreRows())
        .isGreaterThan(25);
  }

  @Test
  void channelThatMampCannotServeGetsOampOrElseAWarning() {
    Link link = Link.of(Channel.illConditioned(500, 333, 50), Constellation.QAM16);
    Job job = Job.on(link).atSnr(Snr.ofDb(22));
    var degrees = Ensemble.parse("2:0.5372,15:0.4628", "4:0.19497,5:0.10068,94:0.70435");

    assertThat(job.request().modem().receiver()).isEqualTo(Receiver.OAMP);
    assertThat(job.receivedBy(Modem.of(Receiver.MAMP)).request().modem().receiver())
        .isEqualTo(Receiver.MAMP);
    assertThat(job.atSnr(Snr.ofDb(8)).request().modem().receiver()).isEqualTo(Receiver.MAMP);
    assertThat(Design.of(degrees, link).warnings())
        .anyMatch(warning -> warning.text().contains("needs OAMP"));
  }
}
