package org.ldpcfit.receiver;

import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.receiver.internal.linear.DenseOperator;
import org.ldpcfit.receiver.internal.linear.FastOperator;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.ChannelMatrix;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Signal;
import org.ldpcfit.se.internal.Require;

/** How a channel is drawn and applied. */
public enum Operator {
  /**
   * A full matrix. With fixed singular values it is diag(e)·Vᴴ for a Haar V, and the receiver knows
   * e.
   */
  DENSE,
  /** An FFT between random phases and permutations, in place of V: O(N log N) a slot. */
  FAST,
  /**
   * A full U·diag(e)·Vᴴ, of which the receiver knows only the entries. It is for timing receivers.
   */
  GENERAL;

  private static final long MOST_ENTRIES = 40_000_000;

  /** Refuses a channel that this operator, or this receiver on it, cannot hold. */
  void require(Channel channel, Receiver receiver) {
    Require.that(
        this != FAST || !(channel instanceof ChannelMatrix),
        "the fast operator is a random precoder, so it cannot send through a matrix without one");
    long entries =
        (long) channel.receiveAntennas()
            * (receiver == Receiver.MAMP || receiver == Receiver.CAS_MAMP
                ? channel.transmitAntennas()
                : Math.max(channel.transmitAntennas(), channel.receiveAntennas()));
    Require.that(
        entries <= MOST_ENTRIES || (this == FAST && receiver != Receiver.OAMP_SOLVE),
        "a dense %d×%d channel is past the limit of %d entries; use the fast operator, with mamp or"
            + " oamp",
        channel.receiveAntennas(),
        channel.transmitAntennas(),
        MOST_ENTRIES);
  }

  ChannelOperator create(Link link) {
    Channel channel = link.channel();
    if (this == FAST || channel instanceof Channel.Awgn) {
      return new FastOperator(channel);
    }
    if (channel instanceof Channel.Haar haar) {
      return this == GENERAL ? DenseOperator.hiddenHaar(haar) : DenseOperator.haar(haar);
    }
    if (channel instanceof ChannelMatrix matrix) {
      return DenseOperator.fixed(matrix, !isCircular(link.signal()));
    }
    return DenseOperator.correlated((Channel.Correlated) channel);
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
