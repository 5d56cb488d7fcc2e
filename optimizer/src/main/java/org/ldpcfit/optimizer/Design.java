package org.ldpcfit.optimizer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ldpcfit.se.BaseMatrix;
import org.ldpcfit.se.CodeEvolution;
import org.ldpcfit.se.DensityEvolution;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.IterationBudget;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.ProtographEvolution;
import org.ldpcfit.se.Rates;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.StateCurves;

/**
 * A family of codes and how it does on each link that it serves.
 *
 * @param ensemble its degrees
 * @param cascaded whether the thresholds and limits are those of CAS-MAMP
 * @param budget the iterations that it was designed for, if they were limited
 * @param warnings what did not converge, in sentences
 * @param base its protograph, if it is quasi-cyclic
 */
public record Design(
    Ensemble ensemble,
    List<Fit> fits,
    boolean cascaded,
    Optional<IterationBudget> budget,
    List<String> warnings,
    Optional<BaseMatrix> base) {
  public Design {
    warnings = List.copyOf(warnings);
    fits = List.copyOf(fits);
    Require.that(!fits.isEmpty(), "a design needs at least one channel");
  }

  /** With no structure, no bound on the iterations, and nothing to warn of. */
  public Design(Ensemble ensemble, List<Fit> fits, boolean cascaded) {
    this(ensemble, fits, cascaded, Optional.empty(), List.of(), Optional.empty());
  }

  /** The threshold on one link, and the limit at the design's rate. */
  public record Fit(Link link, Snr threshold, Snr limit) {
    public double gapDb() {
      return threshold.db() - limit.db();
    }

    /**
     * With several crossings no code may reach the limit, so the gap may be one that nothing
     * closes.
     */
    public boolean limitIsBound() {
      return !link.rates(limit).hasSingleCrossing();
    }
  }

  /** Evaluates any ensemble under MAMP. */
  public static Design of(Ensemble ensemble, Link link) {
    return of(ensemble, List.of(link), false);
  }

  /** Evaluates any ensemble on links that share one constellation. */
  public static Design of(Ensemble ensemble, List<Link> links, boolean cascaded) {
    return of(ensemble, Optional.empty(), links, cascaded);
  }

  /** Evaluates any protograph. */
  public static Design of(BaseMatrix base, List<Link> links, boolean cascaded) {
    return of(base.ensemble(), Optional.of(base), links, cascaded);
  }

  private static Design of(
      Ensemble ensemble, Optional<BaseMatrix> base, List<Link> links, boolean cascaded) {
    CodeEvolution evolution = CodeEvolution.of(ensemble, base, links.get(0).constellation());
    double rate = base.map(BaseMatrix::rate).orElse(ensemble.rate());
    List<Fit> fits = new ArrayList<>();
    for (Link link : links) {
      Supplier<InfeasibleException> never =
          () ->
              new InfeasibleException(
                  "this ensemble does not decode at any SNR up to 60 dB on %s, where the limit at"
                      + " its rate is %.2f dB; use a lower rate, or higher degrees",
                  link.description(), link.limit(rate).db());
      Snr threshold =
          (cascaded
                  ? evolution.cascadedThreshold(link.spectrum())
                  : evolution.threshold(link.spectrum()))
              .flatMap(link::snrThatActsAs)
              .orElseThrow(never);
      Snr limit =
          cascaded
              ? link.cascadedLimitForBits(link.bitsPerAntenna(rate)).orElseThrow(never)
              : link.limit(rate);
      fits.add(new Fit(link, threshold, limit));
    }
    return new Design(ensemble, fits, cascaded, Optional.empty(), evolution.warnings(), base);
  }

  /**
   * This design as the answer to a request with this budget, and with what its search has to say.
   */
  public Design under(Optional<IterationBudget> newBudget, List<String> moreWarnings) {
    return new Design(
        ensemble,
        fits,
        cascaded,
        newBudget,
        Stream.concat(warnings.stream(), moreWarnings.stream()).distinct().toList(),
        base);
  }

  /** Information bits per sent bit. */
  public double rate() {
    return base.map(BaseMatrix::rate).orElse(ensemble.rate());
  }

  /** Edges per sent bit. */
  public double edgesPerBit() {
    return base.map(BaseMatrix::edgesPerBit).orElse(ensemble.edgesPerBit());
  }

  /** The fit with the largest gap. */
  public Fit worst() {
    return Collections.max(fits, Comparator.comparingDouble(Fit::gapDb));
  }

  /** The evolution that the thresholds come from. */
  public CodeEvolution evolution() {
    return CodeEvolution.of(ensemble, base, fits.get(0).link().constellation());
  }

  /** The name of that evolution's method. */
  public String method() {
    return base.isPresent() ? ProtographEvolution.METHOD : DensityEvolution.METHOD;
  }

  /** The lowest SNR at which it decodes on one of its links within so many iterations. */
  public Snr snrWithin(Fit fit, IterationBudget iterations) {
    Link link = fit.link();
    return link.snrThatActsAs(
            evolution().snrWithin(link.channel(), link.effective(fit.threshold()), iterations))
        .orElseThrow(
            () -> new InfeasibleException("the channel error is too large for so few iterations"));
  }

  /** The SNR that its worst link needs, within the iteration budget if there is one. */
  double neededDb() {
    return fits.stream()
        .mapToDouble(
            fit ->
                budget.map(iterations -> snrWithin(fit, iterations)).orElse(fit.threshold()).db())
        .max()
        .orElseThrow();
  }

  /** The state evolution on the first link, at its threshold. */
  public StateCurves curves(int samples) {
    return StateCurves.of(
        fits.get(0).link(), fits.get(0).threshold(), Optional.of(evolution()), samples);
  }

  /** All that a reader of its numbers must be told: the warnings, and where the model strains. */
  public List<String> caveats() {
    Stream<String> ofLinks =
        fits.stream()
            .flatMap(
                fit ->
                    Stream.concat(
                        fit.link().caveats().stream(),
                        Stream.of(Rates.SEVERAL_CROSSINGS)
                            .filter(any -> !cascaded && fit.limitIsBound())));
    return Stream.concat(warnings.stream(), ofLinks).distinct().toList();
  }
}
