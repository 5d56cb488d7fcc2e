package org.ldpcfit.se;

import java.util.OptionalInt;

/**
 * The most iterations of MAMP, with the usual sweeps.
 *
 * @deprecated a {@code Modem} describes any receiver
 */
@Deprecated
public record IterationBudget(int iterations, boolean flooding) implements ReceiverModel {
  public IterationBudget {
    Require.between("the iteration budget", iterations, 1, 100_000);
  }

  public static IterationBudget layered(int iterations) {
    return new IterationBudget(iterations, false);
  }

  @Override
  public Prediction prediction() {
    return Predictions.MAMP;
  }

  @Override
  public OptionalInt detections() {
    return OptionalInt.of(iterations);
  }

  @Override
  public OptionalInt sweeps() {
    return OptionalInt.empty();
  }
}
