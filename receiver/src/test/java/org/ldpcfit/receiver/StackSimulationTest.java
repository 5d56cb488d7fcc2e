package org.ldpcfit.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.ChannelStack;
import org.ldpcfit.se.internal.evolution.DensityEvolution;

class StackSimulationTest {
  private static final ParityCheckMatrix CODE = Peg.of(Ensemble.regular(3, 6), 1920).build(1);
  private static final ChannelStack STACK = rayleighStack(4, 4, 300);
  private static final Link PLAIN = Link.of(STACK.withoutPrecoder(), Constellation.QPSK);

  private static ChannelStack rayleighStack(int rows, int columns, int count) {
    var random = new Random(1);
    var builder = new ChannelStack.Builder(rows, columns, count);
    for (int i = 0; i < 2 * rows * columns * count; i++) {
      builder.set(
          i / (2 * rows * columns),
          i / (2 * columns) % rows,
          i / 2 % columns,
          i % 2 == 1,
          random.nextGaussian());
    }
    return builder.build(ChannelStack.Source.NONE);
  }

  private static Simulation simulation(Link link, Receiver receiver) {
    return Simulation.of(CODE, link, Settings.DEFAULT.with(receiver).withIterations(20));
  }

  private static double fer(Link link, Receiver receiver, double db) {
    return simulation(link, receiver).run(Snr.ofDb(db), Budget.ofFrames(40)).fer();
  }

  @Test
  void moreFeedbackFailsFewerFrames() {
    double ep = fer(PLAIN, Receiver.EP, 3.5);
    assertThat(ep).isLessThan(0.5);
    assertThat(fer(PLAIN, Receiver.MMSE_PIC, 3.5)).isBetween(ep, 0.9);
    assertThat(fer(PLAIN, Receiver.LMMSE, 3.5)).isGreaterThan(0.9);
    assertThat(fer(PLAIN, Receiver.LMMSE, 8)).isLessThan(0.1);
  }

  @Test
  @Tag("slow")
  void everyModulationDecodesAFewDecibelsAboveItsThresholdAndNotBelow() {
    for (Constellation points :
        List.of(Constellation.BPSK, Constellation.PSK8, Constellation.QAM16)) {
      Link link = PLAIN.with(points);
      assertThat(fer(link, Receiver.EP, Limits.of(link).forRate(0.5).db()))
          .as(points.name())
          .isEqualTo(1);
      assertThat(fer(link, Receiver.EP, Limits.of(link).forRate(0.5).db() + 5))
          .as(points.name())
          .isLessThan(0.1);
    }
  }

  @Test
  void precodedStackFollowsItsThresholdAlsoWithAChannelError() {
    Link known = Link.of(STACK.precoded(), Constellation.QPSK);
    Snr threshold =
        DensityEvolution.of(Ensemble.regular(3, 6), Constellation.QPSK)
            .threshold(known.spectrum())
            .orElseThrow();
    for (Link link : List.of(known, known.withChannelErrorDb(-8))) {
      assertThat(
              fer(
                  link,
                  Receiver.MAMP,
                  link.snrThatActsAs(threshold.plusDb(-0.4)).orElseThrow().db()))
          .isGreaterThan(0.8);
      assertThat(
              fer(
                  link,
                  Receiver.MAMP,
                  link.snrThatActsAs(threshold.plusDb(1.5)).orElseThrow().db()))
          .isLessThan(0.2);
    }
  }

  /**
   * With one antenna, a frame fails when its matrix leaves less than the SNR that AWGN needs, about
   * 1.35 dB.
   */
  @Test
  void blockFadingLosesTheFramesOfWeakMatrices() {
    ChannelStack single = rayleighStack(1, 1, 500);
    double weak =
        IntStream.range(0, 500)
                .filter(i -> 20 * Math.log10(single.singularValues(i)[0]) + 5 < 1.35)
                .count()
            / 500.0;
    Link link = Link.of(single.withoutPrecoder(), Constellation.QPSK);
    assertThat(
            simulation(link.with(Fading.BLOCK), Receiver.LMMSE)
                .run(Snr.ofDb(5), Budget.ofFrames(400))
                .fer())
        .isCloseTo(weak, within(0.07));
    assertThat(fer(link, Receiver.LMMSE, 5)).isZero();
  }

  @Test
  void countsDependNeitherOnThreadsNorOnSerialisation() throws IOException, ClassNotFoundException {
    Simulation simulation = simulation(PLAIN.withChannelErrorDb(-20), Receiver.EP);
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(simulation);
    }
    var shipped =
        (Simulation)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    ErrorCount start = ErrorCount.startingAt(0, Snr.ofDb(3), 960);
    ErrorCount paused = shipped.onThreads(3).extend(start, Budget.ofFrames(7), any -> {});
    assertThat(shipped.onThreads(2).extend(paused, Budget.ofFrames(20), any -> {}))
        .matches(count -> count.frameErrors() > 0)
        .usingRecursiveComparison()
        .ignoringFields("seconds", "receiverSeconds")
        .isEqualTo(simulation.onThreads(1).extend(start, Budget.ofFrames(20), any -> {}));
  }
}
