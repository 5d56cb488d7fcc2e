package org.ldpcfit.se;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.ldpcfit.se.internal.text.Text;

/**
 * An ensemble's sum-product decoder at infinite length, coupled to the detector's curve η. The
 * threshold is the highest SNR that any fixed point (ρ_k, v_k) needs for η(v_k) = ρ_k, or that
 * stability needs (Chen et al., arXiv:2310.17943). It follows whole LLR densities, because the
 * Gaussian approximation misses by tenths of a decibel.
 */
public final class DensityEvolution implements CodeEvolution {
  public static final String METHOD = "density-evolution";
  public static final int LARGEST_DEGREE = 100_000;

  private static final int POINTS = 300;

  /** A share of edges this small, such as the last column of a staircase, changes nothing. */
  private static final double IGNORED_DEGREE_ONE = 2e-3;

  private final Ensemble ensemble;
  private final Constellation constellation;
  private final DecoderCurve curve;

  DensityEvolution(Ensemble ensemble, Constellation constellation, DecoderCurve curve) {
    this.ensemble = ensemble;
    this.constellation = constellation;
    this.curve = curve;
  }

  public static DensityEvolution of(Ensemble ensemble, Constellation constellation) {
    var usable =
        new Ensemble(
            usable(ensemble.variableDegrees(), "variables"),
            usable(ensemble.checkDegrees(), "checks"));
    return new DensityEvolution(
        usable, constellation, DecoderCurve.trace(usable, constellation, POINTS));
  }

  @Override
  public String method() {
    return METHOD;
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
  @Override
  public Optional<Snr> threshold(Spectrum spectrum) {
    var required = spectrum.requiredSnrDb(Snr.HIGHEST_DB);
    double db =
        curve.points().stream()
            .mapToDouble(point -> required.applyAsDouble(point.sinr(), point.mse()))
            .reduce(curve.stabilityDb(1), Math::max);
    return db <= 60 ? Optional.of(Snr.ofDb(db)) : Optional.empty();
  }

  @Override
  public Optional<Snr> cascadedThreshold(Spectrum spectrum) {
    return threshold(Channel.awgn().spectrum())
        .flatMap(needed -> Rates.snrForUncodedSinr(spectrum, constellation, needed));
  }

  /** MAMP's outer iterations at infinite length, if it decodes within {@code most}. */
  public OptionalInt iterations(Channel channel, Snr snr, int most) {
    return most < 1
        ? OptionalInt.empty()
        : iterations(channel, snr, IterationBudget.layered(Math.min(most, 100_000)));
  }

  @Override
  public Snr snrWithin(Channel channel, Snr threshold, IterationBudget budget) {
    double db =
        Trajectory.lowestSnrDb(ensemble, Link.of(channel, constellation), threshold.db(), budget);
    if (db > threshold.db() + 30) {
      throw budget.tooSmall();
    }
    return Snr.ofDb(db);
  }

  @Override
  public List<String> warnings() {
    long unsettled = curve.points().stream().filter(point -> !point.settled()).count();
    return unsettled == 0
        ? List.of()
        : List.of(
            Text.format(
                "Density evolution did not converge at %d of its %d fixed points, so the threshold"
                    + " may be off; simulate the code.",
                unsettled, curve.points().size()));
  }

  @Override
  public OptionalInt iterations(Channel channel, Snr snr, IterationBudget budget) {
    var trajectory = Trajectory.of(ensemble, Link.of(channel, constellation), snr, budget);
    return trajectory.decoded()
        ? OptionalInt.of(trajectory.entropies().size())
        : OptionalInt.empty();
  }

  /**
   * φ_C(ρ), the MSE at which the decoder comes to rest. It jumps where the fixed points fold back.
   */
  @Override
  public double mse(double sinr) {
    DecoderCurve.Point before = curve.points().get(0);
    if (sinr <= before.sinr()) {
      return constellation.mmse(sinr);
    }
    for (DecoderCurve.Point point : curve.points()) {
      if (point.sinr() >= sinr) {
        double share = (sinr - before.sinr()) / (point.sinr() - before.sinr());
        return before.mse() + share * (point.mse() - before.mse());
      }
      before = point;
    }
    return 0;
  }
}
