package org.ldpcfit.se.internal.detector;

import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.ldpcfit.se.Link;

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
      Detectors bySpectrum = lmmse(link.spectrum());
      Detectors own = OAMP.on(link, detections);
      return snr -> {
        MemoryFilter unused = filters.apply(snr.noiseVariance());
        // The filter knows only the spectrum. On the link's own curve it lags by the same ratio.
        DoubleUnaryOperator mixed = bySpectrum.at(snr).get();
        DoubleUnaryOperator settled = own.at(snr).get();
        return () -> {
          MemoryFilter filter = unused.restarted();
          return prior ->
              settled.applyAsDouble(prior)
                  / mixed.applyAsDouble(prior)
                  / filter.advance(prior).variance();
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
      return snr -> forGood(link.detectorCurve().sinr(snr.ratio(), 1));
    }
  },

  /** MAMP on uncoded symbols, for its detections or to its first fixed point. */
  CAS_MAMP {
    @Override
    public Detectors on(Link link, OptionalInt detections) {
      return snr -> {
        if (detections.isEmpty()) {
          return forGood(Rates.crossings(link.detectorCurve(), link.signal(), snr).get(0).sinr());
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
    return lmmse(link.detectorCurve());
  }

  @Override
  public boolean iterates() {
    return this != LMMSE && this != CAS_MAMP;
  }

  public static Detectors lmmse(DetectorCurve curve) {
    return snr -> {
      DoubleUnaryOperator sinrs = curve.sinrs(snr.ratio());
      return () -> sinrs;
    };
  }

  public static double priorVariance(double sinr, double mse) {
    return 1 / Math.max(1, 1 / Math.max(1e-12, mse) - sinr);
  }

  private static Supplier<DoubleUnaryOperator> forGood(double sinr) {
    return () -> prior -> sinr;
  }
}
