package org.ldpcfit.code.internal.inspect;

import java.util.Comparator;
import java.util.List;

/**
 * Some code bits that a decoder may leave wrong together. With a bits and b checks that an odd
 * number of them meet, it is an (a, b) trapping set (Richardson, 2003). With b = 0 it is a
 * codeword.
 *
 * @param columns in rising order
 */
public record TrappingSet(List<Integer> columns, int unsatisfiedChecks) {
  /** An unsatisfied check does about as much for the decoder as this many more bits. */
  static final int BITS_PER_CHECK = 5;

  static final Comparator<TrappingSet> WORST_FIRST =
      Comparator.comparingInt(TrappingSet::strength)
          .thenComparingInt(TrappingSet::unsatisfiedChecks)
          .thenComparing(set -> set.columns.get(0));

  public TrappingSet {
    columns = List.copyOf(columns);
  }

  public int size() {
    return columns.size();
  }

  /** How hard it is for noise to make the decoder end here. */
  public int strength() {
    return size() + BITS_PER_CHECK * unsatisfiedChecks;
  }

  @Override
  public String toString() {
    return "(" + size() + ", " + unsatisfiedChecks + ")";
  }
}
