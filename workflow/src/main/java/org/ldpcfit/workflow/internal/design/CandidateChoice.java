package org.ldpcfit.workflow.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.receiver.internal.search.SnrFinder;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Progress;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.measure.Execution;

/**
 * Chooses among built codes by simulation: the one that reaches a target FER closest to its limit,
 * on its worst link. Where the difference from a sparser code is within the noise, the sparser one
 * is kept, since it costs less to decode.
 */
record CandidateChoice(DesignRequest request, Execution execution) {
  /** Each candidate is judged at the FER that about this many bits can show. */
  private static final int BITS_PER_FAILURE = 2_000_000;

  private static final double FAILURES_AFFORDED = 1.5;

  /** A floor makes an interval wide or open, and that must not excuse its code. */
  private static final double MOST_NOISE_DB = 0.1;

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
      execution.progress().report("Simulating candidates", trials.size(), candidates.size());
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
    return kept.noting(List.of(reason(trials.size(), best, alike.size())));
  }

  private static Note reason(int tried, Trial best, int alike) {
    if (alike == 1) {
      return Finding.CANDIDATE_BEST.of(tried);
    }
    return Double.isFinite(best.gapDb)
        ? Finding.CANDIDATES_ALIKE.of(tried, alike, Math.sqrt(2) * best.noiseDb)
        : Finding.CANDIDATES_UNMEASURED.of(tried);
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
    double fer = Math.max(request.targetFer(), Math.min(0.25, (double) length / BITS_PER_FAILURE));
    var curve = new SnrSearch.CurveOnly(new Budget((long) Math.ceil(FAILURES_AFFORDED / fer), 6));
    // Frames of another seed, so that the winner's luck does not flatter its later check.
    Settings settings =
        request.settings().withSeed(~request.settings().seed()).quickestOn(fit.link());
    return new SnrFinder(
            SnrSearch.forFer(fer).with(curve),
            fit.link(),
            length,
            fit.threshold().plusDb(50 / Math.sqrt(length)))
        .run(
            Simulation.of(matrix, fit.link(), settings)
                .measurements(execution.threads(), Progress.NONE),
            Progress.NONE);
  }
}
