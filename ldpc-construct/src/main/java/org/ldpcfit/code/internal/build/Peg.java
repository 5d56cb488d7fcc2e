package org.ldpcfit.code.internal.build;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.text.Require;

/**
 * Progressive edge growth (Hu, Eleftheriou and Arnold, 2005) that keeps the ensemble's threshold.
 *
 * <p>Density evolution assumes that a variable's degree says nothing about its checks. Textbook PEG
 * picks the least filled far check, which breaks that and ruins codes with mixed check degrees.
 * Here an edge first draws its check's degree in proportion to free sockets, and only then looks
 * for a far check of that degree.
 *
 * <pre>{@code
 * ParityCheckMatrix code = Peg.of(ensemble, 100_000).build(seed);
 * }</pre>
 */
public final class Peg {
  /** Beyond this crowding no search finds a graph without 4-cycles. */
  private static final double HOPELESS_CROWDING = 4;

  /** Up to this crowding, even the densest checks stay open to the densest variables. */
  private static final double EASY_CROWDING = 5;

  private final Ensemble ensemble;
  private final int length;
  private final boolean fourCyclesAllowed;

  private Peg(Ensemble ensemble, int length, boolean fourCyclesAllowed) {
    Require.between("the length", length, 2, ParityCheckMatrix.LARGEST_SIDE);
    Require.that(
        length * ensemble.edgesPerBit() < ParityCheckMatrix.MOST_EDGES,
        "length %d gives more than the %d edges that a matrix may have",
        length,
        ParityCheckMatrix.MOST_EDGES);
    this.ensemble = ensemble;
    this.length = length;
    this.fourCyclesAllowed = fourCyclesAllowed;
    double checks = length * (1 - ensemble.rate());
    int densest = ensemble.variableDegrees().largestDegree();
    if (densest > checks
        || ensemble.checkDegrees().largestDegree() > length
        || (!fourCyclesAllowed && densest * pathsPerEdge(ensemble) / checks > HOPELESS_CROWDING)) {
      throw tooShort();
    }
  }

  /** Builds matrices without 4-cycles; refuses a length that is too short for that. */
  public static Peg of(Ensemble ensemble, int length) {
    return new Peg(ensemble, length, false);
  }

  /** Accepts a 4-cycle wherever avoiding it would change the mix of degrees. */
  public static Peg allowingFourCycles(Ensemble ensemble, int length) {
    return new Peg(ensemble, length, true);
  }

  /**
   * The length from which 4-cycles can be avoided without leaving out edges between dense nodes.
   */
  public static int comfortableLength(Ensemble ensemble) {
    double densestPair =
        (double) ensemble.variableDegrees().largestDegree()
            * ensemble.checkDegrees().largestDegree();
    double forAverageCheck = ensemble.variableDegrees().largestDegree() / (1 - ensemble.rate());
    return (int)
        Math.ceil(
            pathsPerEdge(ensemble)
                * Math.max(forAverageCheck, densestPair / ensemble.edgesPerBit() / EASY_CROWDING));
  }

  /** The edges that a matrix of this length has if none is left out. */
  public static int plannedEdges(Ensemble ensemble, int length) {
    return Arrays.stream(new DegreeSequence(ensemble, length).variables).sum();
  }

  /** The checks that one edge puts a single variable away. */
  private static double pathsPerEdge(Ensemble ensemble) {
    return Math.max(
        1, ensemble.variableDegrees().branching() * ensemble.checkDegrees().branching());
  }

  public ParityCheckMatrix build(long seed) {
    return build(seed, Progress.NONE);
  }

  public ParityCheckMatrix build(long seed, Progress progress) {
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    var degrees = new DegreeSequence(ensemble, length);
    if (Arrays.stream(degrees.checks).anyMatch(degree -> degree < 1)) {
      throw tooShort();
    }
    var graph = new GrowingGraph(degrees);
    var placer = new EdgePlacer(graph, Sockets.byClass(degrees, random), random, fourCyclesAllowed);
    // Sparse variables go first, while long cycles are to be had. The rest go densest first, while
    // there is room to avoid 4-cycles.
    int sparse = (int) Arrays.stream(degrees.variables).filter(GrowingGraph::isSparse).count();
    for (int done = 0; done < length; done++) {
      if (!placer.place(done < sparse ? done : length - 1 - (done - sparse))) {
        throw tooShort();
      }
      if (done % 1024 == 0) {
        progress.report("Growing the graph", done, length);
      }
    }
    return graph.toMatrix(random);
  }

  private BadInputException tooShort() {
    return new BadInputException(
        "length %d is too short for variable degrees up to %d and check degrees up to %d%s; use"
            + " about %d or more, or design for this length",
        length,
        ensemble.variableDegrees().largestDegree(),
        ensemble.checkDegrees().largestDegree(),
        fourCyclesAllowed ? "" : " without 4-cycles",
        Math.max(comfortableLength(ensemble), length + length / 2));
  }
}
