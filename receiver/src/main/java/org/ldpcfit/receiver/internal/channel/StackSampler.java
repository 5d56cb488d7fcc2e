package org.ldpcfit.receiver.internal.channel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.ChannelStack;

/**
 * Chooses the matrix that each slot of a codeword meets.
 *
 * @param fades whether all slots meet one matrix
 * @param streams in each slot
 */
public record StackSampler(ChannelStack stack, int slots, boolean fades, int streams) {
  /**
   * The slots cut the stack into equal parts, from a random start, and each takes one matrix of its
   * part.
   */
  int[] draw(UniformRandomProvider random) {
    int start = random.nextInt(stack.count());
    return IntStream.range(0, slots)
        .map(
            slot ->
                fades
                    ? start
                    : (int) (start + (slot + random.nextDouble()) * stack.count() / slots)
                        % stack.count())
        .toArray();
  }

  /** The block-diagonal channel of these matrices, as a precoder leaves it. */
  Channel.Measured pooled(int[] chosen) {
    Channel.Measured all =
        Channel.ofSingularValues(
            slots * stack.transmitAntennas(),
            Arrays.stream(chosen)
                .mapToObj(stack::singularValues)
                .flatMapToDouble(Arrays::stream)
                .toArray());
    if (streams == stack.transmitAntennas()) {
      return all;
    }
    double gain = Math.sqrt(power(all));
    double[] values =
        FastOperator.quantiles(
            all.spectrum().compressed((double) streams / stack.transmitAntennas()),
            slots * streams,
            slots * stack.receiveAntennas());
    return Channel.ofSingularValues(
        slots * streams, Arrays.stream(values).map(value -> gain * value).toArray());
  }

  static double power(Channel.Measured pooled) {
    return Math.pow(10, -pooled.normalisationDb() / 10);
  }
}
