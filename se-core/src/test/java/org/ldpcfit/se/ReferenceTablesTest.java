package org.ldpcfit.se;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.ldpcfit.se.internal.detector.Rates;
import org.ldpcfit.se.internal.evolution.DensityEvolution;
import org.ldpcfit.se.internal.signal.Signal;

/** The theory against tables from a separate implementation. */
public class ReferenceTablesTest {
  public static Link link(String channel, double load, Double kappa, String modulation) {
    int receive = (int) Math.round(500 / load);
    Signal signal =
        modulation.equals("gaussian")
            ? Signal.GAUSSIAN
            : Constellation.builtIn().stream()
                .filter(c -> c.name().equals(modulation))
                .findAny()
                .orElseThrow();
    return Link.of(
        switch (channel) {
          case "ill" -> Channel.illConditioned(500, receive, kappa);
          case "rayleigh" -> Channel.rayleigh(500, receive);
          default -> Channel.awgn();
        },
        signal);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/rates.csv", numLinesToSkip = 1)
  void rates(
      String channel,
      double load,
      Double kappa,
      String modulation,
      double snrDb,
      double mamp,
      double cas) {
    Rates rates = Limits.of(link(channel, load, kappa, modulation)).rates(Snr.ofDb(snrDb));
    assertThat(rates.mampBits()).isCloseTo(mamp, within(1e-5));
    assertThat(rates.casBits()).isCloseTo(cas, within(1e-5));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/limits.csv", numLinesToSkip = 1)
  void limits(
      String channel, double load, Double kappa, String modulation, double rate, double limitDb) {
    assertThat(Limits.of(link(channel, load, kappa, modulation)).forRate(rate).db())
        .isCloseTo(limitDb, within(0.002));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/thresholds.csv", numLinesToSkip = 1)
  void thresholds(
      String name,
      String lambda,
      String rho,
      String channel,
      double load,
      Double kappa,
      double thresholdDb) {
    var evolution = DensityEvolution.of(Ensemble.parse(lambda, rho), Constellation.QPSK);
    Snr threshold =
        evolution.threshold(link(channel, load, kappa, "qpsk").spectrum()).orElseThrow();
    assertThat(threshold.db()).as(name).isCloseTo(thresholdDb, within(0.02));
  }

  @Test
  void findsAllThreeCrossings() {
    assertThat(Limits.of(link("rayleigh", 2, null, "qpsk")).rates(Snr.ofDb(12)).crossings())
        .hasSize(3);
    assertThat(Limits.of(link("rayleigh", 2, null, "qpsk")).rates(Snr.ofDb(6)).crossings())
        .hasSize(1);
  }
}
