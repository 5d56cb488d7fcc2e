package org.ldpcfit.code.internal.format;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a code file may not say of itself.
 *
 * @param lifting the size of the blocks of a bare table of shifts
 * @param shifts how a table's shifts are brought under that size
 * @param rowLists whether each line lists the columns of one check
 * @param protograph whether its entries count edges; see {@link Protographs}
 * @param punctured further columns that are not sent, from 1, such as {@code 1-128,200}
 */
public record CodeHints(
    Orientation orientation,
    OptionalInt lifting,
    Optional<ShiftRule> shifts,
    boolean rowLists,
    boolean protograph,
    String punctured) {
  public static final CodeHints NONE = of(Orientation.UNSTATED);

  /** Whether a file's rows are the checks. If that is unstated, they must be the shorter side. */
  public enum Orientation {
    UNSTATED,
    AS_STORED,
    TRANSPOSED
  }

  public static CodeHints of(Orientation orientation) {
    return new CodeHints(orientation, OptionalInt.empty(), Optional.empty(), false, false, "");
  }

  boolean transposed() {
    return orientation == Orientation.TRANSPOSED;
  }
}
