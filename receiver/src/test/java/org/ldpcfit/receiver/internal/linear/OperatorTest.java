package org.ldpcfit.receiver.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.receiver.internal.channel.DenseOperator;
import org.ldpcfit.receiver.internal.channel.FastOperator;
import org.ldpcfit.receiver.internal.kernel.PlainKernels;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.detector.Detector;

class OperatorTest {
  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);

  private ChannelOperator drawn(ChannelOperator operator) {
    operator.redraw(random);
    return operator;
  }

  private static double relativeError(ComplexMatrix actual, ComplexMatrix expected) {
    ComplexMatrix difference = actual.copy();
    difference.mix(1, -1, expected);
    return Math.sqrt(difference.dot(difference) / expected.dot(expected));
  }

  @Test
  void productMatchesItsDefinition() {
    ComplexMatrix columns = new ComplexMatrix(29, 600).addNoise(1, random);
    ComplexMatrix in = new ComplexMatrix(600, 3).addNoise(1, random);
    var expected = new ComplexMatrix(29, 3);
    for (int slot = 0; slot < 3; slot++) {
      for (int k = 0; k < 600; k++) {
        new PlainKernels()
            .complexAdd(
                expected.data,
                expected.at(slot, 0),
                in.data[in.at(slot, k)],
                in.data[in.at(slot, k) + 1],
                columns.data,
                columns.at(k, 0),
                58);
      }
    }
    assertThat(
            relativeError(
                new PackedMatrix().pack(columns).multiply(in, new ComplexMatrix(29, 3)), expected))
        .isLessThan(1e-5);
    assertThat(
            relativeError(
                new PackedMatrix()
                    .packAdjoint(columns.adjoint())
                    .multiply(in, new ComplexMatrix(29, 3)),
                expected))
        .isLessThan(1e-5);
  }

  @ParameterizedTest
  @CsvSource({"150,100", "200,200", "61,122", "1,1"})
  void rowsAreOrthogonalWithTheChannelsPowers(int transmit, int receive) {
    Channel.Haar channel = Channel.illConditioned(transmit, receive, 10);
    for (ChannelOperator operator :
        List.of(drawn(DenseOperator.haar(channel)), drawn(new FastOperator(channel)))) {
      ComplexMatrix in = new ComplexMatrix(operator.outputs(), 5).addNoise(1, random);
      ComplexMatrix back = new ComplexMatrix(transmit, 5);
      ComplexMatrix direct = in.copy();
      ComplexMatrix shortcut = in.copy();
      operator.adjoint(in, back);
      operator.forward(back, direct);
      operator.gram(in, back, shortcut);
      assertThat(relativeError(direct, shortcut)).isLessThan(1e-4);
    }
  }

  @ParameterizedTest
  @CsvSource({"150,100,50", "60,97,10", "96,96,1"})
  void bothSolversInvertTheShiftedGramMatrix(int transmit, int receive, double kappa) {
    ChannelOperator operator =
        drawn(DenseOperator.hiddenHaar(Channel.illConditioned(transmit, receive, kappa)));
    ComplexMatrix solution = new ComplexMatrix(receive, 5).addNoise(1, random);
    var expected = new ComplexMatrix(transmit, 5);
    var rightSide = new ComplexMatrix(receive, 5);
    operator.adjoint(solution, expected);
    operator.forward(expected, rightSide);
    rightSide.mix(1, 0.3, solution);
    for (Resolvent resolvent :
        List.of(Resolvent.solvingAnew(operator), Resolvent.decomposing(operator))) {
      var out = new ComplexMatrix(transmit, 5);
      resolvent.apply(0.3, rightSide, out);
      assertThat(relativeError(out, expected)).isLessThan(1e-4);
    }
  }

  @Test
  void lanczosFindsTheCorrelatedLawInADrawnMatrix() {
    Channel.Correlated channel = Channel.correlated(600, 400, 0.6);
    Spectrum estimate =
        Lanczos.estimate(drawn(DenseOperator.correlated(channel, channel.correlation(), false)));
    assertThat(Detector.of(estimate, Snr.ofDb(5)).sinr(0.5))
        .isCloseTo(Detector.of(channel.spectrum(), Snr.ofDb(5)).sinr(0.5), withinPercentage(2));
  }

  @Test
  void lanczosBoundsTheLargestEigenvalue() {
    Channel.Haar channel = Channel.illConditioned(300, 200, 50);
    double largest = Math.pow(channel.singularValues()[0], 2);
    assertThat(
            Arrays.stream(Lanczos.estimate(drawn(DenseOperator.hiddenHaar(channel))).eigenvalues())
                .max()
                .orElseThrow())
        .isBetween(largest, 1.03 * largest);
  }
}
