package org.ldpcfit.optimizer;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.ldpcfit.optimizer.internal.base.BaseSize;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.detector.Detector;
import org.ldpcfit.se.internal.text.Require;

/**
 * All that decides which code is designed, so that two equal requests get the same one.
 *
 * @param links one code serves them all, with the largest gap as small as it can be
 * @param settings the receiver that it is for, and those of the simulations that check it; the seed
 *     also builds the matrix
 * @param targetFer the frame error rate at which the code is to be used
 */
public record DesignRequest(
    List<Link> links,
    Goal goal,
    Structure structure,
    DesignLimits limits,
    Settings settings,
    double targetFer) {
  /** Of SINR, that cancelling all interference would gain. */
  private static final double NEGLIGIBLE_DB = 0.1;

  /** What the code is to be best at. */
  public sealed interface Goal permits Unstated, AtRate, AtSnr, Family {}

  /** A request must be given another before it is answered. */
  public record Unstated() implements Goal {}

  /** The lowest SNR for this code rate. */
  public record AtRate(double rate) implements Goal {
    public AtRate {
      Require.codeRate(rate);
    }
  }

  /** The highest rate for this SNR. */
  public record AtSnr(Snr snr) implements Goal {}

  /**
   * The kind of matrix: one that PEG grows from degrees, or a base matrix that is lifted by Z.
   *
   * @param length empty for an infinite one; in a family, that of the member that is simulated
   * @param lifting Z; empty for one that suits the length
   */
  public record Structure(boolean quasiCyclic, OptionalInt length, OptionalInt lifting) {}

  public DesignRequest {
    links = List.copyOf(links);
    Require.that(
        links.stream().map(Link::constellation).distinct().count() == 1,
        "a design needs one link or more, and they must share one constellation");
  }

  public static DesignRequest on(List<Link> links) {
    var open = new Structure(false, OptionalInt.empty(), OptionalInt.empty());
    return new DesignRequest(
        links,
        new Unstated(),
        open,
        DesignLimits.DEFAULT,
        Settings.DEFAULT,
        SnrSearch.DEFAULT.fer());
  }

  public DesignRequest with(Goal other) {
    return new DesignRequest(links, other, structure, limits, settings, targetFer);
  }

  public DesignRequest with(Structure other) {
    return new DesignRequest(links, goal, other, limits, settings, targetFer);
  }

  public DesignRequest with(DesignLimits others) {
    return new DesignRequest(links, goal, structure, others, settings, targetFer);
  }

  public DesignRequest with(Settings others) {
    return new DesignRequest(links, goal, structure, limits, others, targetFer);
  }

  public DesignRequest aimingAt(double fer) {
    return new DesignRequest(links, goal, structure, limits, settings, fer);
  }

  public DesignRequest ofLength(int bits) {
    return with(new Structure(structure.quasiCyclic, OptionalInt.of(bits), structure.lifting));
  }

  /** The one that is simulated. */
  public Link link() {
    return links.get(0);
  }

  public Modem modem() {
    return settings.modem();
  }

  /** Of a family, that of its member which is nearest to 1/2. */
  public OptionalDouble rate() {
    if (goal instanceof Family range) {
      return OptionalDouble.of(Math.max(range.lowestRate(), Math.min(range.highestRate(), 0.5)));
    }
    return goal instanceof AtRate given ? OptionalDouble.of(given.rate) : OptionalDouble.empty();
  }

  public Optional<Snr> snr() {
    return goal instanceof AtSnr given ? Optional.of(given.snr) : Optional.empty();
  }

  public Optional<Family> family() {
    return goal instanceof Family range ? Optional.of(range) : Optional.empty();
  }

  public boolean isQuasiCyclic() {
    return structure.quasiCyclic || goal instanceof Family;
  }

  /** Whether codes are simulated on the links while they are designed, and not only on AWGN. */
  public boolean simulatesItsLinks() {
    return !isQuasiCyclic() || goal instanceof AtSnr;
  }

  /** The columns and Z of a quasi-cyclic code. It refuses a size that has none. */
  public BaseSize baseSize() {
    return family()
        .map(Family::size)
        .orElseGet(() -> BaseSize.of(structure.length.orElseThrow(), structure.lifting, rate()));
  }

  /**
   * With its detector chosen, unless one is named. Of those that may be chosen, a later one serves
   * wherever an earlier one does, so the latest serves all links.
   */
  public DesignRequest withItsReceiver() {
    Require.that(!(goal instanceof Unstated), "a design needs either a rate or an SNR");
    return with(
        settings.with(
            links.stream()
                .map(link -> modem().on(link, () -> Optional.of(workingSnr(link))))
                .max(Comparator.comparing(Modem::receiver))
                .orElseThrow()));
  }

  /** What the user should know before the search begins. */
  public List<Note> advice() {
    return links.stream().allMatch(this::hasNoInterference)
        ? List.of(Finding.NO_INTERFERENCE.of())
        : List.of();
  }

  private Snr workingSnr(Link link) {
    return snr().orElseGet(() -> Limits.of(link).forRate(rate().orElseThrow()));
  }

  private boolean hasNoInterference(Link link) {
    Detector detector = Detector.of(link, workingSnr(link));
    return 10 * Math.log10(detector.sinr(0) / detector.sinr(1)) < NEGLIGIBLE_DB;
  }
}
