package org.ldpcfit.optimizer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ldpcfit.optimizer.internal.degrees.Forecast;
import org.ldpcfit.optimizer.internal.degrees.Targets;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.evolution.CodeEvolution;
import org.ldpcfit.se.internal.evolution.DensityEvolution;
import org.ldpcfit.se.internal.evolution.DropThresholds;
import org.ldpcfit.se.internal.evolution.ProtographEvolution;
import org.ldpcfit.se.internal.evolution.StateCurves;
import org.ldpcfit.se.internal.text.Require;

/**
 * A family of codes and how it does on each link that it serves.
 *
 * @param ensemble its degrees
 * @param modem the receiver that the thresholds and limits are for
 * @param warnings what did not converge
 * @param base its protograph, if it is quasi-cyclic
 * @param rate information bits per sent bit: that of its degrees, unless its matrix has redundant
 *     rows
 */
public record Design(
    Ensemble ensemble,
    List<Fit> fits,
    Modem modem,
    List<Note> warnings,
    Optional<BaseMatrix> base,
    double rate) {
  private static final int QUICK_SWEEPS = 100;

  public Design {
    warnings = List.copyOf(warnings);
    fits = List.copyOf(fits);
    Require.that(!fits.isEmpty(), "a design needs at least one channel");
  }

  /**
   * The threshold on one link, within the receiver's budget, and the limit at the design's rate.
   */
  public record Fit(Link link, Snr threshold, Snr limit) {
    public double gapDb() {
      return threshold.db() - limit.db();
    }

    /**
     * With several crossings no code may reach the limit, so the gap may be one that nothing
     * closes.
     */
    public boolean limitIsBound() {
      return !Limits.of(link).rates(limit).hasSingleCrossing();
    }
  }

  /** Evaluates any ensemble under MAMP. */
  public static Design of(Ensemble ensemble, Link link) {
    return of(ensemble, Optional.empty(), List.of(link), Modem.of(Receiver.MAMP));
  }

  /** Evaluates any protograph, or else any ensemble, on links that share one constellation. */
  public static Design of(
      Ensemble ensemble, Optional<BaseMatrix> base, List<Link> links, Modem modem) {
    CodeEvolution evolution = CodeEvolution.of(ensemble, base, links.get(0).constellation());
    double rate = base.map(BaseMatrix::rate).orElse(ensemble.rate());
    List<Fit> fits = new ArrayList<>();
    for (Link link : links) {
      Snr limit = Targets.limit(link, modem, rate);
      fits.add(
          new Fit(
              link,
              evolution.threshold(link, modem).orElseThrow(() -> neverDecodes(link, modem, limit)),
              limit));
    }
    return new Design(ensemble, fits, modem, evolution.warnings(), base, rate)
        .withWarnings(
            fits.stream().flatMap(fit -> Forecast.ofMamp(evolution, fit, modem).stream()).toList());
  }

  private static InfeasibleException neverDecodes(Link link, Modem modem, Snr limit) {
    return new InfeasibleException(
        "this code does not decode at any SNR up to 60 dB on %s under %s, though the limit at its"
            + " rate is %.2f dB; %s",
        link.description(),
        modem.description(link),
        limit.db(),
        modem.iterationsOn(link).isPresent()
            ? Message.of(
                "the budget ends before the interference is gone, so allow more with %s or %s, or"
                    + " use a lower rate",
                Parameter.ITERATIONS, Parameter.SWEEPS)
            : "use a lower rate, or higher degrees");
  }

  /** With what its search has to say. */
  public Design withWarnings(List<Note> more) {
    return new Design(
        ensemble,
        fits,
        modem,
        Stream.concat(warnings.stream(), more.stream()).distinct().toList(),
        base,
        rate);
  }

  /** For a matrix whose redundant rows give it this rate, and so other limits. */
  public Design atRate(double trueRate) {
    return new Design(
        ensemble,
        fits.stream()
            .map(fit -> new Fit(fit.link, fit.threshold, Targets.limit(fit.link, modem, trueRate)))
            .toList(),
        modem,
        warnings,
        base,
        trueRate);
  }

  /** As a member of that family, with its rule for bit levels. */
  public Design onLevelsOf(BaseMatrix whole) {
    return new Design(
        ensemble, fits, modem, warnings, base.map(own -> own.onLevelsOf(whole)), rate);
  }

  /** The limit for the same throughput on all of the channel's streams, if a fit sends fewer. */
  public Optional<Snr> channelLimit(Fit fit) {
    Link link = fit.link;
    return link.streamShare() == 1
        ? Optional.empty()
        : Limits.of(link.withStreams(link.channel().transmitAntennas()))
            .forBits(link.bitsPerAntenna(rate));
  }

  /** Whether its detector never hears from the decoder. */
  public boolean cascaded() {
    return !modem.receiver().iterates();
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

  /** The SNR that its worst link needs. */
  public double neededDb() {
    return fits.stream().mapToDouble(fit -> fit.threshold().db()).max().orElseThrow();
  }

  /** The state evolution on the first link, at its threshold. */
  public StateCurves curves(int samples) {
    return StateCurves.of(
        fits.get(0).link(), fits.get(0).threshold(), Optional.of(evolution()), samples);
  }

  /** On the first link; empty unless that has drops. */
  public DropThresholds thresholdsByDrop() {
    return thresholdsByDrop(evolution(), fits.get(0).link(), modem);
  }

  /**
   * Hundreds of thresholds take seconds only if a protograph has a budget, or if degrees have none.
   */
  public static DropThresholds thresholdsByDrop(CodeEvolution code, Link link, Modem modem) {
    if (!modem.receiver().isPerStream() && link.hasUnequalStreams()) {
      // Thresholds do not show what one variance for all streams costs, and it differs by code.
      return DropThresholds.NONE;
    }
    Modem settled = Modem.of(modem.receiver() == Receiver.MAMP ? Receiver.OAMP : modem.receiver());
    Modem quick =
        code.method().equals(DensityEvolution.METHOD)
            ? settled
            : modem.iterationsOn(link).isPresent()
                ? modem
                : settled.detecting(QUICK_SWEEPS).sweeping(1);
    return DropThresholds.of(code, link, modem, quick);
  }

  /** All that a reader of its numbers must be told: the warnings, and where the model strains. */
  public List<Note> caveats() {
    List<Note> caveats = new ArrayList<>(warnings);
    for (Fit fit : fits) {
      caveats.addAll(modem.caveatsOn(fit.link));
      if (!cascaded() && fit.limitIsBound()) {
        caveats.add(Finding.SEVERAL_CROSSINGS.of());
      }
    }
    return caveats.stream().distinct().toList();
  }

  public List<Link> links() {
    return fits.stream().map(Fit::link).toList();
  }
}
