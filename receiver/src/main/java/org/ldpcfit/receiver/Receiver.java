package org.ldpcfit.receiver;

import org.ldpcfit.se.internal.detector.Prediction;
import org.ldpcfit.se.internal.detector.Predictions;

/** The detectors. They share the demodulator and the decoder. */
public enum Receiver {
  /** Whichever suits the link and the budget; see {@link Modem#on}. */
  AUTO(Predictions.MAMP),
  /** Memory AMP: a few products an iteration, and no decomposition. */
  MAMP(Predictions.MAMP),

  /** OAMP/VAMP that decomposes the channel once a frame. */
  OAMP(Predictions.OAMP),

  /** OAMP/VAMP that solves the LMMSE system anew in each iteration, as the paper counts it. */
  OAMP_SOLVE(Predictions.OAMP),

  /** MAMP detection to convergence, and then decoding with no way back. */
  CAS_MAMP(Predictions.CAS_MAMP),

  /** Expectation propagation with a variance for each stream, for small matrices. */
  EP(Predictions.OAMP),

  /** Soft interference cancellation and an MMSE filter, from the decoder's extrinsic beliefs. */
  MMSE_PIC(Predictions.MMSE_PIC),

  /** One linear MMSE detection, and then decoding. */
  LMMSE(Predictions.LMMSE);

  private final Predictions prediction;

  Receiver(Predictions prediction) {
    this.prediction = prediction;
  }

  Prediction prediction() {
    return prediction;
  }

  /** Whether the detector hears from the decoder. If not, a point-to-point code serves it best. */
  public boolean iterates() {
    return prediction.iterates();
  }

  /** Whether it keeps a variance for each stream. */
  public boolean isPerStream() {
    return this == EP || this == MMSE_PIC || this == LMMSE;
  }
}
