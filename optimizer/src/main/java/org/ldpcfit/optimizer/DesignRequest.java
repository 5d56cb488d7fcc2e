package org.ldpcfit.optimizer;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.ldpcfit.optimizer.internal.base.BaseSize;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Scheme;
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

  /** With fewer, a code that is designed for them gains over 5G even without interference. */
  private static final int MANY_SWEEPS = 10;

  /** What the code is to be best at. */
  public sealed interface Goal permits Unstated, AtRate, AtSnr, AtEfficiency, Family {}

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
   * The lowest SNR for so many message bits in a slot, by whatever scheme needs least. One family
   * serves several such efficiencies.
   *
   * @param held which of {@code STREAMS} and {@code MODULATION} must be those of the links
   * @param rates the code rate or the family's range, if that is held too
   */
  public record AtEfficiency(List<Double> efficiencies, Set<Parameter> held, Goal rates)
      implements Goal {
    public AtEfficiency {
      Require.efficiencies(efficiencies);
      Require.that(
          !(rates instanceof AtSnr),
          "give either %s or %s",
          Parameter.SNR,
          Parameter.SPECTRAL_EFFICIENCY);
      Require.that(
          Parameter.RATE,
          efficiencies.size() == 1 || !(rates instanceof AtRate),
          "several efficiencies need a family, which has a range of rates; give one efficiency, or"
              + " %s",
          Parameter.FAMILY);
    }
  }

  /**
   * The kind of matrix: one that PEG grows from degrees, or a base matrix that is lifted by Z.
   *
   * @param length empty for an infinite one; in a family, that of the member that is simulated
   * @param lifting Z; empty for one that suits the length
   * @param informationBits the exact size of the message, if that was asked for
   */
  public record Structure(
      boolean quasiCyclic, OptionalInt length, OptionalInt lifting, OptionalInt informationBits) {
    public Structure(boolean quasiCyclic, OptionalInt length, OptionalInt lifting) {
      this(quasiCyclic, length, lifting, OptionalInt.empty());
    }
  }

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
    return with(
        new Structure(
            structure.quasiCyclic,
            OptionalInt.of(bits),
            structure.lifting,
            structure.informationBits));
  }

  public DesignRequest ofMessage(int bits) {
    Require.between(
        Parameter.INFORMATION_BITS, "the number of information bits", bits, 40, 1_000_000);
    return with(
        new Structure(
            structure.quasiCyclic, structure.length, structure.lifting, OptionalInt.of(bits)));
  }

  /** For a single code that sends its message in so many bits. */
  public DesignRequest sending(int length) {
    return with(new AtRate((double) informationBits().orElseThrow() / length)).ofLength(length);
  }

  /** With this scheme on each of its links. */
  public DesignRequest with(Scheme scheme) {
    return new DesignRequest(
        links.stream().map(link -> link.with(scheme)).toList(),
        goal,
        structure,
        limits,
        settings,
        targetFer);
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

  public Optional<AtEfficiency> efficiency() {
    return goal instanceof AtEfficiency given ? Optional.of(given) : Optional.empty();
  }

  /** Empty where they follow from a rate and a length. */
  public OptionalInt informationBits() {
    Goal rates = efficiency().map(AtEfficiency::rates).orElse(goal);
    return rates instanceof Family range
        ? OptionalInt.of(range.informationBits())
        : structure.informationBits;
  }

  /** Whether its answer is a family. */
  public boolean isNested() {
    return efficiency()
        .map(given -> given.efficiencies.size() > 1 || given.rates instanceof Family)
        .orElse(goal instanceof Family);
  }

  public boolean isQuasiCyclic() {
    return structure.quasiCyclic || isNested();
  }

  /** Whether codes are simulated on the links while they are designed, and not only on AWGN. */
  public boolean simulatesItsLinks() {
    return !isQuasiCyclic() || goal instanceof AtSnr || goal instanceof AtEfficiency;
  }

  /** The columns and Z of a quasi-cyclic code. It refuses a size that has none. */
  public BaseSize baseSize() {
    if (goal instanceof Family range) {
      return range.size();
    }
    int length = structure.length.orElseThrow();
    return structure.informationBits.isPresent()
        ? BaseSize.forMessage(structure.informationBits.getAsInt(), length, structure.lifting)
        : BaseSize.of(length, structure.lifting, rate());
  }

  /**
   * With its detector chosen, unless one is named. Of those that may be chosen, a later one serves
   * wherever an earlier one does, so the latest serves all links.
   */
  public DesignRequest withItsReceiver() {
    Require.that(
        !(goal instanceof Unstated), "a design needs a rate, an SNR or a spectral efficiency");
    return with(
        settings.with(
            links.stream()
                .map(
                    link ->
                        goal instanceof AtEfficiency given
                            ? modem().on(link, given.efficiencies)
                            : modem().on(link, () -> Optional.of(workingSnr(link))))
                .max(Comparator.comparing(Modem::receiver))
                .orElseThrow()));
  }

  /** What the user should know before the search begins. */
  public List<Note> advice() {
    int sweeps =
        modem().iterationsOn(link()).orElse(MANY_SWEEPS) * modem().sweepsPerIterationOn(link());
    return sweeps >= MANY_SWEEPS && links.stream().allMatch(this::hasNoInterference)
        ? List.of(Finding.NO_INTERFERENCE.of())
        : List.of();
  }

  private Snr workingSnr(Link link) {
    if (goal instanceof AtEfficiency given) {
      return Limits.of(link)
          .forEfficiency(Collections.max(given.efficiencies))
          .orElse(Snr.ofDb(Snr.HIGHEST_DB));
    }
    return snr().orElseGet(() -> Limits.of(link).forRate(rate().orElseThrow()));
  }

  private boolean hasNoInterference(Link link) {
    Detector detector = Detector.of(link, workingSnr(link));
    return 10 * Math.log10(detector.sinr(0) / detector.sinr(1)) < NEGLIGIBLE_DB;
  }
}
