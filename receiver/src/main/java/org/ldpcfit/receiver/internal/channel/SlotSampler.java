package org.ldpcfit.receiver.internal.channel;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.linear.Floats;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.channel.Draws;
import org.ldpcfit.se.internal.channel.Matrices;

/** The matrices that the slots of a codeword meet on a link whose channel changes by slot. */
public record SlotSampler(Link link, Draws.Slots source, int slots) {
  List<Draws.SlotMatrix> draw(UniformRandomProvider random) {
    List<Draws.SlotMatrix> drawn = source.draw(slots, link.fading(), new Generator(random));
    int antennas = link.channel().transmitAntennas();
    if (columns() == antennas) {
      return drawn;
    }
    int[] places =
        IntStream.range(0, 2 * rows() * columns())
            .map(Matrices.placesOf(Matrices.spaced(columns(), antennas), antennas))
            .toArray();
    return drawn.stream().<Draws.SlotMatrix>map(whole -> new Narrowed(whole, places)).toList();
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

  @SuppressWarnings("ArrayRecordComponent")
  private record Narrowed(Draws.SlotMatrix whole, int[] places) implements Draws.SlotMatrix {
    @Override
    public float[] entries() {
      float[] all = whole.entries();
      return Floats.of(places.length, at -> all[places[at]]);
    }
  }

  int rows() {
    return link.channel().receiveAntennas();
  }

  /** The antennas that send. */
  int columns() {
    return link.isPrecoded() ? link.channel().transmitAntennas() : link.streams();
  }

  /** The block-diagonal channel of these matrices, as a precoder leaves it. */
  Channel.Measured pooled(List<Draws.SlotMatrix> chosen) {
    Channel.Measured all =
        Channel.ofSingularValues(
            slots * columns(),
            chosen.stream()
                .flatMapToDouble(matrix -> Arrays.stream(matrix.singularValues().orElseThrow()))
                .toArray());
    if (columns() == link.streams()) {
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
