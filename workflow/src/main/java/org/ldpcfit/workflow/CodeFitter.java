package org.ldpcfit.workflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.Peg;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.Designer;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.ChannelMatrix;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.Require;

/**
 * Fits a design to a block length. A finite graph cannot carry the degrees or the degree-2
 * variables of an asymptotic design, and theory says only roughly how far to hold back. So a few
 * candidates are designed, built and raced, and the first to decode as the SNR rises is kept.
 */
public final class CodeFitter {
  private static final int SHORTEST = 100;

  /** The candidates' largest variable degrees, as multiples of the fourth root of the length. */
  private static final double[] DEGREE_SCALES = {2.25, 1.5, 1};

  private static final double CHECK_TO_VARIABLE = 4;
  private static final int MOST_ROUNDS = 40;

  /** Above this many antennas the race uses the fast operator, which then behaves alike. */
  private static final int MOST_DENSE_ANTENNAS = 1000;

  private final int length;
  private final Settings settings;
  private final int threads;
  private final Progress progress;

  /** A design, and the matrix that {@link Peg} builds from it with the settings' seed. */
  public record Code(Design design, ParityCheckMatrix matrix) {}

  public CodeFitter(int length, Settings settings, int threads, Progress progress) {
    Require.between("the length", length, SHORTEST, ParityCheckMatrix.LARGEST_SIDE);
    this.length = length;
    this.settings = settings;
    this.threads = threads;
    this.progress = progress;
  }

  /**
   * {@code request} is {@code forRate} or {@code forSnr}; the designer's limits stay upper bounds.
   */
  public Code fit(Designer designer, Function<Designer, Design> request) {
    DesignLimits limits =
        designer
            .limits()
            .withStabilityShare(Math.min(designer.limits().stabilityShare(), stabilityShare()));
    Set<DesignLimits> tried = new HashSet<>();
    List<Code> candidates = new ArrayList<>();
    RuntimeException obstacle = new IllegalStateException();
    // Beyond the listed scales, degrees keep shrinking until something can be built.
    for (int i = 0;
        i < DEGREE_SCALES.length || (candidates.isEmpty() && i < 2 * DEGREE_SCALES.length);
        i++) {
      double degree =
          Math.pow(length, 0.25)
              * (i < DEGREE_SCALES.length
                  ? DEGREE_SCALES[i]
                  : Math.pow(0.6, i + 1 - DEGREE_SCALES.length));
      try {
        Design design = design(designer, request, limits, degree, tried);
        if (design != null) {
          candidates.add(
              new Code(design, Peg.of(design.ensemble(), length).build(settings.seed(), progress)));
        }
      } catch (BadInputException | InfeasibleException unfit) {
        obstacle = i == 0 || unfit instanceof BadInputException ? unfit : obstacle;
      }
    }
    if (candidates.isEmpty()) {
      throw obstacle;
    }
    return candidates.size() == 1 ? candidates.get(0) : race(candidates);
  }

  /**
   * Degree-2 paths grow by μ a step, so PEG keeps their cycles longer than about ln n/ln μ. This
   * share makes such a codeword, times their number, about e⁻⁵ as likely as at the stability bound.
   */
  private double stabilityShare() {
    return Math.log(length) / (Math.log(length) + 5);
  }

  /**
   * High rates need dense checks, so that cap doubles until a design exists. Null if nothing is
   * new.
   */
  private static @Nullable Design design(
      Designer designer,
      Function<Designer, Design> request,
      DesignLimits limits,
      double degree,
      Set<DesignLimits> tried) {
    int variable = (int) Math.max(3, Math.min(limits.maxVariableDegree(), Math.round(degree)));
    for (long check = Math.max(10, Math.round(CHECK_TO_VARIABLE * degree)); ; check *= 2) {
      DesignLimits capped =
          limits.withDegrees(variable, (int) Math.min(limits.maxCheckDegree(), check));
      try {
        Design design = request.apply(designer.within(capped));
        double checksNeeded = Math.min(variable, 5) / (1 - design.ensemble().rate());
        if (check >= Math.min(limits.maxCheckDegree(), checksNeeded)) {
          return tried.add(capped) ? design : null;
        }
      } catch (InfeasibleException tooSparse) {
        if (check >= limits.maxCheckDegree()) {
          throw tooSparse;
        }
      }
    }
  }

  private record Heat(Code code, boolean passed, double fer, double iterations) {}

  private Code race(List<Code> candidates) {
    long frames = Math.max(4, Math.min(1500, 2_000_000 / length));
    var budget = new Budget(frames, Math.max(1, frames / 100));
    double stepDb = Math.min(0.25, 25 / Math.sqrt(length));
    double gapDb =
        candidates.stream().mapToDouble(code -> code.design.worst().gapDb()).min().orElseThrow()
            + 2 * stepDb;
    Map<Code, List<Simulation>> entries = new LinkedHashMap<>();
    candidates.forEach(
        code ->
            entries.put(
                code,
                code.design.fits().stream().map(fit -> simulation(code, fit.link())).toList()));
    for (int round = 1; ; round++) {
      progress.report("Racing candidates", round, MOST_ROUNDS);
      double gap = gapDb + (round - 1) * stepDb;
      Heat best =
          entries.entrySet().stream()
              .map(entry -> heat(entry.getKey(), entry.getValue(), gap, budget, candidates.get(0)))
              .min(Comparator.comparingDouble(Heat::fer).thenComparingDouble(Heat::iterations))
              .orElseThrow();
      if (best.passed || round == MOST_ROUNDS) {
        return best.code;
      }
    }
  }

  /**
   * Races on frames of another seed, so that the winner's luck does not flatter its later check.
   */
  private Simulation simulation(Code code, Link link) {
    boolean large =
        link.channel().transmitAntennas() > MOST_DENSE_ANTENNAS
            && !(link.channel() instanceof ChannelMatrix);
    return Simulation.of(
        code.matrix,
        link,
        settings.withSeed(~settings.seed()).with(large ? Operator.FAST : settings.operator()));
  }

  /** All candidates meet the same SNRs, and with them the same channels and noise. */
  private Heat heat(
      Code code, List<Simulation> simulations, double gapDb, Budget budget, Code pacer) {
    double fer = 0;
    double iterations = 0;
    boolean passed = true;
    for (int i = 0; i < simulations.size(); i++) {
      Simulation simulation = simulations.get(i);
      boolean sameRate =
          Math.abs(code.design.ensemble().rate() - pacer.design.ensemble().rate()) < 1e-3;
      Snr limit = (sameRate ? pacer : code).design.fits().get(i).limit();
      ErrorCount count =
          simulation
              .onThreads(threads)
              .extend(
                  ErrorCount.startingAt(0, limit.plusDb(gapDb), simulation.encoder().dimension()),
                  budget,
                  any -> {});
      fer = Math.max(fer, count.fer());
      iterations += count.meanIterations();
      passed &= count.frameErrors() < budget.frameErrors();
    }
    return new Heat(code, passed, fer, iterations);
  }
}
