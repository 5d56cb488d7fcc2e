package org.ldpcfit.optimizer.internal.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.threads.Threads;

class BaseDesignerTest {
  private static final Link LINK = Link.of(Channel.illConditioned(60, 40, 10), Constellation.QPSK);
  private static final BaseSize SMALL = new BaseSize(12, 100);
  private static final OptionalDouble HALF = OptionalDouble.of(0.5);

  private static Design design(DesignRequest request) {
    return BaseDesigner.of(request.withItsReceiver(), SMALL).design(Progress.NONE);
  }

  @Test
  void keepsItsLimitsAndBeatsTheRegularCodeOnAnyNumberOfThreads() {
    DesignRequest request =
        DesignRequest.on(List.of(LINK))
            .with(new DesignRequest.AtRate(0.5))
            .with(DesignLimits.DEFAULT.withDegrees(5, 9).withEdgesPerBit(2.9));
    Design design = Threads.limitedTo(1, () -> design(request));
    assertThat(Threads.limitedTo(3, () -> design(request)).base()).isEqualTo(design.base());
    assertThat(design.rate()).isEqualTo(0.5);
    assertThat(design.edgesPerBit()).isLessThanOrEqualTo(2.9);
    assertThat(design.ensemble().variableDegrees().largestDegree()).isLessThanOrEqualTo(5);
    assertThat(design.ensemble().checkDegrees().largestDegree()).isLessThanOrEqualTo(9);
    assertThat(design.worst().gapDb())
        .isLessThan(Design.of(Ensemble.regular(3, 6), LINK).worst().gapDb() - 1);
  }

  @Test
  @Tag("slow")
  void forAnSnrMeetsItWithinTheIterations() {
    Modem modem = Modem.of(Receiver.MAMP).detecting(15);
    Design design =
        design(
            DesignRequest.on(List.of(LINK))
                .with(new DesignRequest.AtSnr(Snr.ofDb(5.2)))
                .with(Settings.DEFAULT.with(modem)));
    assertThat(design.rate()).isEqualTo(0.5);
    assertThat(design.evolution().iterations(LINK, Snr.ofDb(5.2), modem)).isPresent();
  }

  @Test
  void choosesALiftingThatSuitsTheLength() {
    assertThat(BaseSize.of(16_896, OptionalInt.empty(), HALF)).isEqualTo(new BaseSize(44, 384));
    assertThat(BaseSize.of(100_000, OptionalInt.empty(), HALF)).isEqualTo(new BaseSize(100, 1000));
  }

  @ParameterizedTest
  @CsvSource({
    "17000,384,0.5,divide",
    "16896,384,0.8,cannot give",
    "120,4,0.8333,4-cycles",
    "16896,2,0.5,too small"
  })
  void refusalNamesARequestThatWorks(int length, int lifting, double rate, String cause) {
    InfeasibleException refusal =
        catchThrowableOfType(
            InfeasibleException.class,
            () -> BaseSize.of(length, OptionalInt.of(lifting), OptionalDouble.of(rate)));
    String message = refusal.text(parameter -> "--" + parameter.word());
    Matcher nearest = Pattern.compile("--length (\\d+) --lifting (\\d+)").matcher(message);
    assertThat(message).contains(cause).matches(any -> nearest.find());
    assertThat(
            BaseSize.of(
                    Integer.parseInt(nearest.group(1)),
                    OptionalInt.of(Integer.parseInt(nearest.group(2))),
                    OptionalDouble.of(rate))
                .length())
        .isBetween(length / 2, 3 * length);
  }

  /**
   * Two columns on the three rows of a staircase: six copies, and paths of 0, 1 and 2 between their
   * rows, weigh 14.
   */
  @Test
  void pairOfColumnsOnOneTreeHasItsWeight() {
    int[][] columns = {{0, 1}, {1, 2}, {0, 1, 2}, {0, 1, 2}};
    assertThat(PairWeights.shortfall(columns, new int[] {1, 1, 1, 1}, 3, 20)).isEqualTo(6 * 6);
    assertThat(PairWeights.shortfall(columns, new int[] {2, 1, 2, 1}, 3, 23)).isEqualTo(2 * 2);
    assertThat(
            PairWeights.shortfall(
                new int[][] {{0, 1}, {0, 1, 2}, {0, 1, 2}}, new int[] {1, 1, 1}, 3, 20))
        .isZero();
  }
}
