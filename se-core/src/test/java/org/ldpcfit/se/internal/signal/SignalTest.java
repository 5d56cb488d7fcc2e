package org.ldpcfit.se.internal.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ldpcfit.se.Constellation;

class SignalTest {
  @Test
  void areaUnderTheMmseIsTheEntropy() {
    for (Constellation points : Constellation.builtIn()) {
      double step = 0.01;
      double nats =
          IntStream.range(0, 3200)
              .mapToDouble(i -> Math.exp(-20 + i * step))
              .map(sinr -> points.mmse(sinr) * sinr * step)
              .sum();
      assertThat(nats / Math.log(2))
          .as(points.name())
          .isCloseTo(points.bitsPerSymbol(), within(1e-6));
    }
  }

  @Test
  void squareQamMatchesItsPointsInThePlane() {
    Constellation qam = Constellation.QAM16;
    Constellation plane =
        Constellation.of(
            "plane", values(qam::real), values(qam::imaginary), values(qam::probability));
    for (double sinr : new double[] {0.1, 3, 40}) {
      assertThat(plane.mmse(sinr)).isCloseTo(qam.mmse(sinr), within(1e-8));
    }
  }

  private static double[] values(IntToDoubleFunction ofLabel) {
    return IntStream.range(0, 16).mapToDouble(ofLabel).toArray();
  }

  @Test
  void nearestNeighboursDifferInOneBit() {
    for (Constellation points : Constellation.builtIn()) {
      double nearest =
          IntStream.range(1, points.size())
              .mapToDouble(j -> distance(points, 0, j))
              .min()
              .orElseThrow();
      for (int i = 0; i < points.size(); i++) {
        for (int j = 0; j < i; j++) {
          assertThat(distance(points, i, j) > nearest * 1.01 || Integer.bitCount(i ^ j) == 1)
              .isTrue();
        }
      }
    }
  }

  private static double distance(Constellation points, int i, int j) {
    return Math.hypot(points.real(i) - points.real(j), points.imaginary(i) - points.imaginary(j));
  }

  @Test
  void bernoulliGaussianMatchesSampling() {
    var random = new Random(1);
    double activity = 0.2;
    double power = 1 + 5 / activity;
    double captured = 0;
    for (int i = 0; i < 1_000_000; i++) {
      double energy = -Math.log(random.nextDouble()) * (i % 5 == 0 ? power : 1);
      double active =
          1 / (1 + (1 - activity) / activity * power * Math.exp(energy / power - energy));
      double shrunk = energy * 5 / Math.pow(activity * power, 2);
      captured += active * (1 - active) * shrunk + active / (activity * power);
    }
    assertThat(Signal.bernoulliGaussian(activity).mmse(5))
        .isCloseTo(captured / 1e6, withinPercentage(0.5));
  }
}
