package org.ldpcfit.receiver.internal.channel;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Draws;
import org.ldpcfit.se.Link;

/** The matrices that the slots of a codeword meet on a link whose channel changes by slot. */
public record SlotSampler(Link link, Draws.Slots source, int slots) {
  List<Draws.SlotMatrix> draw(UniformRandomProvider random) {
    return source.draw(slots, link.fading(), new Generator(random));
  }

  /** The JDK would make its integers from other bits, and so change what a seed gives. */
  private record Generator(UniformRandomProvider random) implements RandomGenerator {
    @Override
    public long nextLong() {
      return random.nextLong();
    }

    @Override
    public int nextInt(int bound) {
      return random.nextInt(bound);
    }
  }

  int rows() {
    return link.channel().receiveAntennas();
  }

  int columns() {
    return link.channel().transmitAntennas();
  }

  /** The block-diagonal channel of these matrices, as a precoder leaves it. */
  Channel.Measured pooled(List<Draws.SlotMatrix> chosen) {
    Channel.Measured all =
        Channel.ofSingularValues(
            slots * columns(),
            chosen.stream()
                .flatMapToDouble(matrix -> Arrays.stream(matrix.singularValues().orElseThrow()))
                .toArray());
    if (link.streamShare() == 1) {
      return all;
    }
    double gain = Math.sqrt(power(all));
    double[] values =
        FastOperator.quantiles(
            all.spectrum().compressed(link.streamShare()), slots * link.streams(), slots * rows());
    return Channel.ofSingularValues(
        slots * link.streams(), Arrays.stream(values).map(value -> gain * value).toArray());
  }

  static double power(Channel.Measured pooled) {
    return Math.pow(10, -pooled.normalisationDb() / 10);
  }
}
