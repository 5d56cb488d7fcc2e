package org.ldpcfit.se.internal.evolution;

import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.detector.Prediction;
import org.ldpcfit.se.internal.detector.Predictions;
import org.ldpcfit.se.internal.detector.ReceiverModel;

/**
 * A receiver's pace on one link, as both kinds of evolution follow it.
 *
 * @param budget the most iterations
 * @param sweeps in each
 */
record Iterations(
    Prediction prediction,
    Prediction.Detectors detectors,
    OptionalInt budget,
    int sweeps,
    boolean flooding,
    boolean reversed) {
  static Iterations of(Link link, ReceiverModel receiver) {
    OptionalInt budget = receiver.iterationsOn(link);
    return new Iterations(
        receiver.prediction(),
        receiver.prediction().on(link, receiver.detections()),
        budget,
        budget.isPresent() ? receiver.sweepsPerIterationOn(link) : 1,
        budget.isPresent() && receiver.flooding(),
        budget.isPresent() && receiver.reversed());
  }

  Feedback start(DoubleUnaryOperator detector) {
    return new Feedback(this, detector);
  }

  /** The loop from the decoder to the detector, for one frame. */
  static final class Feedback {
    private final Iterations pace;
    private final DoubleUnaryOperator detector;
    private int detections;
    private double prior = 1;
    private double sinr;
    private double usedSinr;

    private Feedback(Iterations pace, DoubleUnaryOperator detector) {
      this.pace = pace;
      this.detector = detector;
    }

    /** Detects with what the decoder knows, unless the budget is spent. */
    boolean detects(Supplier<DoubleUnaryOperator> decoderMse) {
      if (detections == pace.budget.orElse(Integer.MAX_VALUE)) {
        return false;
      }
      if (detections++ > 0 && pace.prediction.iterates()) {
        prior =
            Math.min(
                prior,
                Predictions.priorVariance(
                    usedSinr, pace.prediction.mseFedBack(usedSinr, decoderMse.get())));
      }
      sinr = detector.applyAsDouble(prior);
      return true;
    }

    /** Of the last detection, as a decoder uses it that needs ρ + room·√ρ in place of ρ. */
    double sinr(double room) {
      usedSinr = sinr - room * (Math.sqrt(sinr + room * room / 4) - room / 2);
      return usedSinr;
    }
  }
}
