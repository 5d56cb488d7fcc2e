package org.ldpcfit.code.internal.build;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;

/** A Tanner graph under construction, with room for each node's final degree. */
public final class GrowingGraph {
  /** Small stopping sets consist of variables up to this degree, so they get the longest cycles. */
  public static final int LARGEST_SPARSE_DEGREE = 4;

  /** This many entries can be read from any record. */
  static final int SPARE = 8;

  final Side variables;
  final Side checks;

  /** From check to check across sparse variables. Searches on these touch a tenth of the memory. */
  final Side acrossDegreeTwo;

  final Side acrossOtherSparse;

  private final int[] markOfVariable;
  private int mark;

  /** Each node's record is its neighbour count and then its neighbours: one fetch from memory. */
  static final class Side {
    final int[] start;
    final int[] records;

    Side(int[] degrees) {
      start = new int[degrees.length + 1];
      for (int node = 0; node < degrees.length; node++) {
        start[node + 1] = start[node] + 1 + degrees[node];
      }
      records = new int[start[degrees.length] + SPARE];
    }

    int size() {
      return start.length - 1;
    }

    int finalDegree(int node) {
      return start[node + 1] - start[node] - 1;
    }

    int degree(int node) {
      return records[start[node]];
    }

    int neighbour(int node, int index) {
      return records[start[node] + 1 + index];
    }

    boolean contains(int node, int neighbour) {
      return IntStream.range(0, degree(node))
          .anyMatch(index -> neighbour(node, index) == neighbour);
    }

    private void add(int node, int neighbour) {
      records[start[node] + ++records[start[node]]] = neighbour;
    }

    private void remove(int node, int neighbour) {
      int at = start[node] + 1;
      while (records[at] != neighbour) {
        at++;
      }
      records[at] = records[start[node] + records[start[node]]--];
    }
  }

  GrowingGraph(DegreeSequence degrees) {
    variables = new Side(degrees.variables);
    checks = new Side(degrees.checks);
    int linksPerEdge =
        Arrays.stream(degrees.variables).filter(GrowingGraph::isSparse).max().orElse(1) - 1;
    acrossDegreeTwo = new Side(degrees.checks);
    acrossOtherSparse =
        new Side(Arrays.stream(degrees.checks).map(degree -> degree * linksPerEdge).toArray());
    markOfVariable = new int[degrees.variables.length];
  }

  static boolean isSparse(int degree) {
    return degree <= LARGEST_SPARSE_DEGREE;
  }

  private Side shortcuts(int variable) {
    return variables.finalDegree(variable) == 2 ? acrossDegreeTwo : acrossOtherSparse;
  }

  void connect(int variable, int check) {
    for (int i = 0;
        isSparse(variables.finalDegree(variable)) && i < variables.degree(variable);
        i++) {
      shortcuts(variable).add(check, variables.neighbour(variable, i));
      shortcuts(variable).add(variables.neighbour(variable, i), check);
    }
    variables.add(variable, check);
    checks.add(check, variable);
  }

  void disconnect(int variable, int check) {
    variables.remove(variable, check);
    checks.remove(check, variable);
    for (int i = 0;
        isSparse(variables.finalDegree(variable)) && i < variables.degree(variable);
        i++) {
      shortcuts(variable).remove(check, variables.neighbour(variable, i));
      shortcuts(variable).remove(variables.neighbour(variable, i), check);
    }
  }

  /** Marks the variable and all that share a check with it, and no others. */
  void markAround(int variable) {
    mark++;
    for (int i = 0; i < variables.degree(variable); i++) {
      alsoMark(variables.neighbour(variable, i));
    }
  }

  void alsoMark(int check) {
    int first = checks.start[check] + 1;
    for (int at = first, end = first + checks.degree(check); at < end; at++) {
      markOfVariable[checks.records[at]] = mark;
    }
  }

  boolean isMarked(int variable) {
    return markOfVariable[variable] == mark;
  }

  /** Counts the check's marked variables, up to {@code most}. Each would close a 4-cycle. */
  int markedAt(int check, int most) {
    int first = checks.start[check] + 1;
    int count = 0;
    for (int at = first + checks.degree(check) - 1; at >= first && count < most; at--) {
      count += markOfVariable[checks.records[at]] == mark ? 1 : 0;
    }
    return count;
  }

  /** Shuffles the columns, so that any run of code bits has the same mix of degrees. */
  ParityCheckMatrix toMatrix(UniformRandomProvider random) {
    int[] columnOf = ArraySampler.shuffle(random, IntStream.range(0, variables.size()).toArray());
    int[] rows = new int[IntStream.range(0, variables.size()).map(variables::degree).sum()];
    int[] columns = new int[rows.length];
    int edge = 0;
    for (int variable = 0; variable < variables.size(); variable++) {
      for (int i = 0; i < variables.degree(variable); i++, edge++) {
        rows[edge] = variables.neighbour(variable, i);
        columns[edge] = columnOf[variable];
      }
    }
    return ParityCheckMatrix.of(checks.size(), variables.size(), rows, columns);
  }
}
