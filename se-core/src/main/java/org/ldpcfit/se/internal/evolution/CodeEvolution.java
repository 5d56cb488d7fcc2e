package org.ldpcfit.se.internal.evolution;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.detector.ReceiverModel;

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

  /** The lowest SNR at which this receiver decodes within its budget, if 60 dB is enough. */
  Optional<Snr> threshold(Link link, ReceiverModel receiver);

  /** The iterations that this receiver needs, if it decodes within its budget. */
  OptionalInt iterations(Link link, Snr snr, ReceiverModel receiver);

  /** The lowest SNR at which MAMP decodes with no budget, if 60 dB is enough. */
  Optional<Snr> threshold(Spectrum spectrum);

  /** What did not converge. */
  default List<Note> warnings() {
    return List.of();
  }

  /** φ_C(ρ), the symbol MSE at which the decoder comes to rest. */
  double mse(double sinr);
}
