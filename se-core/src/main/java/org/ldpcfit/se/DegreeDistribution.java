package org.ldpcfit.se;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/** The fraction of edges that meet nodes of each degree: λ for variables, ρ for checks. */
public record DegreeDistribution(SortedMap<Integer, Double> edgeFractions) {
  /** Printed tables are rounded, so their sums miss 1 by up to this much. */
  private static final double SUM_TOLERANCE = 2e-3;

  private static final int LARGEST_DEGREE = 10_000_000;

  public DegreeDistribution {
    double sum = 0;
    for (var entry : edgeFractions.entrySet()) {
      Require.between("a degree", entry.getKey(), 1, LARGEST_DEGREE);
      Require.between(
          "the fraction of degree " + entry.getKey(), entry.getValue(), 0, 1 + SUM_TOLERANCE);
      sum += entry.getValue();
    }
    Require.that(
        Math.abs(sum - 1) <= SUM_TOLERANCE,
        "the fractions must sum to 1, not %s",
        Text.number(sum));
    // Fractions that already sum to 1 keep their digits.
    double scale = Math.abs(sum - 1) < 1e-12 ? 1 : sum;
    SortedMap<Integer, Double> used = new TreeMap<>(edgeFractions);
    used.values().removeIf(fraction -> fraction == 0);
    used.replaceAll((degree, fraction) -> fraction / scale);
    edgeFractions = Collections.unmodifiableSortedMap(used);
  }

  public static DegreeDistribution of(Map<Integer, Double> edgeFractions) {
    return new DegreeDistribution(new TreeMap<>(edgeFractions));
  }

  /** The distribution of nodes with these degrees. Nodes without edges do not count. */
  public static DegreeDistribution ofNodes(IntStream degrees) {
    SortedMap<Integer, Double> edges = new TreeMap<>();
    degrees
        .filter(degree -> degree > 0)
        .forEach(degree -> edges.merge(degree, (double) degree, Double::sum));
    double total = edges.values().stream().mapToDouble(count -> count).sum();
    edges.replaceAll((degree, count) -> count / total);
    return new DegreeDistribution(edges);
  }

  /**
   * Reads {@code degree:fraction} pairs such as {@code 2:0.3,3:0.7}, or the same as the polynomial
   * {@code 0.3x + 0.7x^2}.
   */
  public static DegreeDistribution parse(String text) {
    String pairs = text.toLowerCase(Locale.ROOT).contains("x") ? Polynomial.asPairs(text) : text;
    SortedMap<Integer, Double> fractions = new TreeMap<>();
    for (String pair :
        pairs.replaceAll("[{}]", "").replaceAll("\\s*:\\s*", ":").strip().split("[,;\\s]+", -1)) {
      Require.that(
          pair.matches("\\d{1,8}:-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?"),
          "'%s' is not degree:fraction; write for example 2:0.3,3:0.7, or 0.3x + 0.7x^2",
          pair);
      int colon = pair.indexOf(':');
      int degree = Integer.parseInt(pair.substring(0, colon));
      Require.that(
          fractions.put(degree, Double.valueOf(pair.substring(colon + 1))) == null,
          "degree %d is given twice",
          degree);
    }
    return new DegreeDistribution(fractions);
  }

  public double fraction(int degree) {
    return edgeFractions.getOrDefault(degree, 0.0);
  }

  /** The fraction of nodes that have this degree. */
  public double nodeFraction(int degree) {
    return fraction(degree) / degree * meanDegree();
  }

  public int largestDegree() {
    return edgeFractions.lastKey();
  }

  /** Edges per node. */
  public double meanDegree() {
    return 1 / sum(degree -> 1.0 / degree);
  }

  /** λ'(1) or ρ'(1): how many other edges an edge meets at its node, on average. */
  public double branching() {
    return sum(degree -> degree - 1);
  }

  /** With this share of all edges moved to one degree. */
  public DegreeDistribution movedTo(int degree, double share) {
    SortedMap<Integer, Double> moved = new TreeMap<>(edgeFractions);
    moved.replaceAll((any, fraction) -> fraction * (1 - share));
    moved.merge(degree, share, Double::sum);
    return new DegreeDistribution(moved);
  }

  private double sum(IntToDoubleFunction term) {
    return edgeFractions.entrySet().stream()
        .mapToDouble(entry -> entry.getValue() * term.applyAsDouble(entry.getKey()))
        .sum();
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return edgeFractions.entrySet().stream()
        .map(entry -> entry.getKey() + ":" + Text.number(Math.round(entry.getValue() * 1e6) / 1e6))
        .collect(Collectors.joining(","));
  }
}
