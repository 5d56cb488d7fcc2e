package org.ldpcfit.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ldpcfit.code.NrCode;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;

class QuickestOperatorTest {
  private static final Link LARGE =
      Link.of(Channel.illConditioned(256, 171, 10), Constellation.QPSK);

  @TempDir Path folder;

  @Test
  void onlyALargeChannelWithOneVarianceIsSimulatedFast() {
    assertThat(operator(Settings.DEFAULT, LARGE)).isEqualTo(Operator.FAST);
    assertThat(operator(Settings.DEFAULT, LARGE.withChannelErrorDb(-20))).isEqualTo(Operator.DENSE);
    assertThat(operator(Settings.DEFAULT.with(Receiver.OAMP_SOLVE), LARGE))
        .isEqualTo(Operator.DENSE);
    assertThat(
            operator(
                Settings.DEFAULT, Link.of(Channel.illConditioned(96, 64, 10), Constellation.QPSK)))
        .isEqualTo(Operator.DENSE);
  }

  @ParameterizedTest
  @EnumSource(names = {"DENSE", "FAST"})
  @Tag("slow")
  void savedComparisonKeepsItsOperator(Operator saved) {
    Comparison.on(LARGE.withStreams(256))
        .with(Settings.DEFAULT.with(saved).withIterations(8))
        .by(SnrSearch.forFer(0.5).within(1))
        .add(Baseline.of(NrCode.of(256, 512)))
        .runIn(folder);
    assertThat(operator(Settings.DEFAULT, LARGE)).isEqualTo(saved);
  }

  private Operator operator(Settings settings, Link link) {
    return QuickestOperator.of(settings, link, folder).operator();
  }
}
