package org.ldpcfit.se.internal.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Mamp;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.signal.Dispersion;

class ProtographEvolutionTest {
  private static final BaseMatrix REGULAR = BaseMatrix.of(new int[][] {{3, 3}});
  private static final Spectrum AWGN = Channel.awgn().spectrum();
  private static final Channel ILL = Channel.illConditioned(500, 333, 10);

  private static double thresholdDb(BaseMatrix base, Spectrum spectrum) {
    return ProtographEvolution.of(base, Constellation.QPSK).threshold(spectrum).orElseThrow().db();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"qpsk,0.03", "bpsk,0.03", "8psk,0.1", "16qam,0.1"})
  void regularProtographMatchesDensityEvolution(String name, double toleranceDb) {
    Constellation points =
        Constellation.builtIn().stream()
            .filter(known -> known.name().equals(name))
            .findAny()
            .orElseThrow();
    var exact = DensityEvolution.of(Ensemble.regular(3, 6), points);
    for (Spectrum spectrum : List.of(AWGN, Channel.illConditioned(500, 500, 10).spectrum())) {
      assertThat(ProtographEvolution.of(REGULAR, points).threshold(spectrum).orElseThrow().db())
          .isCloseTo(exact.threshold(spectrum).orElseThrow().db(), within(toleranceDb));
    }
  }

  @Test
  void meetsThePublishedThresholds() throws IOException {
    Path table = Path.of("../../shared/standards/thresholds.csv");
    assumeTrue(Files.exists(table));
    for (String line : Files.readAllLines(table).stream().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      BaseMatrix base =
          BaseMatrix.of(
                  Arrays.stream(cells[2].split(";", -1))
                      .map(
                          row ->
                              Arrays.stream(row.split(" ", -1))
                                  .mapToInt(Integer::parseInt)
                                  .toArray())
                      .toArray(int[][]::new))
              .withUnsent(Integer.parseInt(cells[3]), 1, 0);
      assertThat(Snr.ofDb(thresholdDb(base, AWGN)).ebn0Db(2 * base.rate()))
          .as(line)
          .isCloseTo(Double.parseDouble(cells[4]), within(0.01));
    }
  }

  @Test
  void shortenedColumnActsAsIfItWereNotThere() {
    BaseMatrix longer = BaseMatrix.of(new int[][] {{3, 3, 3}});
    assertThat(longer.withUnsent(0, 0, 1).rate()).isEqualTo(0.5);
    assertThat(thresholdDb(longer.withUnsent(0, 0, 1), AWGN))
        .isCloseTo(thresholdDb(REGULAR, AWGN), within(0.002));
    assertThat(thresholdDb(longer.withUnsent(0, 0, 0.5), AWGN))
        .isBetween(thresholdDb(REGULAR, AWGN) + 0.1, thresholdDb(longer, AWGN) - 0.1);
  }

  @Test
  void iterationsAndCurveAgreeWithDensityEvolution() {
    var exact = DensityEvolution.of(Ensemble.regular(3, 6), Constellation.QPSK);
    var evolution = ProtographEvolution.of(REGULAR, Constellation.QPSK);
    var budget = new Mamp(200, true);
    Link link = Link.of(ILL, Constellation.QPSK);
    assertThat(evolution.iterations(link, Snr.ofDb(5.8), budget).orElseThrow())
        .isCloseTo(exact.iterations(link, Snr.ofDb(5.8), budget).orElseThrow(), within(3));
    assertThat(evolution.mse(1)).isCloseTo(exact.mse(1), within(0.005));
  }

  /** The values are from Gauss-Hermite quadrature in SciPy. */
  @Test
  void finiteLengthLimitIsTheNormalApproximation() {
    Link link = Link.of(Channel.awgn(), Constellation.QPSK);
    assertThat(Dispersion.of(Constellation.QPSK, Snr.ofDb(0.187).ratio()) / 2)
        .isCloseTo(0.66, within(0.005));
    assertThat(Limits.of(link).atLength(0.5, 1024, 1e-4).orElseThrow().db())
        .isCloseTo(1.325, within(0.001));
    assertThat(Limits.of(link).atLength(0.5, 5_000_000, 0.5).orElseThrow().db())
        .isCloseTo(Limits.of(link).forRate(0.5).db(), within(0.001));
  }
}
