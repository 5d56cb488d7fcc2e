package org.ldpcfit.se.internal.detector;

import java.util.OptionalInt;
import org.ldpcfit.se.Link;

/**
 * What theory needs to know of a receiver. Programs pass a {@code Modem}, which also drives
 * simulations.
 *
 * <p>An <em>iteration</em> is a detection and the sweeps that follow it. Where the detector runs
 * only once, as on AWGN, it is one sweep, and the budget is detections times sweeps.
 */
public interface ReceiverModel {
  Prediction prediction();

  /** The most detections; empty for as many as it takes. */
  OptionalInt detections();

  /** The decoder's sweeps after each detection; empty for the usual two. */
  OptionalInt sweeps();

  /** Whether the sweeps are flooding ones, which advance half as far as layered ones. */
  boolean flooding();

  /** Whether layered sweeps go from the last row to the first. */
  boolean reversed();

  /** Whether the detector hears from the decoder on this link. */
  default boolean iteratesOn(Link link) {
    return prediction().iterates() && !link.isAwgn();
  }

  /** The most iterations on this link; empty for as many as it takes. */
  default OptionalInt iterationsOn(Link link) {
    return iteratesOn(link) || sweeps().isEmpty()
        ? detections()
        : OptionalInt.of(detections().orElse(1) * sweeps().getAsInt());
  }

  default int sweepsPerIterationOn(Link link) {
    return iteratesOn(link) ? sweeps().orElse(2) : 1;
  }
}
