package org.ldpcfit.code.internal.inspect;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.build.PairCodewords;
import org.ldpcfit.code.internal.matrix.Adjacency;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;

/**
 * What makes a matrix's error floor: its light codewords and small trapping sets. They come from a
 * search, not a proof, so lighter and worse ones may exist.
 *
 * @param lightestCodeword empty if no search found a light one
 * @param worstSets the most harmful first. A quasi-cyclic code has Z copies of each
 */
public record WeakSpots(Optional<TrappingSet> lightestCodeword, List<TrappingSet> worstSets) {
  private static final int LISTED = 5;

  /** The edges that the searches from all columns may follow together, in each step. */
  private static final int EFFORT = 20_000_000;

  private static final int LEAST_REACH = 100;
  private static final int MOST_REACH = 20_000;

  /**
   * With few columns to start from, there is time for sets of this strength; with many, for the
   * less.
   */
  private static final int STRONGEST = 50;

  private static final int STRONGEST_OF_MANY = 18;
  private static final int MANY = 20_000;
  private static final int PIECES = 8;

  public WeakSpots {
    worstSets = List.copyOf(worstSets);
  }

  public static WeakSpots of(ParityCheckMatrix matrix, Encoder encoder) {
    CoreGraph graph = CoreGraph.of(matrix);
    List<TrappingSet> sets = search(graph);
    return new WeakSpots(
        LightCodewords.lightest(
            matrix,
            encoder,
            Stream.concat(
                sets.stream().filter(set -> set.unsatisfiedChecks() == 0),
                new PairCodewords(graph).find())),
        sets.stream().filter(set -> set.unsatisfiedChecks() > 0).limit(LISTED).toList());
  }

  /** The distinct sets that grow from each sparse column, the worst first. */
  public static List<TrappingSet> search(CoreGraph graph) {
    int copies = graph.copies();
    int[] roots = graph.sparseColumns().filter(column -> column % copies == 0).toArray();
    Adjacency sparseRows = graph.sparseRows();
    int strongest = (int) (graph.growth() * (roots.length > MANY ? STRONGEST_OF_MANY : STRONGEST));
    return IntStream.range(0, PIECES)
        .parallel()
        .boxed()
        .flatMap(
            piece -> {
              var search =
                  new SetSearch(
                      graph.columns, graph.dragged, sparseRows, reach(roots.length), strongest);
              return IntStream.range(0, roots.length)
                  .filter(i -> i % PIECES == piece)
                  .mapToObj(
                      i -> notable(search.from(roots[i]).stream().map(graph::closed).toList()))
                  .flatMap(List::stream)
                  .toList()
                  .stream();
            })
        .toList()
        .stream()
        .distinct()
        .sorted(TrappingSet.WORST_FIRST)
        .toList();
  }

  /** Of the sets that grew from one column: the worst, and any codeword. */
  private static List<TrappingSet> notable(List<TrappingSet> chain) {
    return Stream.concat(
            chain.stream().min(TrappingSet.WORST_FIRST).stream(),
            chain.stream().filter(set -> set.unsatisfiedChecks() == 0))
        .toList();
  }

  private static int reach(int roots) {
    return Math.max(LEAST_REACH, Math.min(MOST_REACH, EFFORT / Math.max(1, roots)));
  }
}
