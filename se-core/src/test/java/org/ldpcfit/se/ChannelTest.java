package org.ldpcfit.se;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.se.internal.channel.ChannelMatrix;
import org.ldpcfit.se.internal.detector.Detector;

class ChannelTest {
  @ParameterizedTest
  @CsvSource({
    "500,0",
    "499,0",
    "501,0",
    "250,0",
    "1000,0",
    "500,0.6",
    "100,0.9",
    "2000,0.9",
    "333,0.99"
  })
  void correlatedSpectrumHasItsClosedFormMoment(int receive, double correlation) {
    Channel channel = Channel.correlated(500, receive, correlation);
    double expected =
        1 + channel.load() * (1 + correlation * correlation) / (1 - correlation * correlation);
    assertThat(channel.spectrum().mean(s -> s * s) / expected).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"500,0", "500,60", "250,20", "1000,20"})
  void rayleighMatchesMarchenkoPastur(int receive, double snrDb) {
    Channel channel = Channel.rayleigh(500, receive);
    double snr = Snr.ofDb(snrDb).ratio();
    double gain = snr * channel.load();
    double linear = 1 + snr - gain;
    double expected = (Math.sqrt(linear * linear + 4 * gain) - linear) / (2 * gain);
    assertThat(Detector.of(channel.spectrum(), Snr.ofDb(snrDb)).mse(1) / expected)
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void mergingManyEigenvaluesKeepsTheLimit() {
    double few =
        Limits.of(Link.of(Channel.illConditioned(3000, 2000, 10), Constellation.QPSK))
            .forRate(0.5)
            .db();
    double many =
        Limits.of(Link.of(Channel.illConditioned(90_000, 60_000, 10), Constellation.QPSK))
            .forRate(0.5)
            .db();
    assertThat(many).isCloseTo(few, within(1e-4));
  }

  @Test
  void matrixIsNormalisedAndKeepsItsSingularValues() {
    // [3, 4i; 4i, 3]/5 is unitary, and it multiplies diag(10, 5) here.
    var matrix = ChannelMatrix.of(2, 2, new double[] {6, 0, 0, 4, 0, 8, 3, 0});
    assertThat(matrix.normalisationDb()).isCloseTo(-10 * Math.log10(62.5), within(1e-9));
    assertThat(matrix.precoded().singularValues())
        .containsExactly(new double[] {Math.sqrt(1.6), Math.sqrt(0.4)}, within(1e-9));
  }

  @Test
  void refusesWhatIsNoChannel() {
    assertThatThrownBy(() -> Channel.illConditioned(500, 333, 0.5))
        .hasMessageContaining("condition number");
    assertThatThrownBy(() -> Channel.illConditioned(500, 333, Double.NaN))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> ChannelMatrix.of(1, 1, new double[2]))
        .hasMessageContaining("all zeros");
    assertThatThrownBy(() -> Channel.ofSingularValues(1, 1, 2))
        .hasMessageContaining("transmit antennas");
  }
}
