package org.ldpcfit.code.format;

import java.util.OptionalInt;

/**
 * What a code file may not say of itself.
 *
 * @param transposed whether it has rows and columns exchanged
 * @param lifting the size of the blocks of a bare table of shifts
 * @param rowLists whether each line lists the columns of one check
 */
public record CodeHints(boolean transposed, OptionalInt lifting, boolean rowLists) {
  public static final CodeHints NONE = new CodeHints(false, OptionalInt.empty(), false);
}
