package org.ldpcfit.optimizer.internal.degrees;

import java.util.List;
import java.util.Optional;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.internal.base.AwgnLoss;
import org.ldpcfit.optimizer.internal.base.LossExceededException;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.CodeEvolution;
import org.ldpcfit.se.internal.evolution.DensityEvolution;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * Fits variable and check degrees to one link, or to several at once. It uses no randomness: the
 * same request gives the same design.
 *
 * <pre>{@code
 * Design design = Designer.of(request, Progress.NONE).design();
 * }</pre>
 */
public record Designer(
    DesignRequest request, Progress progress, Optional<Ensemble> start, int smallestDegree) {
  private static final double LOWEST_RATE = 0.02;
  public static final double HIGHEST_RATE = 0.995;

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

  public static Designer of(DesignRequest request, Progress progress) {
    return new Designer(request, progress, Optional.empty(), 2);
  }

  /** The same search for another goal, or within other limits. */
  public Designer answering(DesignRequest other, Progress listener) {
    return new Designer(other, listener, start, smallestDegree);
  }

  /** Searches from this ensemble alone, which is several times quicker if it is nearly right. */
  public Designer startingFrom(Ensemble near) {
    return new Designer(request, progress, Optional.of(near), smallestDegree);
  }

  /** Uses no bits of degree 2. That costs SNR, and is the surest cure for an error floor. */
  public Designer withoutDegreeTwo() {
    return new Designer(request, progress, start, 3);
  }

  public Design design() {
    return request.snr().map(this::forSnr).orElseGet(() -> forRate(request.rate().orElseThrow()));
  }

  /** The ensemble of this rate that decodes at the lowest SNR. */
  private Design forRate(double rate) {
    Require.codeRate(rate);
    if (rate < LOWEST_RATE || rate > HIGHEST_RATE) {
      throw new InfeasibleException(
          "the %s rate that can be designed is %s",
          rate < LOWEST_RATE ? "lowest" : "highest",
          rate < LOWEST_RATE ? LOWEST_RATE : HIGHEST_RATE);
    }
    if (rate > request.limits().highestRate()) {
      throw new InfeasibleException(
          "checks of degree up to %d allow rates up to %s; rate %s needs a largest check degree of"
              + " %.0f or more",
          request.limits().maxCheckDegree(),
          request.limits().highestRate(),
          Text.number(rate),
          Math.ceil(2.3 / (1 - Math.ceil(1000 * rate - 1e-9) / 1000)));
    }
    return evaluate(descend(rate, start));
  }

  /** The ensemble of the highest rate that decodes at this SNR on every link. */
  private Design forSnr(Snr snr) {
    Descent.Found best = null;
    Descent.Found latest = null;
    double low = 0;
    double high = request.limits().highestRate();
    double lowExcessDb = Double.NEGATIVE_INFINITY;
    double highExcessDb = Double.POSITIVE_INFINITY;
    double rate = Targets.highestRate(request.links(), request.modem(), snr.plusDb(-0.05));
    for (int trial = 0; trial < MOST_RATE_TRIALS; trial++) {
      rate = Math.max(LOWEST_RATE, Math.min(rate, high));
      latest = descend(rate, latest == null ? start : Optional.of(latest.ensemble()));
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
                  request.links().subList(0, 1),
                  Modem.DEFAULT,
                  Limits.of(request.links().get(0))
                      .forRate(rate)
                      .plusDb(-Math.min(excessDb, 20) - SNR_SLACK_DB / 2));
      rate = guess > low && guess < high && (trial < 4 || best == null) ? guess : (low + high) / 2;
    }
    return (best == null ? forRate(LOWEST_RATE) : evaluate(best))
        .withWarnings(List.of(Finding.RATE_SEARCH_UNSETTLED.of(MOST_RATE_TRIALS)));
  }

  private Design evaluate(Descent.Found found) {
    double excessDb = excessLossDb(found.ensemble());
    if (excessDb > 0) {
      double boundDb = request.limits().maxLossDb().orElseThrow();
      throw new LossExceededException(boundDb, boundDb + excessDb);
    }
    return Design.of(found.ensemble(), Optional.empty(), request.links(), request.modem())
        .withWarnings(found.warnings());
  }

  /** By how much it breaks the bound on its loss; 0 if there is none. */
  private double excessLossDb(Ensemble ensemble) {
    if (request.limits().maxLossDb().isEmpty()) {
      return 0;
    }
    CodeEvolution code = DensityEvolution.of(ensemble, request.links().get(0).constellation());
    return AwgnLoss.of(request.links().get(0), request.modem())
            .ofDb(code, ensemble.rate(), request.structure().length())
        - request.limits().maxLossDb().getAsDouble();
  }

  private double neededDb(Ensemble ensemble) {
    try {
      return Design.of(ensemble, Optional.empty(), request.links(), request.modem()).neededDb();
    } catch (InfeasibleException neverDecodes) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** Searches from an ensemble if there is one, and else from scratch. */
  private Descent.Found descend(double rate, Optional<Ensemble> from) {
    if (smallestDegree
        > Math.min(
            request.limits().maxEdgesPerBit(), (1 - rate) * request.limits().maxCheckDegree())) {
      throw new InfeasibleException(
          "rate %s needs bits of degree 2 within these limits", Text.number(rate));
    }
    Targets targets = Targets.of(request.links(), request.modem(), rate, request.snr());
    if (request.limits().maxLossDb().isEmpty()) {
      return descend(targets, rate, from, Optional.empty());
    }
    AwgnLoss loss = AwgnLoss.of(request.links().get(0), request.modem());
    double aimDb =
        loss.nrDb(rate, request.structure().length())
            + request.limits().maxLossDb().getAsDouble()
            - INSIDE_DB;
    Descent.Found found = descend(targets, rate, from, Optional.of(new Descent.Bound(loss, aimDb)));
    for (int aim = 1; aim < MOST_AIMS; aim++) {
      double excessDb = excessLossDb(found.ensemble());
      if (excessDb <= 0 || excessDb > ROUGHNESS_DB) {
        break;
      }
      aimDb -= excessDb + INSIDE_DB;
      found =
          descend(
              targets,
              rate,
              Optional.of(found.ensemble()),
              Optional.of(new Descent.Bound(loss, aimDb)));
    }
    return found;
  }

  private Descent.Found descend(
      Targets targets, double rate, Optional<Ensemble> from, Optional<Descent.Bound> bound) {
    var goal =
        new Descent.Goal(
            targets.links(),
            targets.references(),
            request.limits(),
            request.modem(),
            rate,
            smallestDegree,
            bound);
    return from.isEmpty()
        ? Search.fromScratch(goal, progress)
        : Search.from(goal, List.of(from.get()), progress);
  }
}
