package org.ldpcfit.receiver.internal.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.signal.Signal;

class MseEvolutionTest {
  private static final Channel LARGE = Channel.illConditioned(4096, 2731, 10);

  private static double decibels(double a, double b) {
    return 10 * Math.log10(a / b);
  }

  static Stream<Signal> signals() {
    return Stream.of(
        Constellation.BPSK,
        Constellation.QPSK,
        Constellation.PSK8,
        Constellation.QAM16,
        Signal.GAUSSIAN,
        Signal.bernoulliGaussian(0.2));
  }

  /** The paper's Lemma 1. */
  @ParameterizedTest
  @MethodSource("signals")
  @Tag("slow")
  void covarianceEvolutionReachesTheVariationalFixedPoint(Signal signal) {
    Link link = Link.of(LARGE, signal);
    Snr snr = Snr.ofDb(4);
    double[] mse =
        MseEvolution.uncoded(link, Settings.DEFAULT.with(Receiver.MAMP).withIterations(40))
            .predicted(snr, 2);
    assertThat(decibels(mse[39], Limits.of(link).rates(snr).crossings().get(0).mse()))
        .isCloseTo(0, within(0.15));
  }

  @ParameterizedTest
  @MethodSource("signals")
  @Tag("slow")
  void simulationFollowsThePrediction(Signal signal) {
    for (Receiver receiver : List.of(Receiver.MAMP, Receiver.OAMP)) {
      assertAgreement(
          MseEvolution.uncoded(
              Link.of(LARGE, signal),
              Settings.DEFAULT.with(receiver).with(Operator.FAST).withIterations(15)),
          Snr.ofDb(5));
    }
  }

  @Tag("slow")
  @Test
  void soDoesTheCodedReceiverOnADenseChannel() {
    ParityCheckMatrix code =
        Peg.of(Ensemble.parse("2:0.1,3:0.55,12:0.35", "6:0.65,30:0.35"), 98_304).build(1);
    assertAgreement(
        MseEvolution.coded(
            code,
            Link.of(LARGE, Constellation.QPSK),
            Settings.DEFAULT.with(Receiver.MAMP).withIterations(10)),
        Snr.ofDb(3.5));
  }

  private static void assertAgreement(MseEvolution evolution, Snr snr) {
    double[] predicted = evolution.predicted(snr, 2);
    double[] simulated = evolution.simulated(snr, 2);
    assertThat(
            IntStream.range(0, predicted.length)
                .mapToObj(t -> decibels(simulated[t], predicted[t])))
        .allMatch(db -> Math.abs(db) < 0.5);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"1000,40,100", "1000,5,100", "1,100,150", "10,100,300"})
  void staysFiniteAtTheExtremes(double kappa, double snrDb, int receive) {
    for (Receiver receiver : List.of(Receiver.MAMP, Receiver.OAMP)) {
      for (Operator operator : List.of(Operator.DENSE, Operator.GENERAL)) {
        Settings settings = Settings.DEFAULT.with(receiver).with(operator).withIterations(100);
        double[] mse =
            MseEvolution.uncoded(
                    Link.of(Channel.illConditioned(150, receive, kappa), Constellation.QPSK),
                    settings)
                .simulated(Snr.ofDb(snrDb), 1);
        assertThat(Arrays.stream(mse))
            .as("%s", settings)
            .allMatch(value -> value >= 0 && value < 1);
      }
    }
  }
}
