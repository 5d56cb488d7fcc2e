package org.ldpcfit.se;

import java.util.OptionalInt;

/** A receiver of the MAMP kind, with the usual layered or flooding sweeps. */
record Mamp(Prediction prediction, OptionalInt detections, boolean flooding)
    implements ReceiverModel {
  Mamp(int iterations, boolean flooding) {
    this(Predictions.MAMP, OptionalInt.of(iterations), flooding);
  }

  @Override
  public OptionalInt sweeps() {
    return OptionalInt.empty();
  }
}
