package org.ldpcfit.se.internal.channel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.internal.detector.StreamGroups;
import org.ldpcfit.se.internal.text.Digest;
import org.ldpcfit.se.internal.text.Require;

/** One fixed matrix, used as it is. Each antenna sends a stream of its own. */
public final class ChannelMatrix implements Channel {
  /** The most rows, and the most columns. */
  public static final int LARGEST_SIDE = 2048;

  private static final long serialVersionUID = 1;

  private final int rows;
  private final int columns;
  private final double[] entries;
  private final double powerDb;
  private transient volatile Channel.@Nullable Measured precoded;

  private transient @Nullable Matrices matrices;

  private ChannelMatrix(int rows, int columns, double[] entries, double powerDb) {
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
    this.powerDb = powerDb;
  }

  /**
   * Takes the entries row by row, each as a real and an imaginary part, and normalises the power.
   */
  public static ChannelMatrix of(int rows, int columns, double[] entries) {
    Require.between("the number of rows", rows, 1, LARGEST_SIDE);
    Require.between("the number of columns", columns, 1, LARGEST_SIDE);
    Require.that(
        entries.length == 2 * rows * columns,
        "a %d×%d matrix needs %d numbers",
        rows,
        columns,
        2 * rows * columns);
    double largest = Arrays.stream(entries).map(Math::abs).max().orElseThrow();
    Require.that(Double.isFinite(largest), "the matrix has an entry that is NaN or infinite");
    Require.that(largest > 0, "the matrix is all zeros");
    double relative =
        Math.sqrt(Arrays.stream(entries).map(a -> Math.pow(a / largest, 2)).sum() / columns);
    double[] normalised = Arrays.stream(entries).map(a -> a / largest / relative).toArray();
    return new ChannelMatrix(
        rows, columns, normalised, 20 * (Math.log10(largest) + Math.log10(relative)));
  }

  /** The gain that normalisation applied to the given entries. */
  public double normalisationDb() {
    return 0.0 - powerDb;
  }

  /** With every stream, which is a column, scaled to the same power. */
  public ChannelMatrix powerControlled() {
    double[] gains =
        Matrices.equalisingGains(Matrices.streamPowers(at -> entries[at], rows, columns));
    return of(
        rows,
        columns,
        IntStream.range(0, entries.length)
            .mapToDouble(at -> entries[at] * gains[at / 2 % columns])
            .toArray());
  }

  /** The normalised entries, laid out as for {@link #of}. */
  public double[] entries() {
    return entries.clone();
  }

  /**
   * If its streams fall into equal groups that do not interfere, as OFDM's subcarriers do, the
   * stack of those groups. Streams that are all zeros are left out.
   */
  public Optional<ChannelStack> asStackOfGroups(ChannelStack.Source source) {
    return new StreamGroups(rows, columns, entries).asStack(source);
  }

  /** This matrix behind a random unitary precoder, which leaves only its singular values. */
  @Override
  public Channel.Measured precoded() {
    Channel.Measured known = precoded;
    if (known == null) {
      known =
          Channel.ofSingularValues(columns, Gram.singularValues(rows, columns, at -> entries[at]));
      precoded = known;
    }
    return known;
  }

  @Override
  public int transmitAntennas() {
    return columns;
  }

  @Override
  public int receiveAntennas() {
    return rows;
  }

  @Override
  public Spectrum spectrum() {
    return precoded().spectrum();
  }

  @Override
  public String description() {
    return "a matrix of " + antennas() + ", no precoder";
  }

  @Override
  public boolean isRandom() {
    return false;
  }

  @Override
  public boolean hasFixedSpectrum() {
    return true;
  }

  @Override
  public boolean isPrecoded() {
    return false;
  }

  @Override
  public synchronized Optional<Matrices> matrices() {
    if (matrices == null) {
      matrices = new Matrices(List.of(at -> entries[at]), rows, columns);
    }
    return Optional.of(matrices);
  }

  @Override
  public <T> T drawnBy(Draws<T> simulator) {
    return simulator.fixed(entries());
  }

  /** That of its singular values, with a digest of its entries. */
  @Override
  public Map<String, Object> storedForm() {
    Map<String, Object> keys = new HashMap<>(precoded().storedForm());
    keys.put("receiveAntennas", precoded().receiveAntennas());
    keys.put(
        "matrixDigest",
        Digest.of(
            Arrays.stream(entries)
                .mapToInt(entry -> Float.floatToIntBits((float) entry))
                .toArray()));
    return keys;
  }

  @Override
  public Map<String, Object> storedSource() {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * entries.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(entries);
    return Map.of(
        "matrixRows", rows, "matrixEntries", Base64.getEncoder().encodeToString(bytes.array()));
  }

  static ByteBuffer storedEntries(StoredChannel keys) {
    String text = keys.text("matrixEntries");
    Require.that(
        text.matches("[A-Za-z0-9+/]*+={0,2}") && text.length() % 4 == 0,
        "\"matrixEntries\" is damaged");
    return ByteBuffer.wrap(Base64.getDecoder().decode(text)).order(ByteOrder.LITTLE_ENDIAN);
  }

  public static ChannelMatrix restore(StoredChannel keys) {
    var stored = storedEntries(keys).asDoubleBuffer();
    double[] entries = new double[stored.remaining()];
    stored.get(entries);
    return of(keys.integer("matrixRows"), keys.integer("transmitAntennas"), entries);
  }
}
