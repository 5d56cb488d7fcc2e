package org.ldpcfit.receiver.internal.channel;

import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.channel.Draws;
import org.ldpcfit.se.internal.channel.SlotDrops;
import org.ldpcfit.se.internal.channel.SparseChannel;
import org.ldpcfit.se.internal.signal.Signal;

/**
 * Draws a link's channel in the way that the channel asks for.
 *
 * @param slots of one draw
 * @param fast whether an FFT stands in for a random precoder
 * @param hidden whether the receiver is told nothing of a matrix but its entries
 */
public record LinkDraws(Link link, int slots, boolean fast, boolean hidden, Occasion occasion)
    implements Draws<DrawnChannel> {
  @Override
  public DrawnChannel precoded(Channel.Haar model) {
    if (fast) {
      return new DrawnChannel.Exact(
          new FastOperator(link.streamShare() == 1 ? model : quantiles()));
    }
    // An estimate has errors on every receive antenna, also on those that the shortcut leaves out.
    return dense(
        hidden || link.channelError() > 0
            ? DenseOperator.hiddenHaar(model)
            : DenseOperator.haar(model));
  }

  @Override
  public DrawnChannel gaussian(double correlation) {
    return fast
        ? new DrawnChannel.Exact(new FastOperator(quantiles()))
        : dense(
            DenseOperator.correlated(link.channel(), correlation, link.fading() == Fading.BLOCK));
  }

  @Override
  public DrawnChannel fixed(double[] entries) {
    return known(DenseOperator.fixed(link, entries, !isCircular(link.signal())));
  }

  @Override
  public DrawnChannel bySlot(Slots source) {
    var sampler = new SlotSampler(link, source, slots);
    if (link.isPrecoded() && link.channelError() == 0) {
      return new DrawnChannel.Exact(new FastOperator(sampler));
    }
    StackOperator stack = StackOperator.of(sampler, !isCircular(link.signal()));
    return link.channelError() > 0
        ? stack.estimated(link.channelError())
        : new DrawnChannel.Exact(stack);
  }

  @Override
  public DrawnChannel byDrop(SlotDrops drops) {
    return bySlot(occasion.slotsOf(drops));
  }

  @Override
  public DrawnChannel sparse(SparseChannel channel) {
    return new DrawnChannel.Exact(
        new SparseOperator(channel, link.streams(), !isCircular(link.signal()), occasion));
  }

  /** Fixed singular values that follow the link's spectrum. */
  private Channel.Haar quantiles() {
    return Channel.ofSingularValues(
        link.streams(),
        FastOperator.quantiles(link.spectrum(), link.streams(), link.channel().receiveAntennas()));
  }

  private DrawnChannel dense(DenseOperator whole) {
    return known(whole.firstColumns(link.streams(), link.fading() == Fading.BLOCK));
  }

  private DrawnChannel known(DenseOperator used) {
    return link.channelError() > 0
        ? used.estimated(link.channelError())
        : new DrawnChannel.Exact(used);
  }

  /** Whether E[x²] = 0. The other operators already turn every antenna by a random phase. */
  private static boolean isCircular(Signal signal) {
    if (!(signal instanceof Constellation points)) {
      return true;
    }
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < points.size(); i++) {
      real +=
          points.probability(i) * (Math.pow(points.real(i), 2) - Math.pow(points.imaginary(i), 2));
      imaginary += points.probability(i) * 2 * points.real(i) * points.imaginary(i);
    }
    return Math.hypot(real, imaginary) < 1e-6;
  }
}
