package org.ldpcfit.se;

import java.util.OptionalInt;
import org.ldpcfit.se.internal.detector.Prediction;
import org.ldpcfit.se.internal.detector.Predictions;
import org.ldpcfit.se.internal.detector.ReceiverModel;

/** A receiver of the MAMP kind, with the usual layered or flooding sweeps. */
public record Mamp(Prediction prediction, OptionalInt detections, boolean flooding)
    implements ReceiverModel {
  public Mamp(int iterations, boolean flooding) {
    this(Predictions.MAMP, OptionalInt.of(iterations), flooding);
  }

  @Override
  public OptionalInt sweeps() {
    return OptionalInt.empty();
  }

  @Override
  public boolean reversed() {
    return false;
  }
}
