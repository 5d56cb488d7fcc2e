package org.ldpcfit.code.internal.send;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;

/** An order in which a decoder may take the block rows of a quasi-cyclic code. */
public enum RowOrder {
  STORED,
  SPARSEST_FIRST,
  REVERSED;

  void sort(int[][] shifts) {
    switch (this) {
      case STORED -> {}
      case SPARSEST_FIRST ->
          Arrays.sort(
              shifts,
              Comparator.comparingLong(
                  row -> Arrays.stream(row).filter(shift -> shift >= 0).count()));
      case REVERSED -> Collections.reverse(Arrays.asList(shifts));
    }
  }
}
