package org.ldpcfit.optimizer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.se.CodeEvolution;
import org.ldpcfit.se.DensityEvolution;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/**
 * Fits variable and check degrees to one link, or to several at once. It uses no randomness: the
 * same request gives the same design.
 *
 * <pre>{@code
 * Design design = Designer.on(link).forRate(0.5);
 * }</pre>
 */
public final class Designer {
  private static final double LOWEST_RATE = 0.02;
  static final double HIGHEST_RATE = 0.995;

  /** How close to a given SNR the threshold must come. */
  private static final double SNR_SLACK_DB = 0.005;

  private static final int MOST_RATE_TRIALS = 12;

  /**
   * A search sees a threshold only roughly, so it aims this far inside a bound, and corrects its
   * aim so often.
   */
  private static final double INSIDE_DB = 0.003;

  private static final int MOST_AIMS = 3;

  /** A larger excess is no error of aim. */
  private static final double ROUGHNESS_DB = 0.1;

  private final List<Link> links;
  private final DesignLimits limits;
  private final Modem modem;
  private final Progress progress;

  private final @Nullable Ensemble start;
  private final int smallestDegree;
  private final OptionalInt length;

  private Designer(
      List<Link> links,
      DesignLimits limits,
      Modem modem,
      Progress progress,
      @Nullable Ensemble start,
      int smallestDegree,
      OptionalInt length) {
    this.length = length;
    this.smallestDegree = smallestDegree;
    this.start = start;

    this.links = links;
    this.limits = limits;
    this.modem = limits.appliedTo(modem);
    this.progress = progress;
  }

  public static Designer on(Link link) {
    return on(List.of(link));
  }

  /** One code for all links, with the largest gap as small as it can be. */
  public static Designer on(List<Link> links) {
    Require.that(
        links.stream().map(Link::constellation).distinct().count() == 1,
        "a design needs links that share one constellation");
    return new Designer(
        List.copyOf(links),
        DesignLimits.DEFAULT,
        Modem.of(Receiver.MAMP),
        Progress.NONE,
        null,
        2,
        OptionalInt.empty());
  }

  public Designer within(DesignLimits newLimits) {
    return new Designer(links, newLimits, modem, progress, start, smallestDegree, length);
  }

  /** Designs for this receiver, within its budget. */
  public Designer receivedBy(Modem newModem) {
    return new Designer(links, limits, newModem, progress, start, smallestDegree, length);
  }

  /**
   * @deprecated use {@link #receivedBy}
   */
  @Deprecated
  public Designer forCascadedReceiver() {
    return receivedBy(modem.with(Receiver.CAS_MAMP));
  }

  public Designer reportingTo(Progress listener) {
    return new Designer(links, limits, modem, listener, start, smallestDegree, length);
  }

  /** Searches from this ensemble alone, which is several times quicker if it is nearly right. */
  public Designer startingFrom(Ensemble near) {
    return new Designer(links, limits, modem, progress, near, smallestDegree, length);
  }

  /** Uses no bits of degree 2. That costs SNR, and is the surest cure for an error floor. */
  public Designer withoutDegreeTwo() {
    return new Designer(links, limits, modem, progress, start, 3, length);
  }

  /** Measures a loss on AWGN against 5G of this length, in place of its longest code blocks. */
  public Designer againstNrOfLength(int bits) {
    return new Designer(
        links, limits, modem, progress, start, smallestDegree, OptionalInt.of(bits));
  }

  public DesignLimits limits() {
    return limits;
  }

  /** The ensemble of this rate that decodes at the lowest SNR. */
  public Design forRate(double rate) {
    Require.codeRate(rate);
    if (rate < LOWEST_RATE || rate > HIGHEST_RATE) {
      throw new InfeasibleException(
          "the %s rate that can be designed is %s",
          rate < LOWEST_RATE ? "lowest" : "highest",
          rate < LOWEST_RATE ? LOWEST_RATE : HIGHEST_RATE);
    }
    if (rate > limits.highestRate()) {
      throw new InfeasibleException(
          "checks of degree up to %d allow rates up to %s; rate %s needs a largest check degree of"
              + " %.0f or more",
          limits.maxCheckDegree(),
          limits.highestRate(),
          Text.number(rate),
          Math.ceil(2.3 / (1 - Math.ceil(1000 * rate - 1e-9) / 1000)));
    }
    return evaluate(descend(rate, start, null));
  }

  /** The ensemble of the highest rate that decodes at this SNR on every link. */
  public Design forSnr(Snr snr) {
    Descent.Found best = null;
    Descent.Found latest = null;
    double low = 0;
    double high = limits.highestRate();
    double lowExcessDb = Double.NEGATIVE_INFINITY;
    double highExcessDb = Double.POSITIVE_INFINITY;
    double rate = Targets.highestRate(links, modem, snr.plusDb(-0.05));
    for (int trial = 0; trial < MOST_RATE_TRIALS; trial++) {
      rate = Math.max(LOWEST_RATE, Math.min(rate, high));
      latest = descend(rate, latest == null ? start : latest.ensemble(), snr);
      double excessDb = neededDb(latest.ensemble()) - snr.db();
      if (excessDb <= 0) {
        best = latest;
        low = rate;
        lowExcessDb = excessDb;
      } else if (rate == LOWEST_RATE) {
        throw new SnrTooLowException("code within the limits", snr, snr.db() + excessDb);
      } else {
        high = rate;
        highExcessDb = excessDb;
      }
      if ((excessDb <= 0 && excessDb > -SNR_SLACK_DB) || high - low < 1e-4) {
        if (best != null) {
          return evaluate(best);
        }
        break;
      }
      // Assume that the gap stays as it is, until both ends give a chord. Outside them, bisect.
      double guess =
          Double.isFinite(lowExcessDb - highExcessDb)
              ? low + (high - low) * (lowExcessDb + SNR_SLACK_DB / 2) / (lowExcessDb - highExcessDb)
              : Targets.highestRate(
                  links.subList(0, 1),
                  Modem.DEFAULT,
                  links.get(0).limit(rate).plusDb(-Math.min(excessDb, 20) - SNR_SLACK_DB / 2));
      rate = guess > low && guess < high && (trial < 4 || best == null) ? guess : (low + high) / 2;
    }
    return (best == null ? forRate(LOWEST_RATE) : evaluate(best))
        .withWarnings(
            List.of(
                Text.format(
                    "The search for the highest rate did not converge in %d trials; compare the"
                        + " threshold with the SNR that was asked for.",
                    MOST_RATE_TRIALS)));
  }

  private Design evaluate(Descent.Found found) {
    double excessDb = excessLossDb(found.ensemble());
    if (excessDb > 0) {
      double boundDb = limits.maxLossDb().orElseThrow();
      throw new LossExceededException(boundDb, boundDb + excessDb);
    }
    return Design.of(found.ensemble(), Optional.empty(), links, modem)
        .withWarnings(found.warnings());
  }

  /** By how much it breaks the bound on its loss; 0 if there is none. */
  private double excessLossDb(Ensemble ensemble) {
    if (limits.maxLossDb().isEmpty()) {
      return 0;
    }
    CodeEvolution code = DensityEvolution.of(ensemble, links.get(0).constellation());
    return AwgnLoss.of(links.get(0), modem).ofDb(code, ensemble.rate(), length)
        - limits.maxLossDb().getAsDouble();
  }

  /**
   * @deprecated a design's thresholds are within its budget
   */
  @Deprecated
  public Snr snrWithinBudget(Design design, Design.Fit fit) {
    return design.evolution().threshold(fit.link(), modem).orElse(Snr.ofDb(100));
  }

  private double neededDb(Ensemble ensemble) {
    try {
      return Design.of(ensemble, Optional.empty(), links, modem).neededDb();
    } catch (InfeasibleException neverDecodes) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** Searches from an ensemble if there is one, and else from scratch. */
  private Descent.Found descend(double rate, @Nullable Ensemble from, @Nullable Snr common) {
    if (smallestDegree > Math.min(limits.maxEdgesPerBit(), (1 - rate) * limits.maxCheckDegree())) {
      throw new InfeasibleException(
          "rate %s needs bits of degree 2 within these limits", Text.number(rate));
    }
    Targets targets = Targets.of(links, modem, rate, Optional.ofNullable(common));
    if (limits.maxLossDb().isEmpty()) {
      return descend(targets, rate, from, Optional.empty());
    }
    AwgnLoss loss = AwgnLoss.of(links.get(0), modem);
    double aimDb = loss.nrDb(rate, length) + limits.maxLossDb().getAsDouble() - INSIDE_DB;
    Descent.Found found = descend(targets, rate, from, Optional.of(new Descent.Bound(loss, aimDb)));
    for (int aim = 1; aim < MOST_AIMS; aim++) {
      double excessDb = excessLossDb(found.ensemble());
      if (excessDb <= 0 || excessDb > ROUGHNESS_DB) {
        break;
      }
      aimDb -= excessDb + INSIDE_DB;
      found = descend(targets, rate, found.ensemble(), Optional.of(new Descent.Bound(loss, aimDb)));
    }
    return found;
  }

  private Descent.Found descend(
      Targets targets, double rate, @Nullable Ensemble from, Optional<Descent.Bound> bound) {
    var goal =
        new Descent.Goal(
            targets.links(), targets.references(), limits, modem, rate, smallestDegree, bound);
    return from == null
        ? Search.fromScratch(goal, progress)
        : Search.from(goal, List.of(from), progress);
  }
}
