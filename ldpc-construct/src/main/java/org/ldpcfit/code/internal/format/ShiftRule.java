package org.ldpcfit.code.internal.format;

import java.util.OptionalInt;
import org.ldpcfit.se.internal.text.Require;

/**
 * How the shifts of a table are brought under a smaller Z.
 *
 * @param scaledFrom the Z that the table is for, if its shifts scale; else they are taken modulo Z
 */
public record ShiftRule(OptionalInt scaledFrom) {
  private static final String SCALED = "scaled:";

  /** From {@code modulo} or {@code scaled:96}. */
  public static ShiftRule parse(String text) {
    Require.that(
        text.matches("modulo|" + SCALED + "[1-9]\\d{0,6}"),
        "'%s' is neither modulo nor scaled:Z0, where Z0 is the table's own block size, as in"
            + " scaled:96",
        text);
    return new ShiftRule(
        text.startsWith(SCALED)
            ? OptionalInt.of(Integer.parseInt(text.substring(SCALED.length())))
            : OptionalInt.empty());
  }

  long apply(long shift, int lifting) {
    if (scaledFrom.isEmpty()) {
      return shift % lifting;
    }
    Require.that(
        shift < scaledFrom.getAsInt(),
        "it has the shift %d, so it is no table for Z = %d",
        shift,
        scaledFrom.getAsInt());
    return shift * lifting / scaledFrom.getAsInt();
  }
}
