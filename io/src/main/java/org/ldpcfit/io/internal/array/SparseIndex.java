package org.ldpcfit.io.internal.array;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.se.internal.text.Require;

/** Where the stored entries of a sparse matrix lie, as MATLAB and SciPy say it. */
final class SparseIndex {
  static final String DAMAGED = "its sparse matrix is damaged; save it again";

  private SparseIndex() {}

  /**
   * Takes the stored entries in their order, and passes on their positions. {@code fast} holds each
   * one's index along the first of the two {@code sides}, which runs fastest.
   */
  static StoredArray.Sink placing(int[] fast, int[] slow, List<Long> sides, StoredArray.Sink sink) {
    return (at, imaginary, value) -> {
      Require.that(at < Math.min(fast.length, slow.length), DAMAGED);
      requireInside(fast[(int) at], sides.get(0));
      requireInside(slow[(int) at], sides.get(1));
      sink.add(slow[(int) at] * sides.get(0) + fast[(int) at], imaginary, value);
    };
  }

  static void requireInside(long index, long side) {
    Require.that(index >= 0 && index < side, "its sparse matrix has an entry outside its shape");
  }

  /** The row or column of each of {@code count} entries, from where each one's entries start. */
  static int[] owners(int[] starts, int count) {
    Require.that(
        starts.length > 0
            && starts[0] == 0
            && starts[starts.length - 1] == count
            && IntStream.range(1, starts.length).allMatch(i -> starts[i] >= starts[i - 1]),
        DAMAGED);
    int[] owners = new int[count];
    for (int owner = 0; owner + 1 < starts.length; owner++) {
      Arrays.fill(owners, starts[owner], starts[owner + 1], owner);
    }
    return owners;
  }
}
