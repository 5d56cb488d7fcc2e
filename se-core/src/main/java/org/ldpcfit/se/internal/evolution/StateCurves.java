package org.ldpcfit.se.internal.evolution;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.detector.Detector;
import org.ldpcfit.se.internal.detector.Rates;

/**
 * The curves of the state-evolution chart at one SNR, sampled from SINR 0 up to that SNR.
 *
 * @param hasCode whether the samples hold a code's curve
 */
public record StateCurves(Link link, Snr snr, Rates rates, List<Sample> samples, boolean hasCode) {
  public StateCurves {
    samples = List.copyOf(samples);
  }

  /**
   * The MSE of each curve at one SINR ρ.
   *
   * @param detectorMse η⁻¹(ρ), which can be infinite
   * @param priorVariance the u at which the detector gives that MSE
   * @param demodulatorMse φ_S(ρ)
   * @param codeMse φ_C(ρ), or φ_S(ρ) without a code
   */
  public record Sample(
      double sinr,
      double detectorMse,
      double priorVariance,
      double demodulatorMse,
      double codeMse) {
    /** min{φ_S, η⁻¹}, which a code's curve must stay under. */
    public double bound() {
      return Math.min(demodulatorMse, detectorMse);
    }

    public double tunnel() {
      return bound() - codeMse;
    }
  }

  /**
   * About {@code count} samples: close together at the start, where curves are steep, and on every
   * crossing.
   */
  public static StateCurves of(
      Link link, Snr snr, Optional<? extends CodeEvolution> code, int count) {
    Detector detector = Detector.of(link, snr);
    Rates rates = Limits.of(link).rates(snr);
    double highest = link.effective(snr).ratio();
    DoubleStream grid =
        IntStream.rangeClosed(0, count).mapToDouble(i -> highest * Math.pow((double) i / count, 2));
    List<Sample> samples =
        DoubleStream.concat(grid, rates.crossings().stream().mapToDouble(Rates.Crossing::sinr))
            .sorted()
            .distinct()
            .mapToObj(
                sinr -> {
                  double mse = detector.etaInverse(sinr);
                  double uncoded = link.signal().mmse(sinr);
                  return new Sample(
                      sinr,
                      mse,
                      mse == 0 ? 0 : detector.priorVariance(mse),
                      uncoded,
                      code.map(evolution -> evolution.mse(sinr)).orElse(uncoded));
                })
            .toList();
    return new StateCurves(link, snr, rates, samples, code.isPresent());
  }
}
