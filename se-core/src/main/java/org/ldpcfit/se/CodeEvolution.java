package org.ldpcfit.se;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What a family of codes does at infinite length, under sum-product decoding. */
public interface CodeEvolution {
  /** A protograph's evolution if there is one, and else density evolution of the degrees. */
  static CodeEvolution of(
      Ensemble ensemble, Optional<BaseMatrix> base, Constellation constellation) {
    return base.isPresent()
        ? ProtographEvolution.of(base.get(), constellation)
        : DensityEvolution.of(ensemble, constellation);
  }

  /** The method's name, for a reader who must judge its accuracy. */
  String method();

  /**
   * The lowest SNR at which this receiver decodes within its budget, if 60 dB is enough. By default
   * a receiver that iterates is taken as MAMP with the usual sweeps.
   */
  @SuppressWarnings("deprecation") // all that an earlier implementation has
  default Optional<Snr> threshold(Link link, ReceiverModel receiver) {
    Optional<Snr> unlimited =
        receiver.prediction().iterates()
            ? threshold(link.spectrum())
            : threshold(Channel.awgn().spectrum())
                .flatMap(sinr -> new Limits(link).snrForSinr(sinr.ratio(), receiver.prediction()));
    OptionalInt most = receiver.iterationsOn(link);
    if (most.isEmpty() || !receiver.prediction().iterates()) {
      return unlimited.flatMap(link::snrThatActsAs);
    }
    var budget = new IterationBudget(most.getAsInt(), receiver.flooding());
    return unlimited.flatMap(snr -> link.snrThatActsAs(snrWithin(link.channel(), snr, budget)));
  }

  /**
   * The iterations that this receiver needs, if it decodes within its budget. By default it is
   * taken as MAMP with the usual sweeps.
   */
  @SuppressWarnings("deprecation") // all that an earlier implementation has
  default OptionalInt iterations(Link link, Snr snr, ReceiverModel receiver) {
    return iterations(
        link.channel(),
        link.effective(snr),
        new IterationBudget(receiver.iterationsOn(link).orElse(100_000), receiver.flooding()));
  }

  /** The lowest SNR at which MAMP decodes with no budget, if 60 dB is enough. */
  Optional<Snr> threshold(Spectrum spectrum);

  /**
   * @deprecated use {@link #threshold(Link, ReceiverModel)}
   */
  @Deprecated
  Optional<Snr> cascadedThreshold(Spectrum spectrum);

  /**
   * @deprecated use {@link #iterations(Link, Snr, ReceiverModel)}
   */
  @Deprecated
  OptionalInt iterations(Channel channel, Snr snr, IterationBudget budget);

  /**
   * @deprecated use {@link #threshold(Link, ReceiverModel)}
   */
  @Deprecated
  Snr snrWithin(Channel channel, Snr threshold, IterationBudget budget);

  /** What did not converge, in sentences. */
  List<String> warnings();

  /** φ_C(ρ), the symbol MSE at which the decoder comes to rest. */
  double mse(double sinr);

  /** Whether the tunnel is open. */
  default boolean decodesAt(Spectrum spectrum, Snr snr) {
    return threshold(spectrum).filter(needed -> needed.db() <= snr.db()).isPresent();
  }
}
