package org.ldpcfit.se.internal.detector;

import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/**
 * What state evolution predicts of one kind of detector. {@link Predictions} has those of the
 * built-in receivers. SNRs here are {@linkplain Link#effective effective} ones.
 */
public interface Prediction {
  /** Prepares the detectors of a link, which detect at most so often. */
  Detectors on(Link link, OptionalInt detections);

  /** Whether the detector hears from the decoder. If not, it gives one SINR for good. */
  default boolean iterates() {
    return true;
  }

  /**
   * The MSE v that the decoder's answer is worth to the detector, whose next prior variance is u =
   * 1/(1/v − ρ).
   *
   * @param sinr ρ, of the last detection
   * @param decoderMse the symbol MSE when the decoder's messages meet a detection of any SINR
   */
  default double mseFedBack(double sinr, DoubleUnaryOperator decoderMse) {
    return decoderMse.applyAsDouble(sinr);
  }

  /** The detectors of one link. */
  @FunctionalInterface
  interface Detectors {
    /**
     * Each detector serves one frame, and maps prior variances to SINRs, detection by detection.
     */
    Supplier<DoubleUnaryOperator> at(Snr snr);
  }
}
