package org.ldpcfit.se;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ldpcfit.se.internal.detector.Detector;
import org.ldpcfit.se.internal.detector.Rates;
import org.ldpcfit.se.internal.signal.Signal;

class RatePropertiesTest {
  private static final List<Signal> SIGNALS =
      Stream.<Signal>concat(
              Constellation.builtIn().stream(),
              Stream.of(Signal.GAUSSIAN, Signal.bernoulliGaussian(0.1)))
          .toList();

  /** Any channel and SNR in the stated ranges, their ends included. */
  private record Case(Channel channel, Snr snr, SplittableRandom random) {
    static Case of(long seed) {
      var random = new SplittableRandom(seed);
      int receive = (int) Math.round(200 / Math.pow(10, draw(random, -1, 1)));
      Channel channel =
          switch (random.nextInt(5)) {
            case 0 -> Channel.rayleigh(200, receive);
            case 1 -> Channel.correlated(200, receive, draw(random, 0, 0.99));
            default -> Channel.illConditioned(200, receive, Math.pow(10, draw(random, 0, 6)));
          };
      return new Case(channel, Snr.ofDb(draw(random, -30, 60)), random);
    }

    private static double draw(SplittableRandom random, double low, double high) {
      return Math.max(low, Math.min(high, low + (high - low) * random.nextDouble(-0.1, 1.1)));
    }
  }

  @Property(seed = "1", tries = 200)
  void gaussianRateIsTheLogDeterminant(@ForAll long seed) {
    Case c = Case.of(seed);
    Link link = Link.of(c.channel, Signal.GAUSSIAN);
    double logDeterminant = link.spectrum().mean(s -> Math.log1p(c.snr.ratio() * s)) / Math.log(2);
    assertThat(Limits.of(link).rates(c.snr).mampBits()).isCloseTo(logDeterminant, within(1e-9));
  }

  @Property(seed = "2", tries = 200)
  void curvesInvert(@ForAll long seed) {
    Case c = Case.of(seed);
    Detector detector = Detector.of(c.channel.spectrum(), c.snr);
    double prior = Math.pow(10, c.random.nextDouble(-6, 0));
    double mse = detector.mse(prior);
    double sinr = detector.sinr(prior);
    assertThat(detector.mse(detector.priorVariance(mse)) / mse).isCloseTo(1, within(1e-9));
    assertThat(detector.eta(mse) / sinr).isCloseTo(1, within(1e-9));
    if (sinr < c.snr.ratio() * (1 - 1e-12)) {
      assertThat(detector.eta(detector.etaInverse(sinr)) / sinr).isCloseTo(1, within(1e-9));
    }
  }

  @Property(seed = "3", tries = 400)
  void ratesAreOrderedAndBounded(@ForAll long seed) {
    Case c = Case.of(seed);
    Link link = Link.of(c.channel, SIGNALS.get(c.random.nextInt(SIGNALS.size())));
    Rates rates = Limits.of(link).rates(c.snr);
    Rates higher = Limits.of(link).rates(c.snr.plusDb(c.random.nextDouble(0.01, 3)));
    assertThat(rates.casBits()).isBetween(0.0, rates.mampBits());
    assertThat(rates.mampBits()).isBetween(0.0, link.signal().entropyBits());
    assertThat(higher.mampBits()).isGreaterThan(rates.mampBits() - 1e-9);
    assertThat(higher.casBits()).isGreaterThan(rates.casBits() - 1e-9);
    assertThat(rates.crossings().size()).isOdd();
  }

  @Test
  void closedFormAreaMatchesNumericalIntegration() {
    Link link = Link.of(Channel.rayleigh(500, 250), Constellation.QPSK);
    Snr snr = Snr.ofDb(12);
    Detector detector = Detector.of(link, snr);
    double step = snr.ratio() / 4000;
    double area =
        IntStream.range(0, 4000)
            .mapToDouble(i -> (i + 0.5) * step)
            .map(sinr -> Math.min(link.signal().mmse(sinr), detector.etaInverse(sinr)) * step)
            .sum();
    assertThat(Limits.of(link).rates(snr).mampBits()).isCloseTo(area / Math.log(2), within(1e-5));
  }
}
