package org.ldpcfit.se.internal.channel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.numeric.Vectors;
import org.ldpcfit.se.internal.text.Digest;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * A large matrix with a few entries in each row, as a frame of OTFS or AFDM meets it. Several such
 * matrices are {@link Drops}. It is used only through products, so its streams must be alike.
 */
public final class SparseChannel implements Channel, Drops {
  /** The most rows, and the most columns. */
  public static final int LARGEST_SIDE = 65_536;

  /** In all matrices together, where each row counts as one at least. */
  public static final int MOST_ENTRIES = 6_000_000;

  /** Up to so many columns, a matrix has few streams to average over, and is quick in full. */
  public static final int SMALL_SIDE = 256;

  /** A matrix of which more is filled is quicker in full. */
  private static final double MOST_FILLED = 0.1;

  /** The powers of the columns may scatter by this share, which is half a decibel. */
  private static final double MOST_SCATTER = 0.12;

  /**
   * Groups of up to so many streams are the antennas of subcarriers, whose streams are not alike.
   */
  private static final int SMALL_GROUP = 64;

  /** Of a drop that is all zeros. */
  private static final double NO_POWER = 1e-20;

  private static final long serialVersionUID = 1;

  private final SparseMatrix[] matrices;
  private final double[] powers;
  private final double meanPower;
  private final double scaleDb;
  private final boolean precoded;
  private transient @Nullable SparseSpectrum spectra;

  /** The matrices were scaled by {@code scaleDb} already, and may have any power. */
  private SparseChannel(List<SparseMatrix> matrices, double scaleDb, boolean precoded) {
    this.matrices = matrices.toArray(SparseMatrix[]::new);
    this.scaleDb = scaleDb;
    this.precoded = precoded;
    powers = matrices.stream().mapToDouble(SparseMatrix::power).toArray();
    meanPower = Vectors.sum(powers) / powers.length;
    Require.that(meanPower > 0, "the matrix is all zeros");
    Require.that(Double.isFinite(meanPower), "its entries are not finite");
  }

  /** Collects the entries of one or more matrices. */
  public static final class Builder {
    private final int rows;
    private final int columns;
    private final List<SparseMatrix.Builder> drops;
    private double largest;
    private int parts;

    public Builder(long rows, long columns, long count) {
      Require.that(
          Math.min(rows, columns) >= 1 && Math.max(rows, columns) <= LARGEST_SIDE,
          "a sparse matrix may have from 1 to %d rows and columns, not %d and %d",
          LARGEST_SIDE,
          rows,
          columns);
      requireFew((double) count * Math.max(rows, columns));
      this.rows = (int) rows;
      this.columns = (int) columns;
      drops = Stream.generate(SparseMatrix.Builder::new).limit(count).toList();
    }

    private static void requireFew(double entries) {
      Require.that(
          entries <= MOST_ENTRIES,
          "a sparse channel may have %d entries in all; keep fewer drops, or leave out the smallest"
              + " entries",
          MOST_ENTRIES);
    }

    /** Adds to one part of an entry. */
    public void add(int drop, int row, int column, boolean imaginary, double value) {
      Require.that(
          Double.isFinite(value), "row %d, column %d is NaN or infinite", row + 1, column + 1);
      if (value != 0) {
        requireFew(++parts / 2.0);
        largest = Math.max(largest, Math.abs(value));
        drops.get(drop).add(row, column, imaginary, value);
      }
    }

    /** Without a precoder. The builder is then used up. */
    public SparseChannel build() {
      // A power of 2 keeps the floats in range, and changes none of their digits.
      double scale = Math.scalb(1.0, -Math.getExponent(Math.max(largest, Double.MIN_NORMAL)));
      List<SparseMatrix> all =
          drops.stream().map(drop -> drop.build(rows, columns, scale)).toList();
      requireFew(all.stream().mapToDouble(matrix -> matrix.places().length).sum());
      return new SparseChannel(all, 20 * Math.log10(scale), false);
    }
  }

  /** With every stream, which is a column, scaled to the same mean power. */
  public SparseChannel powerControlled() {
    double[] sum = new double[transmitAntennas()];
    Arrays.stream(matrices).forEach(matrix -> Vectors.addScaled(sum, 1, matrix.columnPowers()));
    double[] gains = Matrices.equalisingGains(sum);
    return new SparseChannel(
        Arrays.stream(matrices).map(matrix -> matrix.withColumnGains(gains)).toList(), 0, precoded);
  }

  /** Whether it is better held in full, and can be. */
  public boolean suitsAFullMatrix() {
    return fitsInFull()
        && (matrices[0].places().length > MOST_FILLED * transmitAntennas() * receiveAntennas()
            || unlikeness().isPresent());
  }

  private boolean fitsInFull() {
    return matrices.length == 1
        && Math.max(transmitAntennas(), receiveAntennas()) <= ChannelMatrix.LARGEST_SIDE;
  }

  /** Why its streams cannot be taken as alike, if they cannot. */
  private Optional<String> unlikeness() {
    int group = Arrays.stream(matrices).mapToInt(SparseMatrix::largestGroup).max().orElseThrow();
    if (group > 1 && group <= SMALL_GROUP) {
      return Optional.of(
          Text.format(
              "fall into groups of up to %d that do not interfere; give those groups as a stack",
              group));
    }
    return Optional.of(scatter())
        .filter(share -> share > MOST_SCATTER)
        .map(
            share ->
                Text.format(
                    "differ in power by %.0f%%; delete any that carry no data", 100 * share));
  }

  /**
   * The largest among the drops, of the standard deviation of the columns' powers over their mean.
   */
  private double scatter() {
    return IntStream.range(0, matrices.length)
        .filter(drop -> powers[drop] > 0)
        .mapToDouble(
            drop ->
                Math.sqrt(StatUtils.populationVariance(matrices[drop].columnPowers()))
                    / powers[drop])
        .max()
        .orElseThrow();
  }

  @Override
  public Channel inFull() {
    Require.that(
        fitsInFull(),
        "a channel error, or fewer streams without a precoder, needs a sparse channel in full, and"
            + " so a single matrix of up to %d rows and columns",
        ChannelMatrix.LARGEST_SIDE);
    double unscaled = Math.pow(10, -scaleDb / 20);
    ChannelMatrix full =
        ChannelMatrix.of(
            receiveAntennas(),
            transmitAntennas(),
            Arrays.stream(matrices[0].allEntries()).map(part -> unscaled * part).toArray());
    return precoded ? full.precoded() : full;
  }

  /** The gain that normalisation applied to the given entries. */
  public double normalisationDb() {
    return scaleDb - 10 * Math.log10(meanPower);
  }

  public SparseMatrix matrix(int drop) {
    return matrices[drop];
  }

  /** The factor that gives that matrix unit power. */
  public double gainOf(int drop) {
    return powers[drop] > 0 ? 1 / Math.sqrt(powers[drop]) : 0;
  }

  /** Over the mean of all drops. */
  public double powerOf(int drop) {
    return Math.max(NO_POWER, powers[drop] / meanPower);
  }

  public Spectrum spectrumOf(int drop) {
    return spectra().each().get(drop);
  }

  private synchronized SparseSpectrum spectra() {
    if (spectra == null) {
      Optional<String> unlike = precoded ? Optional.empty() : unlikeness();
      Require.that(
          unlike.isEmpty(),
          "a sparse channel this large is judged by its eigenvalues, which needs alike streams, but"
              + " its columns %s, or add %s",
          unlike.orElse(""),
          Parameter.PRECODER);
      spectra = SparseSpectrum.of(List.of(matrices));
    }
    return spectra;
  }

  @Override
  public Spectrum spectrum() {
    return spectra().pooled();
  }

  @Override
  public List<Note> caveats() {
    return List.of(
        Finding.SPECTRUM_ESTIMATED.of(
            spectra().probes(),
            Text.roughly(Math.max(0.001, spectra().errorDb())),
            matrices.length > 1
                ? Text.format(
                    ", and those of one drop to about ±%s dB",
                    Text.roughly(Math.max(0.001, spectra().errorDb() * Math.sqrt(matrices.length))))
                : ""));
  }

  @Override
  public int transmitAntennas() {
    return matrices[0].columns();
  }

  @Override
  public int receiveAntennas() {
    return matrices[0].rows();
  }

  @Override
  public String description() {
    return (matrices.length == 1 ? "a sparse matrix of " : matrices.length + " sparse drops of ")
        + antennas()
        + (precoded ? ", with a precoder" : ", no precoder");
  }

  @Override
  public boolean isRandom() {
    return matrices.length > 1;
  }

  @Override
  public boolean isPrecoded() {
    return precoded;
  }

  @Override
  public SparseChannel precoded() {
    return new SparseChannel(List.of(matrices), scaleDb, true);
  }

  @Override
  public boolean hasAlikeStreams() {
    return true;
  }

  @Override
  public boolean isCheapToMultiply() {
    return true;
  }

  @Override
  public Optional<Drops> drops() {
    return matrices.length > 1 ? Optional.of(this) : Optional.empty();
  }

  @Override
  public OptionalInt count() {
    return OptionalInt.of(matrices.length);
  }

  @Override
  public int samples() {
    return matrices.length;
  }

  @Override
  public Drop drop(int index, Channel whole) {
    var one =
        new SparseChannel(List.of(powers[index] > 0 ? matrices[index] : strongest()), 0, precoded);
    one.spectra =
        new SparseSpectrum(
            List.of(spectrumOf(index)), spectrumOf(index), spectra().probes(), spectra().errorDb());
    return new Drop(one, -10 * Math.log10(powerOf(index)));
  }

  /** It stands in for a drop that is all zeros, and is then scaled down to nothing. */
  private SparseMatrix strongest() {
    return Collections.max(List.of(matrices), Comparator.comparingDouble(SparseMatrix::power));
  }

  @Override
  public <T> T drawnBy(Draws<T> simulator) {
    return simulator.sparse(this);
  }

  /** For each matrix the number of its entries, and then those. */
  private int[] packed() {
    return Arrays.stream(matrices)
        .flatMapToInt(
            matrix -> IntStream.concat(IntStream.of(matrix.places().length), matrix.packed()))
        .toArray();
  }

  @Override
  public Map<String, Object> storedForm() {
    Map<String, Object> keys =
        new HashMap<>(
            Map.of("type", "sparse", "matrixDigest", Digest.of(packed()), "precoded", precoded));
    drops().ifPresent(any -> keys.put("drops", matrices.length));
    return keys;
  }

  @Override
  public Map<String, Object> storedSource() {
    int[] packed = packed();
    ByteBuffer bytes =
        ByteBuffer.allocate(Integer.BYTES * packed.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(packed);
    return Map.of("matrixEntries", Base64.getEncoder().encodeToString(bytes.array()));
  }

  public static SparseChannel restore(StoredChannel keys) {
    var builder =
        new Builder(
            keys.integer("receiveAntennas"),
            keys.integer("transmitAntennas"),
            keys.has("drops") ? keys.integer("drops") : 1);
    IntBuffer packed = ChannelMatrix.storedEntries(keys).asIntBuffer();
    int[] all = new int[packed.remaining()];
    packed.duplicate().get(all);
    Require.that(Digest.of(all).equals(keys.text("matrixDigest")), "\"matrixEntries\" is damaged");
    for (int drop = 0; packed.hasRemaining(); drop++) {
      for (int left = packed.get(); left > 0; left--) {
        int place = packed.get();
        Require.that(
            drop < builder.drops.size()
                && place >>> Short.SIZE < builder.rows
                && (char) place < builder.columns,
            "\"matrixEntries\" does not fit its size");
        builder.add(
            drop, place >>> Short.SIZE, (char) place, false, Float.intBitsToFloat(packed.get()));
        builder.add(
            drop, place >>> Short.SIZE, (char) place, true, Float.intBitsToFloat(packed.get()));
      }
    }
    return new SparseChannel(
        builder.drops.stream().map(drop -> drop.build(builder.rows, builder.columns, 1)).toList(),
        0,
        keys.text("precoded").equals("true"));
  }
}
