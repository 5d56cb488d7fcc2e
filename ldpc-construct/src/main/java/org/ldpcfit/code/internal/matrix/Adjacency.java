package org.ldpcfit.code.internal.matrix;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ldpcfit.se.DegreeDistribution;

/** One side of a Tanner graph: node i's neighbours are {@code targets[start[i]..start[i + 1])}. */
public final class Adjacency implements Serializable {
  private static final long serialVersionUID = 1;

  public final int[] start;
  public final int[] targets;

  private Adjacency(int[] start, int[] targets) {
    this.start = start;
    this.targets = targets;
  }

  /** A stable counting sort of the edges by their source. */
  public static Adjacency of(int size, int[] sources, int[] ends) {
    int[] start = new int[size + 1];
    for (int source : sources) {
      start[source + 1]++;
    }
    Arrays.parallelPrefix(start, Integer::sum);
    int[] next = start.clone();
    int[] targets = new int[ends.length];
    for (int e = 0; e < ends.length; e++) {
      targets[next[sources[e]]++] = ends[e];
    }
    return new Adjacency(start, targets);
  }

  /** The other side, with every list in rising order. */
  public Adjacency transposed(int otherSize) {
    return of(otherSize, targets, owners());
  }

  /** The node that each edge belongs to. */
  public int[] owners() {
    int[] owners = new int[targets.length];
    for (int node = 0; node < size(); node++) {
      Arrays.fill(owners, start[node], start[node + 1], node);
    }
    return owners;
  }

  public int size() {
    return start.length - 1;
  }

  public int degree(int node) {
    return start[node + 1] - start[node];
  }

  public int[] of(int node) {
    return Arrays.copyOfRange(targets, start[node], start[node + 1]);
  }

  /** Only for a graph under repair; its lists are then no longer in order. */
  public void replace(int node, int neighbour, int other) {
    for (int e = start[node]; e < start[node + 1]; e++) {
      targets[e] = targets[e] == neighbour ? other : targets[e];
    }
  }

  public int parity(int node, byte[] bits) {
    int parity = 0;
    for (int e = start[node]; e < start[node + 1]; e++) {
      parity ^= bits[targets[e]];
    }
    return parity;
  }

  public DegreeDistribution degrees() {
    return DegreeDistribution.ofNodes(IntStream.range(0, size()).map(this::degree));
  }
}
