package org.ldpcfit.receiver.internal.decode;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.receiver.internal.kernel.Kernels;

/**
 * A Tanner graph laid out for SIMD within one frame: checks of like degree side by side, edge by
 * edge. Short checks are filled up with one extra variable that is certain to be 0.
 */
public final class CheckGroups {
  private static final int WIDTH = Kernels.CHECKS_PER_GROUP;

  final int variableCount;
  final int[] start;
  final int[] variables;

  public CheckGroups(List<int[]> checks, int variableCount) {
    this.variableCount = variableCount;
    List<int[]> sorted =
        checks.stream()
            .filter(check -> check.length > 0)
            .sorted(Comparator.comparingInt(check -> check.length))
            .toList();
    start = new int[(sorted.size() + WIDTH - 1) / WIDTH + 1];
    for (int group = 1; group < start.length; group++) {
      start[group] =
          start[group - 1] + WIDTH * sorted.get(Math.min(sorted.size(), group * WIDTH) - 1).length;
    }
    variables = new int[start[start.length - 1]];
    Arrays.fill(variables, variableCount);
    for (int i = 0; i < sorted.size(); i++) {
      int[] check = sorted.get(i);
      for (int edge = 0; edge < check.length; edge++) {
        variables[start[i / WIDTH] + edge * WIDTH + i % WIDTH] = check[edge];
      }
    }
  }

  public static CheckGroups of(ParityCheckMatrix code) {
    return new CheckGroups(
        IntStream.range(0, code.rowCount()).mapToObj(code::row).toList(), code.columnCount());
  }

  int largestGroup() {
    return start[start.length - 1] - start[start.length - 2];
  }
}
