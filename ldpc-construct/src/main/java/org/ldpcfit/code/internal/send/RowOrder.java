package org.ldpcfit.code.internal.send;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;

/**
 * An order in which a decoder may take the block rows of a quasi-cyclic code. With small blocks it
 * would rather take groups of the sparsest checks first, which the last two orders do not allow.
 */
public enum RowOrder {
  STORED,
  SPARSEST_FIRST,
  TOP_DOWN,
  REVERSED;

  boolean needsBlockRows() {
    return this == TOP_DOWN || this == REVERSED;
  }

  void sort(int[][] shifts) {
    if (this == SPARSEST_FIRST) {
      Arrays.sort(
          shifts,
          Comparator.comparingLong(row -> Arrays.stream(row).filter(shift -> shift >= 0).count()));
    } else if (this == REVERSED) {
      Collections.reverse(Arrays.asList(shifts));
    }
  }
}
