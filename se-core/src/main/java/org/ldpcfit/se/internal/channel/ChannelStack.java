package org.ldpcfit.se.internal.channel;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.numeric.Vectors;
import org.ldpcfit.se.internal.text.Digest;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * Many small matrices, one for each subcarrier, time or drop. A codeword meets another one in each
 * slot: of all, or if it has {@link Drops} of one drop. Together they are one block-diagonal
 * channel, whose spectrum is their pooled eigenvalues. One factor scales them all to a mean
 * tr(AᴴA)/N of 1.
 */
public final class ChannelStack implements Channel {
  /** The most rows, and the most columns. */
  public static final int LARGEST_SIDE = 1024;

  /** In all matrices together; each takes eight bytes. */
  public static final int MOST_ENTRIES = 50_000_000;

  public static final int MOST_MATRICES = 1_000_000;

  private static final long serialVersionUID = 1;

  private final Summary summary;
  private final StackEntries entries;
  private final boolean precoded;
  private final String absence;

  private transient @Nullable Matrices matrices;

  /**
   * Where a stack was read from, and how.
   *
   * @param variable empty if none was named
   * @param axes as {@code --axes} takes them; empty for the format's usual order
   */
  public record Source(String file, String variable, String axes, boolean powerControl)
      implements Serializable {
    /** For a stack that a program made. */
    public static final Source NONE = new Source("", "", "", false);
  }

  /**
   * All that the theory needs of a stack, and enough to know it again.
   *
   * @param normalisationDb the gain that the one factor applied
   */
  public record Summary(
      int rows,
      int columns,
      int count,
      Spectrum spectrum,
      String digest,
      double normalisationDb,
      Source source)
      implements Serializable {}

  private ChannelStack(Summary summary, StackEntries entries, boolean precoded, String absence) {
    this.summary = summary;
    this.entries = entries;
    this.precoded = precoded;
    this.absence = absence;
  }

  /**
   * A stack whose matrices are not at hand. It has limits and thresholds, and {@code absence} tells
   * why it cannot be simulated.
   */
  static ChannelStack absent(Summary summary, StackEntries known, String absence) {
    return new ChannelStack(summary, known, true, absence);
  }

  /**
   * Collects a stack's entries. {@link StackLayout} tells what becomes of matrices that stay zero.
   */
  public static final class Builder {
    private final int rows;
    private final int columns;

    private final float[][] matrices;
    private double scale;
    private int drops;

    public Builder(long rows, long columns, long count) {
      Require.that(
          Math.min(rows, columns) >= 1 && Math.max(rows, columns) <= LARGEST_SIDE,
          "a stack's matrices may have from 1 to %d rows and columns, not %d and %d",
          LARGEST_SIDE,
          rows,
          columns);
      Require.that(
          count >= 1 && count <= MOST_MATRICES && count * rows * columns <= MOST_ENTRIES,
          "a stack may have from 1 to %d matrices and at most %d entries, not %d matrices of %d"
              + " transmit × %d receive; keep every few draws",
          MOST_MATRICES,
          MOST_ENTRIES,
          count,
          columns,
          rows);
      this.rows = (int) rows;
      this.columns = (int) columns;
      matrices = new float[(int) count][0];
    }

    /**
     * The matrices are so many {@link Drops} of equally many subcarriers, one drop after another.
     */
    public Builder inDrops(int count) {
      Require.that(
          count >= 2,
          "a drop axis needs at least 2 entries, not %d; call it draw to send over the one drop",
          count);
      Require.that(
          matrices.length % count == 0,
          "%d matrices are not %d equal drops",
          matrices.length,
          count);
      drops = count;
      return this;
    }

    /** Sets one part of an entry, at any scale. */
    public void set(int matrix, int row, int column, boolean imaginary, double value) {
      if (value != 0 && matrices[matrix].length > 0) {
        matrices[matrix][2 * (row * columns + column) + (imaginary ? 1 : 0)] = 0;
      }
      add(matrix, row, column, imaginary, value);
    }

    /** Adds to one part of an entry. */
    public void add(int matrix, int row, int column, boolean imaginary, double value) {
      if (value != 0) {
        // Floats hold the entries, so the first one sets a power of 2 that keeps them in range.
        scale = scale == 0 ? Math.scalb(1.0, -Math.getExponent(value)) : scale;
        if (matrices[matrix].length == 0) {
          matrices[matrix] = new float[2 * rows * columns];
        }
        matrices[matrix][2 * (row * columns + column) + (imaginary ? 1 : 0)] +=
            (float) (value * scale);
      }
    }

    /** Without a precoder. The builder is then used up. */
    public ChannelStack build(Source source) {
      Require.that(scale != 0, "the stack is all zeros");
      var layout = StackLayout.of(matrices, drops);
      float[][] kept = layout.kept(matrices, () -> StackLayout.faint(rows, columns));
      double[] powers = new double[columns];
      for (float[] matrix : kept) {
        for (int at = 0; at < matrix.length; at++) {
          powers[at / 2 % columns] += (double) matrix[at] * matrix[at] / kept.length;
        }
      }
      double common = Math.sqrt(columns / Vectors.sum(powers));
      Require.that(
          common > 0, "its entries are not finite, or span more than 30 orders of magnitude");
      double[] gains =
          source.powerControl
              ? Matrices.equalisingGains(powers)
              : Arrays.stream(powers).map(any -> common).toArray();
      StackEntries entries = StackEntries.scaling(kept, rows, gains, layout);
      var summary =
          new Summary(
              rows,
              columns,
              kept.length,
              Spectrum.ofSingularValues(
                  Arrays.stream(entries.singularValues()).flatMapToDouble(Arrays::stream).toArray(),
                  columns * kept.length),
              Digest.ofFloats(new int[] {rows, columns}, kept),
              20 * (Math.log10(common) + Math.log10(scale)) + layout.gainDb(),
              source);
      return new ChannelStack(summary, entries, false, "");
    }
  }

  /** Each symbol goes to one antenna in one slot, as on standard links. */
  public ChannelStack withoutPrecoder() {
    return new ChannelStack(summary, entries, false, absence);
  }

  /** As if it had been read from this file. */
  public ChannelStack named(String file) {
    var source =
        new Source(file, summary.source.variable, summary.source.axes, summary.source.powerControl);
    return new ChannelStack(
        new Summary(
            summary.rows,
            summary.columns,
            summary.count,
            summary.spectrum,
            summary.digest,
            summary.normalisationDb,
            source),
        entries,
        precoded,
        absence);
  }

  /** Whether a random unitary precoder spans the codeword. */
  @Override
  public boolean isPrecoded() {
    return precoded;
  }

  @Override
  public ChannelStack precoded() {
    return new ChannelStack(summary, entries, true, absence);
  }

  @Override
  public synchronized Optional<Matrices> matrices() {
    if (matrices == null && !precoded) {
      matrices = entries.asMatrices(summary).orElse(null);
    }
    return Optional.ofNullable(matrices);
  }

  public Summary summary() {
    return summary;
  }

  public int count() {
    return summary.count;
  }

  @Override
  public void requirePresent() {
    Require.that(
        Parameter.DESIGN,
        absence.isEmpty(),
        "%s; put that file beside the design file, or give it with %s in place of %s",
        absence,
        Parameter.MATRIX,
        Parameter.DESIGN);
  }

  @Override
  public boolean isPresent() {
    return absence.isEmpty();
  }

  /** The min(M, N) singular values of one matrix, from the largest down. */
  public double[] singularValues(int index) {
    requirePresent();
    return entries.singularValues()[index].clone();
  }

  public Draws.SlotMatrix slotMatrix(int index) {
    return entries.matrix(index);
  }

  @Override
  public int transmitAntennas() {
    return summary.columns;
  }

  @Override
  public int receiveAntennas() {
    return summary.rows;
  }

  @Override
  public Spectrum spectrum() {
    return summary.spectrum;
  }

  @Override
  public String description() {
    return Text.format(
        "%s%s%d matrices of %s%s",
        summary.source.file.replaceFirst(".*[/\\\\]", "").replaceFirst("(?s).+", "$0, "),
        drops().map(all -> all.samples() + " drops, in all ").orElse(""),
        summary.count,
        antennas(),
        precoded ? ", with a precoder" : "");
  }

  @Override
  public double gainDb() {
    return entries.layout().gainDb();
  }

  @Override
  public int guards() {
    return entries.layout().guards().cardinality();
  }

  /** The drops that are all zeros. Each is an outage, and none is among the stack's matrices. */
  public int blockedDrops() {
    return entries.layout().blocked().cardinality();
  }

  @Override
  public boolean changesBySlot() {
    return true;
  }

  @Override
  public <T> T drawnBy(Draws<T> simulator) {
    return drops().isEmpty()
        ? simulator.bySlot(entries::draw)
        : simulator.byDrop(new StackDrops(entries, summary.rows, summary.columns));
  }

  @Override
  public Optional<Drops> drops() {
    return entries.layout().drops() == 0
        ? Optional.empty()
        : Optional.of(new StackDrops(entries, summary.rows, summary.columns));
  }

  @Override
  public Optional<ChannelStack> sample() {
    return Optional.of(this);
  }

  @Override
  public Map<String, Object> storedForm() {
    return StoredStack.form(this);
  }

  @Override
  public Map<String, Object> storedSource() {
    return StoredStack.source(this);
  }

  /**
   * Until version 3 of the formats, the digest rested on a hash that can miss a change of signs.
   */
  public String formerDigest() {
    return Digest.of(
        new int[] {summary.rows, summary.columns},
        Arrays.stream(entries.matrices()).mapToInt(Arrays::hashCode).toArray());
  }
}
