package org.ldpcfit.se.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.detector.Outage;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.evolution.ProtographEvolution;
import org.ldpcfit.se.internal.signal.Signal;

class ChannelStackTest {
  private static ChannelStack copies(int count, double scale, double... entries) {
    var builder = new ChannelStack.Builder(2, 3, count + 1);
    for (int i = 0; i < count * entries.length; i++) {
      int at = i % entries.length;
      builder.set(i / entries.length, at / 6, at / 2 % 3, at % 2 == 1, scale * entries[at]);
    }
    return builder.build(ChannelStack.Source.NONE);
  }

  @Test
  void stackOfOneMatrixIsThatMatrixAtAnyScale() {
    double[] entries = new Random(1).doubles(12, -1, 1).toArray();
    ChannelMatrix matrix = ChannelMatrix.of(2, 3, entries);
    for (double scale : new double[] {1, 1e-60}) {
      ChannelStack stack = copies(scale == 1 ? 1 : 5, scale, entries);
      assertThat(stack.count()).isEqualTo(scale == 1 ? 1 : 5);
      assertThat(Limits.of(Link.of(stack, Constellation.QPSK)).forRate(0.4).db())
          .isCloseTo(
              Limits.of(Link.of(matrix, Constellation.QPSK)).forRate(0.4).db(), within(1e-5));
      assertThat(stack.summary().normalisationDb())
          .isCloseTo(matrix.normalisationDb() - 20 * Math.log10(scale), within(1e-4));
    }
  }

  /** One Rayleigh antenna is in outage with the probability 1 − exp(−limit/SNR). */
  @Test
  void outageOfOneAntennaHasItsClosedForm() {
    Link link = Link.of(Channel.rayleigh(1, 1), Signal.GAUSSIAN).with(Fading.BLOCK);
    assertThat(Outage.of(link).orElseThrow().snr(1, 0.2).orElseThrow().db())
        .isCloseTo(-10 * Math.log10(-Math.log(0.8)), within(0.25));
  }

  @Test
  void channelErrorActsAsNoiseAndSetsACeiling() {
    Link known = Link.of(Channel.rayleigh(100, 50), Constellation.QPSK);
    Link estimated = known.withChannelErrorDb(-20);
    assertThat(Limits.of(estimated).forRate(0.5).noiseVariance())
        .isCloseTo((Limits.of(known).forRate(0.5).noiseVariance() - 0.02) / 1.01, within(1e-6));
    assertThat(estimated.snrThatActsAs(Snr.ofDb(20))).isEmpty();
  }

  @Test
  void coarseSpectrumKeepsTheThreshold() {
    Spectrum spectrum = Channel.illConditioned(500, 333, 50).spectrum();
    var code = ProtographEvolution.of(BaseMatrix.of(new int[][] {{3, 3}}), Constellation.QPSK);
    assertThat(spectrum.coarsened(1.1).weights()).hasSizeLessThan(100);
    assertThat(code.threshold(spectrum.coarsened(1.1)).orElseThrow().db())
        .isCloseTo(code.threshold(spectrum).orElseThrow().db(), within(0.003));
  }
}
