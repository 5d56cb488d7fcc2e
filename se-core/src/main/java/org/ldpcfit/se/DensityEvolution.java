package org.ldpcfit.se;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.ldpcfit.se.internal.DecoderCurve;
import org.ldpcfit.se.internal.FixedPoint;
import org.ldpcfit.se.internal.Require;
import org.ldpcfit.se.internal.RequiredSnr;
import org.ldpcfit.se.internal.Roots;
import org.ldpcfit.se.internal.Trajectory;

/**
 * An ensemble's sum-product decoder at infinite length, coupled to the detector's curve η. It
 * follows whole LLR densities, because the Gaussian approximation misses by tenths of a decibel.
 */
public final class DensityEvolution {
  public static final int LARGEST_DEGREE = 100_000;

  private static final int POINTS = 300;

  /** A share of edges this small, such as the last column of a staircase, changes nothing. */
  private static final double IGNORED_DEGREE_ONE = 2e-3;

  private final Ensemble ensemble;
  private final Constellation constellation;
  private final DecoderCurve curve;

  private DensityEvolution(Ensemble ensemble, Constellation constellation) {
    this.ensemble = ensemble;
    this.constellation = constellation;
    this.curve = DecoderCurve.trace(ensemble, constellation, POINTS);
  }

  public static DensityEvolution of(Ensemble ensemble, Constellation constellation) {
    return new DensityEvolution(
        new Ensemble(
            usable(ensemble.variableDegrees(), "variables"),
            usable(ensemble.checkDegrees(), "checks")),
        constellation);
  }

  private static DegreeDistribution usable(DegreeDistribution degrees, String nodes) {
    Require.that(
        degrees.largestDegree() <= LARGEST_DEGREE,
        "density evolution takes degrees up to %d, not %d",
        LARGEST_DEGREE,
        degrees.largestDegree());
    double single = degrees.fraction(1);
    if (single > IGNORED_DEGREE_ONE) {
      throw new InfeasibleException(
          "%.1f%% of the edges meet %s of degree 1, so the degrees alone give no threshold;"
              + " simulate the code instead",
          100 * single, nodes);
    }
    Map<Integer, Double> fractions = new TreeMap<>(degrees.edgeFractions());
    fractions.remove(1);
    fractions.merge(2, single, Double::sum);
    return DegreeDistribution.of(fractions);
  }

  /** The lowest SNR at which the tunnel is open and the decoder is stable, if 60 dB is enough. */
  public Optional<Snr> threshold(Spectrum spectrum) {
    var required = new RequiredSnr(spectrum, Snr.HIGHEST_DB);
    double db =
        curve.points().stream()
            .mapToDouble(point -> required.applyAsDouble(point.sinr(), point.mse()))
            .reduce(curve.stabilityDb(1), Math::max);
    return db <= 60 ? Optional.of(Snr.ofDb(db)) : Optional.empty();
  }

  /** The threshold when the detector converges first and never hears from the decoder. */
  public Optional<Snr> cascadedThreshold(Spectrum spectrum) {
    Link uncoded = Link.of(Channel.awgn(), constellation);
    return threshold(uncoded.spectrum())
        .flatMap(
            needed -> {
              double db =
                  Roots.ofRising(
                      x ->
                          Rates.of(spectrum, constellation, Snr.ofDb(x)).crossings().get(0).sinr()
                              - needed.ratio(),
                      needed.db(),
                      60,
                      1e-7);
              return db < 60 ? Optional.of(Snr.ofDb(db)) : Optional.empty();
            });
  }

  /** MAMP's outer iterations at infinite length, if it decodes within {@code most}. */
  public OptionalInt iterations(Channel channel, Snr snr, int most) {
    var trajectory = Trajectory.of(ensemble, Link.of(channel, constellation), snr, most);
    return trajectory.decoded()
        ? OptionalInt.of(trajectory.entropies().size())
        : OptionalInt.empty();
  }

  /**
   * φ_C(ρ), the MSE at which the decoder comes to rest. It jumps where the fixed points fold back.
   */
  public double mse(double sinr) {
    FixedPoint before = curve.points().get(0);
    if (sinr <= before.sinr()) {
      return constellation.mmse(sinr);
    }
    for (FixedPoint point : curve.points()) {
      if (point.sinr() >= sinr) {
        double share = (sinr - before.sinr()) / (point.sinr() - before.sinr());
        return before.mse() + share * (point.mse() - before.mse());
      }
      before = point;
    }
    return 0;
  }
}
