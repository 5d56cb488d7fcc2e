package org.ldpcfit.se;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.se.internal.channel.AntennaCorrelation;
import org.ldpcfit.se.internal.channel.Draws;
import org.ldpcfit.se.internal.channel.SlotDrops;
import org.ldpcfit.se.internal.detector.Outage;
import org.ldpcfit.se.internal.signal.Signal;

class TdlChannelTest {
  private static final int DROPS = 6000;

  /** The mean of one entry times the conjugate of another, each given by its slot and its place. */
  private static Complex correlation(
      List<List<Draws.SlotMatrix>> drops, int slot, int place, int otherSlot, int otherPlace) {
    return drops.stream()
        .map(
            drop ->
                entry(drop.get(slot), place)
                    .multiply(entry(drop.get(otherSlot), otherPlace).conjugate()))
        .reduce(Complex.ZERO, Complex::add)
        .divide(drops.size());
  }

  private static Complex entry(Draws.SlotMatrix matrix, int place) {
    return new Complex(matrix.entries()[2 * place], matrix.entries()[2 * place + 1]);
  }

  private static List<List<Draws.SlotMatrix>> draw(TdlChannel channel, int slots) {
    var drops = (SlotDrops) channel.drops().orElseThrow();
    return IntStream.range(0, DROPS).mapToObj(frame -> drops.draw(7, frame, 0, slots)).toList();
  }

  @ParameterizedTest
  @CsvSource({"A,23,1", "B,23,1", "C,24,1", "A30,12,30.0", "B100,12,100.4", "C300,12,300.3"})
  void profileHasItsPowerDelaySpreadAndCorrelationOverFrequency(
      TdlProfile profile, int taps, double spread) {
    assertThat(profile.delays()).hasSize(taps);
    assertThat(profile.spread()).isCloseTo(spread, withinPercentage(0.2));
    List<List<Draws.SlotMatrix>> drops = draw(TdlChannel.of(profile, 1, 1).overMegahertz(8), 8);
    for (int megahertz : new int[] {0, 1, 3, 7}) {
      Complex expected =
          IntStream.range(0, taps)
              .mapToObj(
                  tap ->
                      ComplexUtils.polar2Complex(
                          profile.powers()[tap],
                          -2
                              * Math.PI
                              * megahertz
                              * profile.delays()[tap]
                              * (profile.scales() ? 100 : 1)
                              / 1000))
              .reduce(Complex.ZERO, Complex::add);
      assertThat(correlation(drops, megahertz, 0, 0, 0).subtract(expected).abs()).isLessThan(0.045);
    }
  }

  @ParameterizedTest
  @CsvSource({"LOW,0,0", "MEDIUM_A,0.3,0.3874", "MEDIUM,0.3,0.9", "HIGH,0.9,0.9"})
  void antennasHaveTheStandardsCorrelation(
      AntennaCorrelation level, double transmit, double receive) {
    List<List<Draws.SlotMatrix>> drops = draw(TdlChannel.of(TdlProfile.A30, 4, 4).with(level), 1);
    for (int place = 0; place < 16; place++) {
      int row = place / 4;
      double expected =
          Math.pow(receive, Math.pow(row / 3.0, 2))
              * Math.pow(transmit, Math.pow(place % 4 / 3.0, 2));
      assertThat(correlation(drops, 0, place, 0, 0).multiply(4).subtract(expected).abs())
          .isLessThan(0.045);
    }
  }

  @Test
  void everyLevelSuitsUpToFourAntennasAndOnlyLowMore() {
    for (AntennaCorrelation level : AntennaCorrelation.values()) {
      for (int size = 0; size < 16; size++) {
        assertThat(level.factor(1 + size / 4, 1 + size % 4)[0][0]).isEqualTo(1);
      }
    }
    assertThatThrownBy(() -> TdlChannel.of(TdlProfile.A, 4, 8).with(AntennaCorrelation.MEDIUM))
        .hasMessageContaining("up to 4 antennas");
    assertThatThrownBy(() -> TdlChannel.of(TdlProfile.C300, 4, 4).withDelaySpread(30))
        .hasMessageContaining("tdl-c takes another");
  }

  @Test
  void dropDependsOnSeedFrameAndRoundButNotOnTheSlots() {
    var drops = (SlotDrops) TdlChannel.of(TdlProfile.C300, 2, 2).drops().orElseThrow();
    float[] centre = drops.draw(1, 5, 0, 1).get(0).entries();
    assertThat(drops.draw(1, 5, 0, 33).get(16).entries()).containsExactly(centre, within(1e-5f));
    assertThat(List.of(drops.draw(2, 5, 0, 1), drops.draw(1, 6, 0, 1), drops.draw(1, 5, 1, 1)))
        .noneMatch(other -> other.get(0).entries()[0] == centre[0]);
  }

  @Test
  void flatFadingOnOneAntennaHasTheOutageOfTheClosedForm() {
    Link link = Link.of(TdlChannel.of(TdlProfile.A30, 1, 1).overMegahertz(0), Signal.GAUSSIAN);
    assertThat(Outage.of(link).orElseThrow().snr(2, 0.1).orElseThrow().db())
        .isCloseTo(10 * Math.log10(3 / -Math.log(0.9)), within(0.2));
  }

  /** From 12,000 drops of a separate NumPy implementation. */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "C300,0,4,4,4,LOW,2,7.87,8.76",
    "A30,0,20,2,2,MEDIUM,2,11.6,14.0",
    "B100,0,10,4,2,HIGH,1,6.57,9.03",
    "A,100,5,4,4,MEDIUM_A,1,7.0,8.8",
    "B,300,5,4,6,LOW,1,2.65,3.24",
    "C,30,20,1,1,LOW,1,7.07,10.97"
  })
  void outageAgreesWithTheReference(ArgumentsAccessor row) {
    TdlChannel channel =
        TdlChannel.of(row.get(0, TdlProfile.class), row.getInteger(4), row.getInteger(3))
            .overMegahertz(row.getDouble(2))
            .with(row.get(5, AntennaCorrelation.class));
    Outage outage =
        Outage.of(
                Link.of(
                    row.getDouble(1) > 0 ? channel.withDelaySpread(row.getDouble(1)) : channel,
                    Signal.GAUSSIAN))
            .orElseThrow();
    // The reference has the SNR of a transmit antenna.
    double gainDb = 10 * Math.log10(row.getDouble(3) / row.getDouble(4));
    assertThat(outage.snr(row.getDouble(6), 0.1).orElseThrow().db() + gainDb)
        .isCloseTo(row.getDouble(7), within(0.15));
    assertThat(outage.snr(row.getDouble(6), 0.01).orElseThrow().db() + gainDb)
        .isCloseTo(row.getDouble(8), within(0.35));
  }
}
