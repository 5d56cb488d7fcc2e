package org.ldpcfit.se.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Mamp;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.detector.Detector;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.evolution.DensityEvolution;
import org.ldpcfit.se.internal.evolution.ProtographEvolution;
import org.ldpcfit.se.internal.numeric.Roots;
import org.ldpcfit.se.internal.signal.Signal;

class StreamSinrsTest {
  private static ChannelStack stack(
      int rows, int columns, int count, IntToDoubleFunction gainOfColumn) {
    var random = new Random(rows + 31L * columns);
    var stack = new ChannelStack.Builder(rows, columns, count);
    for (int at = 0; at < count * rows * columns * 2; at++) {
      int column = at / 2 % columns;
      stack.add(
          at / 2 / columns / rows,
          at / 2 / columns % rows,
          column,
          at % 2 == 1,
          gainOfColumn.applyAsDouble(column) * random.nextGaussian());
    }
    return stack.build(ChannelStack.Source.NONE).withoutPrecoder();
  }

  /** By the inverse of the 2×2 matrix snr·AᴴA + I/u, with no eigenvectors and no grid. */
  private static double directSinr(ChannelStack stack, Signal signal, double snr, double prior) {
    double bits = 0;
    for (int index = 0; index < stack.count(); index++) {
      float[] a = stack.slotMatrix(index).entries();
      double[] gram = new double[4];
      for (int at = 0; at < a.length; at += 4) {
        gram[0] += (double) a[at] * a[at] + (double) a[at + 1] * a[at + 1];
        gram[1] += (double) a[at + 2] * a[at + 2] + (double) a[at + 3] * a[at + 3];
        gram[2] += (double) a[at] * a[at + 2] + (double) a[at + 1] * a[at + 3];
        gram[3] += (double) a[at] * a[at + 3] - (double) a[at + 1] * a[at + 2];
      }
      double coupling = snr * snr * (gram[2] * gram[2] + gram[3] * gram[3]);
      for (int stream = 0; stream < 2; stream++) {
        bits +=
            signal.informationBits(
                    snr * gram[stream] - coupling / (snr * gram[1 - stream] + 1 / prior))
                / 2
                / stack.count();
      }
    }
    double mean = bits;
    return Math.exp(
        Roots.ofRising(log -> signal.informationBits(Math.exp(log)) - mean, -15, 12, 1e-10));
  }

  @ParameterizedTest
  @CsvSource({"1,qpsk", "2,qpsk", "2,bpsk", "2,16qam", "4,64qam"})
  void curveAgreesWithDirectInversion(int rows, String modulation) {
    Constellation points =
        Constellation.builtIn().stream()
            .filter(each -> each.name().equals(modulation))
            .findAny()
            .orElseThrow();
    ChannelStack stack = stack(rows, 2, 200, column -> 1 + column);
    for (double db = -19; db < 14; db += 4.3) {
      for (double prior : new double[] {1e-6, 0.013, 0.4, 1, 30}) {
        Snr snr = Snr.ofDb(db);
        assertThat(Detector.of(Link.of(stack, points), snr).sinr(prior))
            .isCloseTo(directSinr(stack, points, snr.ratio(), prior), withinPercentage(0.6));
      }
    }
  }

  @Test
  void equalSinrsGiveTheCurveOfTheSpectrum() {
    var circulant =
        ChannelMatrix.of(3, 3, new double[] {2, 0, 0, 1, 0, 0, 0, 0, 2, 0, 0, 1, 0, 1, 0, 0, 2, 0});
    Link link = Link.of(circulant, Constellation.QPSK);
    for (double db = -40; db <= 80; db += 7.7) {
      for (double prior : new double[] {0, 1e-3, 0.2, 1}) {
        assertThat(Detector.of(link, Snr.ofDb(db)).sinr(prior))
            .isCloseTo(
                Detector.of(link.behindPrecoder(), Snr.ofDb(db)).sinr(prior),
                withinPercentage(0.1));
      }
    }
    assertThat(link.streamSinrs().orElseThrow().spreadDb(1)).isLessThan(0.01);
  }

  @Test
  void oneAntennaGainsNothingFromPriorsAndCarriesItsMeanInformation() {
    ChannelStack stack = stack(1, 1, 500, column -> 1);
    Link link = Link.of(stack, Constellation.QAM16);
    Snr limit = Limits.of(link).forRate(0.6);
    assertThat(Detector.of(link, limit).sinr(1))
        .isCloseTo(Detector.of(link, limit).sinr(0), withinPercentage(1e-6));
    assertThat(
            IntStream.range(0, 500)
                .mapToDouble(
                    i ->
                        Constellation.QAM16.informationBits(
                            limit.ratio() * Math.pow(stack.singularValues(i)[0], 2)))
                .average()
                .orElseThrow())
        .isCloseTo(2.4, within(1e-3));
    assertThat(limit.db()).isGreaterThan(Limits.of(link.behindPrecoder()).forRate(0.6).db() + 0.3);
  }

  @Test
  void thresholdsOfBothMethodsLieAboveTheLimitThatFadingSets() {
    Link link = Link.of(stack(1, 1, 500, column -> 1), Constellation.QPSK);
    var budget = new Mamp(2000, false);
    BaseMatrix base = BaseMatrix.of(new int[][] {{3, 3}});
    double byProtograph =
        ProtographEvolution.of(base, Constellation.QPSK).threshold(link, budget).orElseThrow().db();
    assertThat(
            DensityEvolution.of(base.ensemble(), Constellation.QPSK)
                .threshold(link, budget)
                .orElseThrow()
                .db())
        .isCloseTo(byProtograph, within(0.08));
    // The (3,6) code's threshold on Rayleigh fading, as Hou, Siegel and Milstein (2001) give it.
    assertThat(byProtograph)
        .isCloseTo(3.06, within(0.25))
        .isGreaterThan(Limits.of(link).forRate(0.5).db());
  }

  @Test
  void deadStreamIsNamedAndCarriesNothing() {
    Link link = Link.of(stack(4, 4, 50, column -> column == 2 ? 0 : 1), Constellation.QPSK);
    assertThat(Limits.of(link).rates(Snr.ofDb(60)).mampBits()).isCloseTo(1.5, within(1e-4));
    assertThat(LinkCaveats.of(link))
        .anyMatch(caveat -> caveat.text().startsWith("Stream 3 is dead"));
    assertThatThrownBy(() -> Limits.of(link).forRate(0.9)).hasMessageContaining("Stream 3 is dead");
  }

  @Test
  void fewerStreamsTakeTheOuterAntennasAndAllThePower() {
    var unequal =
        ChannelMatrix.of(3, 3, new double[] {1, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 1, 0});
    Link link = Link.of(unequal, Constellation.QPSK).withStreams(2);
    // The outer columns have half of the mean power, and each sends 3/2 of its usual power.
    assertThat(Limits.of(link).forRate(0.5).db())
        .isCloseTo(
            Limits.of(Link.of(Channel.awgn(), Constellation.QPSK)).forRate(0.5).db()
                - 10 * Math.log10(0.75),
            within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"1,1", "2,2", "2,4", "8,4"})
  void storedFormKeepsTheCurve(int rows, int columns) {
    ChannelStack stack = stack(rows, columns, 300, column -> 1);
    Link whole = Link.of(stack, Constellation.QPSK);
    ChannelStack absent =
        ChannelStack.absent(
                stack.summary(),
                StackEntries.absent(
                    StackLayout.counting(0, 0), whole.streamSinrs().orElseThrow().storedForm()),
                "gone")
            .withoutPrecoder();
    for (double db = -10; db < 12; db += 3) {
      assertThat(Detector.of(Link.of(absent, Constellation.QPSK), Snr.ofDb(db)).sinr(0.3))
          .isCloseTo(Detector.of(whole, Snr.ofDb(db)).sinr(0.3), withinPercentage(0.3));
    }
  }

  @Test
  void blocksInAnyOrderAreFoundAndUnequalOnesAreLeft() {
    double[] entries = new double[2 * 16];
    IntStream.of(0, 2, 8, 10, 5, 7, 13, 15).forEach(at -> entries[2 * at] = 1 + at);
    ChannelStack groups =
        ChannelMatrix.of(4, 4, entries).asStackOfGroups(ChannelStack.Source.NONE).orElseThrow();
    assertThat(groups.description()).isEqualTo("2 matrices of 2 transmit × 2 receive");
    assertThat(groups.slotMatrix(1).entries()[6] / groups.slotMatrix(0).entries()[0])
        .isCloseTo(16, within(1e-5f));
    entries[2 * 7] = 0;
    entries[2 * 13] = 0;
    assertThat(ChannelMatrix.of(4, 4, entries).asStackOfGroups(ChannelStack.Source.NONE)).isEmpty();
  }
}
