package org.ldpcfit.receiver.internal.decode;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.receiver.internal.kernel.CheckKernels;

/**
 * A Tanner graph laid out for SIMD within one frame: checks of like degree side by side, edge by
 * edge. Short checks are filled up with one extra variable that is certain to be 0.
 */
final class CheckGroups {
  private static final int WIDTH = CheckKernels.LANES;

  final int variableCount;
  final int[] start;
  final int[] variables;

  CheckGroups(ParityCheckMatrix code, int[][] positions, int variableCount) {
    this.variableCount = variableCount;
    List<int[]> sorted =
        Arrays.stream(positions)
            .flatMap(
                word ->
                    IntStream.range(0, code.rowCount())
                        .mapToObj(
                            row ->
                                Arrays.stream(code.row(row)).map(column -> word[column]).toArray()))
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

  int largestGroup() {
    return start[start.length - 1] - start[start.length - 2];
  }
}
