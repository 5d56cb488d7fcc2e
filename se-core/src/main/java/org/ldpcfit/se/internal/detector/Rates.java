package org.ldpcfit.se.internal.detector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.numeric.Roots;
import org.ldpcfit.se.internal.signal.Signal;

/**
 * Rates in bits per transmit antenna and channel use, by the area theorem of Chen et al.
 * (arXiv:2310.17943): MAMP's is ∫ min{φ_S(ρ), η⁻¹(ρ)} dρ from 0 to the SNR.
 *
 * @param mampBits that area; with several crossings it is only an upper bound on what a code
 *     achieves
 * @param casBits the part of it before the first crossing, where a cascaded receiver stops
 * @param crossings where φ_S meets η⁻¹, by rising SINR
 */
public record Rates(double mampBits, double casBits, List<Crossing> crossings) {

  private static final double SCAN_RATIO = 1.04;

  /** It may miss two crossings close together, between which there is hardly any area. */
  private static final double ROUGH_SCAN_RATIO = 1.3;

  /** Below this value of snr·u the detector's SINR has reached the SNR. */
  private static final double SMALLEST_GAIN = 1e-10;

  public Rates {
    crossings = List.copyOf(crossings);
  }

  /** A fixed point of the uncoded state evolution. */
  public record Crossing(double sinr, double mse) {}

  public double lossBits() {
    return mampBits - casBits;
  }

  /**
   * Only if this holds is MAMP's rate achievable, and the constrained capacity. Otherwise it is an
   * upper bound.
   */
  public boolean hasSingleCrossing() {
    return crossings.size() == 1;
  }

  /** Between crossings the minimum is one curve or the other, and each has a closed-form area. */
  public static Rates of(Spectrum spectrum, Signal signal, Snr snr) {
    return of(spectrum, signal, snr, SCAN_RATIO);
  }

  /** MAMP's rate alone, for one who needs it of thousands of spectra. */
  static double mampBits(Spectrum spectrum, Signal signal, Snr snr) {
    return of(spectrum, signal, snr, ROUGH_SCAN_RATIO).mampBits;
  }

  private static Rates of(Spectrum spectrum, Signal signal, Snr snr, double scanRatio) {
    List<Double> priors = crossingPriors(Detector.of(spectrum, snr), signal, snr, scanRatio);
    double bits = 0;
    for (int i = 0; i < priors.size(); i++) {
      double total =
          signal.informationBits(spectrum.sinr(snr.ratio(), priors.get(i)))
              + spectrum.areaBeyond(snr.ratio(), priors.get(i)) / Math.log(2);
      bits += i % 2 == 0 ? total : -total;
    }
    List<Crossing> crossings = crossings(Detector.of(spectrum, snr), priors);
    double cascaded = signal.informationBits(crossings.get(0).sinr());
    return new Rates(Math.min(signal.entropyBits(), Math.max(bits, cascaded)), cascaded, crossings);
  }

  /**
   * These rates of a spectrum, for the same matrices without a precoder. The area under the
   * streams' curve is no limit, so it raises no rate. MAMP's is cut to what the streams carry
   * alone, and CAS-MAMP's follows from their own SINRs.
   */
  public Rates withoutPrecoder(StreamSinrs streams, Signal signal, Snr snr) {
    return along(
        streams.curve(signal), Math.min(mampBits, streams.mostBits(signal, snr)), signal, snr);
  }

  /** With this rate for MAMP, and with the crossings of this curve. */
  public static Rates along(DetectorCurve curve, double mampBits, Signal signal, Snr snr) {
    List<Crossing> crossings = crossings(curve, signal, snr);
    return new Rates(
        mampBits, Math.min(mampBits, signal.informationBits(crossings.get(0).sinr())), crossings);
  }

  public static List<Crossing> crossings(DetectorCurve curve, Signal signal, Snr snr) {
    var detector = new Detector(curve, snr.ratio());
    return crossings(detector, crossingPriors(detector, signal, snr, SCAN_RATIO));
  }

  private static List<Crossing> crossings(Detector detector, List<Double> priors) {
    return priors.stream()
        .map(prior -> new Crossing(detector.sinr(prior), detector.mse(prior)))
        .toList();
  }

  /** No unit-power signal is harder to estimate than a Gaussian, so all crossings have u ≤ 1. */
  private static List<Double> crossingPriors(
      Detector detector, Signal signal, Snr snr, double scanRatio) {
    DoubleUnaryOperator clearance =
        u -> {
          double sinr = detector.sinr(u);
          return u / (1 + u * sinr) - signal.mmse(sinr);
        };
    List<Double> priors = new ArrayList<>();
    double smallest = SMALLEST_GAIN / Math.max(1, snr.ratio());
    for (double upper = 1; upper > smallest; ) {
      double lower = upper / (upper * snr.ratio() > 1e-3 || upper > 1e-2 ? scanRatio : 2);
      double side = priors.size() % 2 == 0 ? 1 : -1;
      // Where the true MMSE is below the table's accuracy, its sign means nothing.
      if (side * clearance.applyAsDouble(lower) < 0 && (side > 0 || detector.mse(lower) > 1e-9)) {
        priors.add(
            Roots.ofRising(u -> side * clearance.applyAsDouble(u), lower, upper, 1e-14 * lower));
      }
      upper = lower;
    }
    if (priors.size() % 2 == 0) {
      priors.add(0.0);
    }
    return priors;
  }
}
