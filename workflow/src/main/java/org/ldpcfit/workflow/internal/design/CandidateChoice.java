package org.ldpcfit.workflow.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.FittedCode;

/**
 * Chooses among built codes by simulation: the one that reaches a target FER closest to its limit,
 * on its worst link. Where the difference from a sparser code is within the noise, the sparser one
 * is kept, since it costs less to decode.
 */
final class CandidateChoice {
  /** Each candidate is judged at the FER that about this many bits can show. */
  private static final int BITS_PER_FAILURE = 2_000_000;

  private static final double FAILURES_AFFORDED = 1.5;

  /** A floor makes an interval wide or open, and that must not excuse its code. */
  private static final double MOST_NOISE_DB = 0.1;

  private final Settings settings;
  private final double targetFer;
  private final int threads;
  private final Progress progress;

  CandidateChoice(Settings settings, double targetFer, int threads, Progress progress) {
    // Frames of another seed, so that the winner's luck does not flatter its later check.
    this.settings = settings.withSeed(~settings.seed());
    this.targetFer = targetFer;
    this.threads = threads;
    this.progress = progress;
  }

  /** A candidate's distance from the limit at the target FER, and how far off that may be. */
  record Trial(FittedCode code, double gapDb, double noiseDb) {
    boolean isWithinNoiseOf(Trial best) {
      return gapDb == best.gapDb
          || (Double.isFinite(gapDb) && gapDb - best.gapDb <= Math.hypot(noiseDb, best.noiseDb));
    }
  }

  FittedCode among(List<FittedCode> candidates) {
    List<Trial> trials = new ArrayList<>();
    for (FittedCode code : candidates) {
      progress.report("Simulating candidates", trials.size(), candidates.size());
      trials.add(
          code.design().fits().stream()
              .map(fit -> trial(code, fit))
              .max(Comparator.comparingDouble(Trial::gapDb))
              .orElseThrow());
    }
    return choose(trials);
  }

  static FittedCode choose(List<Trial> trials) {
    Trial best = Collections.min(trials, Comparator.comparingDouble(Trial::gapDb));
    List<Trial> alike = trials.stream().filter(trial -> trial.isWithinNoiseOf(best)).toList();
    FittedCode kept =
        Collections.min(alike, Comparator.comparingInt(trial -> trial.code.matrix().edgeCount()))
            .code;
    return kept.noting(
        List.of(
            Text.format("Of %d candidate codes, %s.", trials.size(), reason(best, alike.size()))));
  }

  private static String reason(Trial best, int alike) {
    if (alike == 1) {
      return "the one kept was clearly the best in simulation";
    }
    return Double.isFinite(best.gapDb)
        ? Text.format(
            "the best %d differed by no more than the noise of their simulations (about %.2f dB),"
                + " so the sparsest of those was kept",
            alike, Math.sqrt(2) * best.noiseDb)
        : "none crossed the target error rate in its short simulation, so the sparsest was kept";
  }

  private Trial trial(FittedCode code, Design.Fit fit) {
    RequiredSnr needed = needed(code.matrix(), fit);
    return new Trial(
        code,
        needed.db() - fit.limit().db(),
        Math.min(
            MOST_NOISE_DB, Math.min(needed.db() - needed.lowDb(), needed.highDb() - needed.db())));
  }

  private RequiredSnr needed(ParityCheckMatrix matrix, Design.Fit fit) {
    int length = matrix.transmittedLength();
    double fer = Math.max(targetFer, Math.min(0.25, (double) length / BITS_PER_FAILURE));
    return SnrSearch.forFer(fer)
        .from(fit.threshold().plusDb(50 / Math.sqrt(length)))
        .onGridFor(length)
        .withCurve(new Budget((long) Math.ceil(FAILURES_AFFORDED / fer), 6))
        .run(
            Simulation.of(matrix, fit.link(), settings.quickestOn(fit.link()))
                .measurements(threads));
  }
}
