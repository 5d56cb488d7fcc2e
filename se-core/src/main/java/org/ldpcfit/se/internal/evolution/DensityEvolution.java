package org.ldpcfit.se.internal.evolution;

import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.DegreeDistribution;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.detector.DetectorCurve;
import org.ldpcfit.se.internal.detector.ReceiverModel;
import org.ldpcfit.se.internal.text.Require;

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

  /** A trace takes up to seconds, and one job asks for the same few again and again. */
  private static final int KEPT_TRACES = 8;

  private static final Deque<DensityEvolution> RECENT = new ConcurrentLinkedDeque<>();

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
    for (DensityEvolution known : RECENT) {
      if (known.ensemble.equals(usable) && known.constellation.equals(constellation)) {
        return known;
      }
    }
    var traced =
        new DensityEvolution(
            usable, constellation, DecoderCurve.trace(usable, constellation, POINTS));
    RECENT.addFirst(traced);
    if (RECENT.size() > KEPT_TRACES) {
      RECENT.pollLast();
    }
    return traced;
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
    return threshold(curve, spectrum);
  }

  private static Optional<Snr> threshold(DecoderCurve curve, DetectorCurve detector) {
    var required = detector.requiredSnrDb(Snr.HIGHEST_DB);
    return Snr.upTo60Db(
        curve.points().stream()
            .mapToDouble(point -> required.applyAsDouble(point.sinr(), point.mse()))
            .reduce(detector.snrDbForCleanSinr(curve.stabilityDb(1)), Math::max));
  }

  @Override
  public Optional<Snr> threshold(Link link, ReceiverModel receiver) {
    Optional<Snr> unlimited =
        receiver.prediction().iterates()
            ? threshold(curve.feeding(receiver.prediction()), link.detectorCurve())
            : threshold(Channel.awgn().spectrum())
                .flatMap(sinr -> new Limits(link).snrForSinr(sinr.ratio(), receiver.prediction()));
    return unlimited
        .flatMap(
            snr ->
                receiver.iterationsOn(link).isEmpty()
                    ? Optional.of(snr)
                    : Snr.upTo60Db(
                        Trajectory.lowestSnrDb(ensemble, link, snr.db(), receiver)
                            .orElse(Double.POSITIVE_INFINITY)))
        .flatMap(link::snrThatActsAs);
  }

  @Override
  public OptionalInt iterations(Link link, Snr snr, ReceiverModel receiver) {
    var trajectory = Trajectory.of(ensemble, link, link.effective(snr), receiver);
    return trajectory.decoded()
        ? OptionalInt.of(trajectory.entropies().size())
        : OptionalInt.empty();
  }

  @Override
  public List<Note> warnings() {
    long unsettled = curve.points().stream().filter(point -> !point.settled()).count();
    return unsettled == 0
        ? List.of()
        : List.of(Finding.EVOLUTION_UNSETTLED.of(unsettled, curve.points().size()));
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
