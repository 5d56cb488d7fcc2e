package org.ldpcfit.se;

import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.ldpcfit.se.internal.filter.MemoryFilter;
import org.ldpcfit.se.internal.numeric.LogTable;

/** The state evolution of each built-in detector. */
public enum Predictions implements Prediction {
  /**
   * An LMMSE filter that divides its own part out of the decoder's posterior, as OAMP and EP do.
   */
  OAMP,

  /** It shares OAMP's fixed points but lags on the way, so a budget needs its own filter. */
  MAMP {
    @Override
    public Detectors on(Link link, OptionalInt detections) {
      if (detections.isEmpty() || link.isAwgn()) {
        return OAMP.on(link, detections);
      }
      DoubleFunction<MemoryFilter> filters =
          MemoryFilter.of(link.spectrum().eigenvalues(), link.spectrum().weights(), RULE_ERROR);
      return snr -> {
        MemoryFilter unused = filters.apply(snr.noiseVariance());
        return () -> {
          MemoryFilter filter = unused.restarted();
          return prior -> 1 / filter.advance(prior).variance();
        };
      };
    }
  },

  /** Its prior variance is the MSE of the decoder's extrinsic beliefs alone. */
  MMSE_PIC {
    @Override
    public double mseFedBack(double sinr, DoubleUnaryOperator decoderMse) {
      return 1 / (1 / decoderMse.applyAsDouble(0) + sinr);
    }
  },

  /** One filter with no prior. */
  LMMSE {
    @Override
    public Detectors on(Link link, OptionalInt detections) {
      return snr -> forGood(Detector.of(link.spectrum(), snr).sinr(1));
    }
  },

  /** MAMP on uncoded symbols, for its detections or to its first fixed point. */
  CAS_MAMP {
    @Override
    public Detectors on(Link link, OptionalInt detections) {
      return snr -> {
        if (detections.isEmpty()) {
          return forGood(Rates.of(link.spectrum(), link.signal(), snr).crossings().get(0).sinr());
        }
        DoubleUnaryOperator detector = MAMP.on(link, detections).at(snr).get();
        double sinr = detector.applyAsDouble(1);
        for (int done = 1; done < Math.min(SETTLED, detections.getAsInt()); done++) {
          sinr = detector.applyAsDouble(priorVariance(sinr, link.signal().mmse(sinr)));
        }
        return forGood(sinr);
      };
    }
  };

  private static final double RULE_ERROR = 1e-4;
  private static final int SETTLED = 500;

  @Override
  public Detectors on(Link link, OptionalInt detections) {
    return lmmse(link.spectrum());
  }

  @Override
  public boolean iterates() {
    return this != LMMSE && this != CAS_MAMP;
  }

  static Detectors lmmse(Spectrum spectrum) {
    LogTable share = spectrum.sinrShare();
    return snr -> {
      double ratio = snr.ratio();
      return () -> prior -> ratio * share.at(ratio * prior);
    };
  }

  static double priorVariance(double sinr, double mse) {
    return 1 / Math.max(1, 1 / Math.max(1e-12, mse) - sinr);
  }

  private static Supplier<DoubleUnaryOperator> forGood(double sinr) {
    return () -> prior -> sinr;
  }
}
