package org.ldpcfit.workflow.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.internal.degrees.SnrTooLowException;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.receiver.internal.search.Measurements;
import org.ldpcfit.receiver.internal.search.SnrFinder;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.measure.Execution;

/**
 * Finds the highest rate at which a built code meets its target frame error rate at one SNR. A code
 * needs more than its threshold, by an amount that only a simulation tells. So each trial designs
 * for a threshold, measures what the code needs, and moves the next threshold by the miss.
 */
final class RateSearch {
  /** The first guess of that amount is this, times the root of ln(1/FER) over the length. */
  private static final double WATERFALL_DB = 36;

  /** A code that has more to spare wastes rate. */
  private static final double MOST_SPARE_DB = 0.28;

  private static final double AIMED_SPARE_DB = 0.14;

  private static final int MOST_TRIALS = 6;

  /** The frames of each stage would hold so many failures at the target. */
  private static final int ROUGH_FAILURES = 10;

  private static final int FINE_FAILURES = 150;
  private static final int PROVING_FAILURES = 60;
  private static final int FAILURES_UNDER_FADING = 100;

  private final DesignRequest request;
  private final Execution execution;
  private final Ladder ladder;
  private final int length;
  private final Snr snr;
  private final double fer;

  /**
   * @param counts at the SNR that was asked for; empty unless they show that the code meets the
   *     target
   */
  private record Trial(FittedCode code, double spareDb, Optional<ErrorCount> counts) {}

  RateSearch(DesignRequest request, Execution execution) {
    this.request = request;
    this.execution = execution;
    snr = request.snr().orElseThrow();
    fer = request.targetFer();
    for (Link link : request.links()) {
      double blocked =
          link.channel()
              .sample()
              .filter(any -> link.dropsInFile() > 0)
              .map(stack -> (double) stack.blockedDrops() / link.dropsInFile())
              .orElse(0.0);
      if (blocked >= fer) {
        throw new InfeasibleException(
            "a share of %.3f of the drops is blocked, so no code fails fewer frames; ask for a"
                + " higher frame error rate than that",
            blocked);
      }
    }
    length = request.structure().length().orElseThrow();
    ladder = request.isQuasiCyclic() ? new Ladder.OfBlocks(request) : new Ladder.OfDegrees(request);
  }

  FittedCode run() {
    List<Trial> trials = new ArrayList<>();
    double aimDb = snr.db() - AIMED_SPARE_DB - WATERFALL_DB * Math.sqrt(-Math.log(fer) / length);
    while (trials.size() < MOST_TRIALS) {
      // Most searches end with their second trial.
      double from = 1 - Math.pow(0.45, trials.size());
      Progress part = execution.progress().part(from, from + 0.55 * (1 - from));
      FittedCode code = codeAt(Snr.nearest(aimDb), part.part(0, 0.6), trials);
      if (best(trials)
          .filter(known -> known.code.nominalRate() >= code.nominalRate())
          .isPresent()) {
        break;
      }
      Trial trial = measure(code, part.partInSteps(0.6, 1));
      trials.add(trial);
      // Where no SNR meets the target, a lower rate will not either.
      if (trial.counts.isPresent()
          ? trial.spareDb <= MOST_SPARE_DB
          : Double.isInfinite(trial.spareDb) && trials.size() > 1) {
        break;
      }
      aimDb = nextAimDb(trials);
    }
    Trial kept = best(trials).orElseThrow(() -> missed(trials));
    ErrorCount counts = kept.counts.orElseThrow();
    return kept.code.noting(
        List.of(
            Finding.TARGET_MET.of(
                Text.chance(fer),
                Text.number(snr.db()),
                counts.frameErrors(),
                counts.frames(),
                kept.spareDb <= MOST_SPARE_DB
                    ? Finding.LITTLE_TO_SPARE.of(kept.spareDb)
                    : Finding.MORE_TO_SPARE.of())));
  }

  private FittedCode codeAt(Snr threshold, Progress progress, List<Trial> trials) {
    try {
      return ladder.at(threshold, execution.reportingTo(progress));
    } catch (SnrTooLowException low) {
      return best(trials)
          .map(Trial::code)
          .orElseThrow(
              () ->
                  new InfeasibleException(
                      "no code of %d bits meets a frame error rate of %s at %s dB; that takes about"
                          + " %.1f dB, at the lowest rate",
                      length,
                      Text.chance(fer),
                      Text.number(snr.db()),
                      snr.db() + low.lowestDb() - threshold.db() + MOST_SPARE_DB));
    }
  }

  private static Optional<Trial> best(List<Trial> trials) {
    return trials.stream()
        .filter(trial -> trial.counts.isPresent())
        .max(Comparator.comparingDouble(trial -> trial.code.nominalRate()));
  }

  /**
   * By the last miss, but between the thresholds that have met the target and those that have not.
   */
  private static double nextAimDb(List<Trial> trials) {
    Trial last = trials.get(trials.size() - 1);
    double spareDb = last.counts.isPresent() ? last.spareDb : Math.min(0, last.spareDb);
    double aimDb =
        last.code.design().neededDb() + Math.max(-10, Math.min(10, spareDb)) - AIMED_SPARE_DB;
    double metDb =
        best(trials).map(trial -> trial.code.design().neededDb()).orElse(Double.NEGATIVE_INFINITY);
    double missedDb =
        trials.stream()
            .filter(trial -> trial.counts.isEmpty())
            .mapToDouble(trial -> trial.code.design().neededDb())
            .filter(db -> db > metDb)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return aimDb > metDb && aimDb < missedDb
        ? aimDb
        : Math.min(metDb + MOST_SPARE_DB, (metDb + missedDb) / 2);
  }

  private InfeasibleException missed(List<Trial> trials) {
    Trial nearest = Collections.max(trials, Comparator.comparingDouble(Trial::spareDb));
    return new InfeasibleException(
        "none of %d codes of %d bits met a frame error rate of %s at %s dB; %s",
        trials.size(),
        length,
        Text.chance(fer),
        Text.number(snr.db()),
        Double.isFinite(nearest.spareDb)
            ? Text.format(
                "the nearest has rate %.3f and needs %.2f dB",
                nearest.code.nominalRate(), snr.db() - Math.min(-0.05, nearest.spareDb))
            : "no SNR gives so low a rate of errors on this link, so ask for a higher one");
  }

  /** On the link that it serves worst. */
  private Trial measure(FittedCode code, Progress progress) {
    return code.design().fits().stream()
        .map(fit -> measure(code, fit.link(), progress))
        .min(
            Comparator.comparing((Trial trial) -> trial.counts.isPresent())
                .thenComparingDouble(Trial::spareDb))
        .orElseThrow();
  }

  private Trial measure(FittedCode code, Link link, Progress progress) {
    // Frames of another seed, so that the code's luck here does not flatter its later check.
    Settings settings = request.settings().withSeed(~request.settings().seed());
    Transmission sent = code.sentOn(link, settings.modem()).transmission();
    Function<Settings, Measurements> counting =
        used -> Simulation.of(sent, link, used).measurements(execution.threads(), progress);
    Measurements counts = counting.apply(settings.quickestOn(link));

    double spareDb = spareDb(link, 0.3, ROUGH_FAILURES, counts, progress);
    if (Math.abs(spareDb - AIMED_SPARE_DB) < 2 * MOST_SPARE_DB) {
      if (link.hasWeakDraws()) {
        // Every SNR meets the same drops, so a lucky few would mislead all of them alike.
        counts.extend(snr, Budget.ofFrames((long) (FAILURES_UNDER_FADING / fer)));
      }
      spareDb = spareDb(link, 0.1, FINE_FAILURES, counts, progress);
    }
    // The fast operator may flatter a code a little, so the proof takes the one that was asked for.
    return new Trial(
        code,
        spareDb,
        spareDb < 0
            ? Optional.empty()
            : proof(
                settings.quickestOn(link).equals(settings) ? counts : counting.apply(settings)));
  }

  private double spareDb(
      Link link, double toleranceDb, int failures, Measurements counts, Progress progress) {
    SnrSearch search =
        SnrSearch.forFer(fer).within(toleranceDb).with(new SnrSearch.ProbesOnly(failures));
    return snr.db() - new SnrFinder(search, link, length, snr).run(counts, progress).db();
  }

  /** It ends once the frames decide, and else goes by their estimate. */
  private Optional<ErrorCount> proof(Measurements counts) {
    for (double failures = 3; ; failures *= 1.5) {
      counts.extend(snr, new Budget((long) Math.ceil(failures / fer), 2 * (long) failures));
      ErrorCount point =
          counts.points().stream().filter(each -> each.snr().equals(snr)).findAny().orElseThrow();
      if (point.ferHigh() < 1.25 * fer || point.ferLow() > fer || failures > PROVING_FAILURES) {
        return Optional.of(point).filter(any -> point.fer() <= fer);
      }
    }
  }
}
