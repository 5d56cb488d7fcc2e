package org.ldpcfit.optimizer.internal.base;

import java.util.Arrays;
import java.util.OptionalInt;
import org.ldpcfit.code.internal.send.NrCode;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.CodeEvolution;
import org.ldpcfit.se.internal.evolution.ProtographEvolution;

/**
 * The terms of a code's <em>loss on AWGN</em>: how far its threshold there lies above that of 5G
 * NR. A code that is matched to interference pays for that where there is none. Both codes have the
 * same size and modulation, and as many sweeps as the receiver has in all.
 */
public record AwgnLoss(Link awgn, Modem decoder) {
  /** The largest code blocks of 5G's two base graphs, which stand in for an infinite length. */
  private static final int[] LARGEST_BLOCKS = {8448, 3840};

  /** For a code that this modem receives on this link. */
  public static AwgnLoss of(Link link, Modem modem) {
    Modem decoder = Modem.DEFAULT.with(modem.schedule());
    OptionalInt iterations = modem.iterationsOn(link);
    return new AwgnLoss(
        Link.of(Channel.awgn(), link.signal()),
        iterations.isEmpty()
            ? decoder
            : decoder.detecting(
                Math.min(100_000, iterations.getAsInt() * modem.sweepsPerIterationOn(link))));
  }

  /** Infinite if the code never decodes there. Without a length, 5G has its longest blocks. */
  public double ofDb(CodeEvolution code, double rate, OptionalInt length) {
    return neededDb(code) - nrDb(rate, length);
  }

  /** 5G's threshold. */
  public double nrDb(double rate, OptionalInt length) {
    if (rate > NrCode.HIGHEST_RATE) {
      throw new InfeasibleException(
          "5G sends code rates up to %s, so at rate %.3f there is no loss to bound",
          NrCode.HIGHEST_RATE, rate);
    }
    return length.isPresent()
        ? nrDb((int) Math.round(rate * length.getAsInt()), length.getAsInt())
        : Arrays.stream(LARGEST_BLOCKS)
            .mapToDouble(bits -> nrDb(bits, (int) Math.round(bits / rate)))
            .min()
            .orElseThrow();
  }

  /** In the best order of its rows, where that matters and is open. */
  private double nrDb(int informationBits, int length) {
    Constellation points = awgn.constellation();
    int bits = points.bitsPerSymbol();
    Transmission nr =
        NrCode.of(informationBits, (length + bits - 1) / bits * bits).transmission(points);
    return Settings.DEFAULT.with(decoder).rowOrders(nr, awgn).stream()
        .map(nr::inRowOrder)
        .mapToDouble(
            code -> neededDb(ProtographEvolution.of(code.protograph().orElseThrow(), points)))
        .min()
        .orElseThrow();
  }

  private double neededDb(CodeEvolution code) {
    return code.threshold(awgn, decoder).map(Snr::db).orElse(Double.POSITIVE_INFINITY);
  }
}
