package org.ldpcfit.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;

/** The steps of the hand-over tutorial, and nothing else: rotations and XORs of blocks. */
final class RotatingEncoder {
  private final QuasiCyclicCode code;
  private final int size;
  private final Map<Integer, byte[]> known = new HashMap<>();

  RotatingEncoder(QuasiCyclicCode code) {
    this.code = code;
    size = code.lifting();
  }

  byte[] encode(byte[] message) {
    for (int column = 0; column < message.length / size; column++) {
      known.put(column, Arrays.copyOfRange(message, column * size, (column + 1) * size));
    }
    substitute();
    solve(
        IntStream.range(0, code.baseRows())
            .filter(row -> unknown(row).count() > 0 && unknown(row).noneMatch(this::hasOneBlock))
            .toArray());
    substitute();
    byte[] word = new byte[code.baseColumns() * size];
    known.forEach((column, block) -> System.arraycopy(block, 0, word, column * size, size));
    return word;
  }

  private void substitute() {
    for (int pass = 0; pass < code.baseRows(); pass++) {
      IntStream.range(0, code.baseRows())
          .filter(row -> unknown(row).count() == 1)
          .forEach(this::solve);
    }
  }

  /** In the sum of these rows, equal unknown terms cancel, and just one must be left. */
  private void solve(int... rows) {
    byte[] sum = new byte[size];
    Set<List<Integer>> terms = new HashSet<>();
    for (int row : rows) {
      for (int column : code.blocks(row)) {
        int shift = code.shift(row, column);
        if (known.containsKey(column)) {
          IntStream.range(0, size).forEach(i -> sum[i] ^= known.get(column)[(i + shift) % size]);
        } else if (!terms.add(List.of(column, shift))) {
          terms.remove(List.of(column, shift));
        }
      }
    }
    assertThat(terms).hasSize(1);
    List<Integer> left = terms.iterator().next();
    byte[] block = new byte[size];
    IntStream.range(0, size).forEach(i -> block[(i + left.get(1)) % size] = sum[i]);
    known.put(left.get(0), block);
  }

  private IntStream unknown(int row) {
    return Arrays.stream(code.blocks(row)).filter(column -> !known.containsKey(column));
  }

  private boolean hasOneBlock(int column) {
    return IntStream.range(0, code.baseRows()).filter(row -> code.shift(row, column) >= 0).count()
        == 1;
  }
}
