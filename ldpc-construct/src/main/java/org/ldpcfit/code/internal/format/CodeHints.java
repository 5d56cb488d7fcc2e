package org.ldpcfit.code.internal.format;

import java.util.OptionalInt;

/**
 * What a code file may not say of itself.
 *
 * @param transposed whether it has rows and columns exchanged
 * @param lifting the size of the blocks of a bare table of shifts
 * @param rowLists whether each line lists the columns of one check
 * @param protograph whether its entries count edges; see {@link Protographs}
 * @param punctured further columns that are not sent, from 1, such as {@code 1-128,200}
 */
public record CodeHints(
    boolean transposed,
    OptionalInt lifting,
    boolean rowLists,
    boolean protograph,
    String punctured) {
  public static final CodeHints NONE = new CodeHints(false, OptionalInt.empty(), false);

  public CodeHints(boolean transposed, OptionalInt lifting, boolean rowLists) {
    this(transposed, lifting, rowLists, false, "");
  }
}
