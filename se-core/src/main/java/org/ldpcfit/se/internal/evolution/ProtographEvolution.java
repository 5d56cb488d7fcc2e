package org.ldpcfit.se.internal.evolution;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.density.ProtographState;
import org.ldpcfit.se.internal.detector.ReceiverModel;

/**
 * A protograph's sum-product decoder at infinite lifting, coupled to the detector's curve η. It
 * follows one message for each edge by the reciprocal-channel approximation (Chung, 2000), which is
 * within a few hundredths of a decibel of density evolution. The threshold is found by bisection.
 */
public final class ProtographEvolution implements CodeEvolution {
  public static final String METHOD = "protograph-rca";

  /** More sweeps would lower a threshold by about 0.001 dB. */
  private static final int MOST_SWEEPS = 5000;

  private static final double LOWEST_DB = -30;
  private static final double TOLERANCE_DB = 2e-4;

  private final BaseMatrix base;
  private final Constellation constellation;

  private ProtographEvolution(BaseMatrix base, Constellation constellation) {
    this.base = base;
    this.constellation = constellation;
  }

  public static ProtographEvolution of(BaseMatrix base, Constellation constellation) {
    return new ProtographEvolution(base, constellation);
  }

  @Override
  public String method() {
    return METHOD;
  }

  @Override
  public Optional<Snr> threshold(Spectrum spectrum) {
    return lowestSnr(IterationCounter.ofSweeps(spectrum, constellation), MOST_SWEEPS);
  }

  @Override
  public Optional<Snr> threshold(Link link, ReceiverModel receiver) {
    return lowestSnr(
            IterationCounter.of(link, receiver), receiver.iterationsOn(link).orElse(MOST_SWEEPS))
        .flatMap(link::snrThatActsAs);
  }

  @Override
  public OptionalInt iterations(Link link, Snr snr, ReceiverModel receiver) {
    int most = receiver.iterationsOn(link).orElse(MOST_SWEEPS);
    double count = IterationCounter.of(link, receiver).at(link.effective(snr)).count(base, most);
    return count <= most ? OptionalInt.of((int) Math.ceil(count)) : OptionalInt.empty();
  }

  @Override
  public double mse(double sinr) {
    ProtographState state = base.newState(constellation);
    double mse = 1;
    double progress = -1;
    for (int sweep = 0; sweep < MOST_SWEEPS && state.progress() > (1 + 1e-7) * progress; sweep++) {
      progress = state.progress();
      state.demodulate(sinr);
      state.sweep(/* flooding= */ false, /* reversed= */ false);
      mse = state.symbolMse().applyAsDouble(sinr);
    }
    return Math.min(mse, constellation.mmse(sinr));
  }

  /** It climbs in steps first, since each new range of SINRs can cost a demodulator table. */
  private Optional<Snr> lowestSnr(IterationCounter counter, int most) {
    DoublePredicate decodes = db -> counter.at(Snr.ofDb(db)).count(base, most) <= most;
    double low = LOWEST_DB;
    double high = 0;
    for (; !decodes.test(high); high += 3) {
      if (high >= Snr.UNREACHED.db()) {
        return Optional.empty();
      }
      low = high;
    }
    while (high - low > TOLERANCE_DB) {
      double middle = (low + high) / 2;
      if (decodes.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Optional.of(Snr.ofDb(high));
  }
}
