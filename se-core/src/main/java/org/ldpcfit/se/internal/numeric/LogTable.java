package org.ldpcfit.se.internal.numeric;

import java.util.function.DoubleUnaryOperator;

/**
 * A smooth function of a positive number, as 64 straight pieces an octave. The piece is read off
 * the number's own bits, so a look-up takes no logarithm.
 */
public final class LogTable {
  private static final int PIECE_SHIFT = 46;

  private final int firstPiece;
  private final int pieces;

  /** Each piece's intercept and slope. */
  private final double[] lines;

  /** Outside 2^lowestOctave to 2^highestOctave, the function is taken to be constant. */
  public LogTable(int lowestOctave, int highestOctave, DoubleUnaryOperator function) {
    firstPiece = piece(Math.scalb(1.0, lowestOctave)) - 1;
    pieces = piece(Math.scalb(1.0, highestOctave)) - firstPiece + 1;
    lines = new double[2 * pieces];
    double before = function.applyAsDouble(start(1));
    lines[0] = before;
    for (int i = 1; i < pieces - 1; i++) {
      double after = function.applyAsDouble(start(i + 1));
      lines[2 * i + 1] = (after - before) / (start(i + 1) - start(i));
      lines[2 * i] = before - lines[2 * i + 1] * start(i);
      before = after;
    }
    lines[2 * pieces - 2] = before;
  }

  public double at(double x) {
    int i = 2 * Math.max(0, Math.min(pieces - 1, piece(x) - firstPiece));
    return lines[i] + lines[i + 1] * x;
  }

  /** The same function for the hottest loops, where its 4 MB are worth a third less time. */
  public Unbounded unbounded() {
    double[] all = new double[Unbounded.ENTRIES];
    for (int at = 0; at < all.length; at += 2) {
      boolean negative = at >= all.length / 2;
      int own = negative ? 0 : 2 * Math.max(0, Math.min(pieces - 1, at / 2 - firstPiece));
      all[at] = lines[own];
      all[at + 1] = lines[own + 1];
    }
    return new Unbounded(all);
  }

  /**
   * It has a piece for every double, so a look-up checks no bounds. As a record it compiles to
   * constants.
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Unbounded(double[] lines) {
    private static final int ENTRIES = 2 << (Long.SIZE - PIECE_SHIFT);

    public double at(double x) {
      int i = (int) (Double.doubleToRawLongBits(x) >>> (PIECE_SHIFT - 1)) & (ENTRIES - 2);
      return lines[i] + lines[i + 1] * x;
    }
  }

  /** Where a falling function takes this value, or the nearer end of the table. */
  public double whereItFallsTo(double value) {
    int low = 1;
    int high = pieces - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (lines[2 * middle] + lines[2 * middle + 1] * start(middle) > value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.max(
        start(low), Math.min(start(high), (value - lines[2 * low]) / lines[2 * low + 1]));
  }

  private static int piece(double x) {
    return (int) (Double.doubleToRawLongBits(x) >> PIECE_SHIFT);
  }

  private double start(int piece) {
    return Double.longBitsToDouble((long) (firstPiece + piece) << PIECE_SHIFT);
  }
}
