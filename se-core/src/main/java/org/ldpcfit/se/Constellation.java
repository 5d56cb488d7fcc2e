package org.ldpcfit.se;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.internal.density.BitChannel;
import org.ldpcfit.se.internal.density.LlrGrid;
import org.ldpcfit.se.internal.numeric.PointSet;
import org.ldpcfit.se.internal.signal.Labelling;
import org.ldpcfit.se.internal.signal.LatticeMmse;
import org.ldpcfit.se.internal.signal.MmseTable;
import org.ldpcfit.se.internal.signal.Signal;
import org.ldpcfit.se.internal.text.Require;

/**
 * A finite set of points with probabilities. A point's index is its bit label, first bit highest.
 * The built-in ones have Gray labels.
 */
public final class Constellation implements Signal {
  public static final int MOST_POINTS = 256;

  public static final Constellation BPSK = pam("bpsk", 1);
  public static final Constellation QPSK = qam("qpsk", BPSK);
  public static final Constellation PSK8 = psk8();
  public static final Constellation QAM16 = qam("16qam", pam("4pam", 2));
  public static final Constellation QAM64 = qam("64qam", pam("8pam", 3));
  public static final Constellation QAM256 = qam("256qam", pam("16pam", 4));

  private static final long serialVersionUID = 1;

  private final String name;
  private final double[] real;
  private final double[] imaginary;
  private final double[] probabilities;
  private final @Nullable Constellation axis;
  private final double entropyBits;
  private final transient MmseTable table;
  private transient @Nullable BitChannel bitChannel;

  private Constellation(
      String name,
      double[] real,
      double[] imaginary,
      double[] probabilities,
      @Nullable Constellation axis) {
    this.name = name;
    this.real = real;
    this.imaginary = imaginary;
    this.probabilities = probabilities;
    this.axis = axis;
    this.entropyBits = -Arrays.stream(probabilities).map(p -> p * Math.log(p)).sum() / Math.log(2);
    this.table =
        new MmseTable(
            sinr -> axis == null ? LatticeMmse.of(this, sinr) : LatticeMmse.of(axis, sinr / 2));
  }

  /** Points in label order. Probabilities are scaled to sum to 1, and the points to unit power. */
  public static Constellation of(
      String name, double[] real, double[] imaginary, double[] probabilities) {
    int size = real.length;
    Require.between("the number of points", size, 2, MOST_POINTS);
    Require.that(
        imaginary.length == size && probabilities.length == size,
        "each point needs two coordinates and a probability");
    double mass = Arrays.stream(probabilities).sum();
    double power = 0;
    for (int i = 0; i < size; i++) {
      Require.that(probabilities[i] > 0, "point %d needs a probability above zero", i + 1);
      power += probabilities[i] / mass * (real[i] * real[i] + imaginary[i] * imaginary[i]);
      for (int j = 0; j < i; j++) {
        Require.that(
            real[i] != real[j] || imaginary[i] != imaginary[j],
            "points %d and %d are the same",
            j + 1,
            i + 1);
      }
    }
    Require.that(power > 0 && Double.isFinite(power), "the points need a finite power above zero");
    double scale = 1 / Math.sqrt(power);
    return new Constellation(
        name, scaled(real, scale), scaled(imaginary, scale), scaled(probabilities, 1 / mass), null);
  }

  /**
   * The same points, with the bits of their labels from the most reliable, as an interleaver
   * expects them. Square QAM is recognised, and with Gray labels it is the built-in one.
   */
  public Constellation arranged() {
    if (!suitsBinaryCode()) {
      return this;
    }
    var labelling = new Labelling(pointSet());
    return labelling
        .axis()
        .map(this::squareOf)
        .orElseGet(() -> reordered(labelling.byReliability()));
  }

  private Constellation squareOf(double[] levels) {
    return builtIn().stream()
        .filter(known -> known.axis != null && Labelling.agree(known.axis.real, levels))
        .findAny()
        .orElseGet(
            () -> qam(name, of(name, levels, new double[levels.length], uniform(levels.length))));
  }

  private Constellation reordered(int[] labels) {
    return new Constellation(
        name,
        Arrays.stream(labels).mapToDouble(this::real).toArray(),
        Arrays.stream(labels).mapToDouble(this::imaginary).toArray(),
        probabilities,
        null);
  }

  public static List<Constellation> builtIn() {
    return List.of(BPSK, QPSK, PSK8, QAM16, QAM64, QAM256);
  }

  private static Constellation pam(String name, int bits) {
    int size = 1 << bits;
    double[] levels = new double[size];
    for (int i = 0; i < size; i++) {
      levels[i ^ (i >> 1)] = size - 1 - 2 * i;
    }
    return of(name, levels, new double[size], uniform(size));
  }

  private static Constellation qam(String name, Constellation axis) {
    int side = axis.size();
    double[] real = new double[side * side];
    double[] imaginary = new double[real.length];
    Arrays.setAll(real, label -> axis.real[label / side] / Math.sqrt(2));
    Arrays.setAll(imaginary, label -> axis.real[label % side] / Math.sqrt(2));
    return new Constellation(name, real, imaginary, uniform(real.length), axis);
  }

  private static Constellation psk8() {
    double[] real = new double[8];
    double[] imaginary = new double[8];
    for (int i = 0; i < 8; i++) {
      real[i ^ (i >> 1)] = Math.cos(Math.PI * (i + 0.5) / 4);
      imaginary[i ^ (i >> 1)] = Math.sin(Math.PI * (i + 0.5) / 4);
    }
    return of("8psk", real, imaginary, uniform(8));
  }

  private static double[] uniform(int size) {
    return DoubleStream.generate(() -> 1.0 / size).limit(size).toArray();
  }

  private static double[] scaled(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  public int size() {
    return real.length;
  }

  public double real(int label) {
    return real[label];
  }

  public double imaginary(int label) {
    return imaginary[label];
  }

  public double probability(int label) {
    return probabilities[label];
  }

  /** For square QAM, the unit-power real constellation that it carries on each axis. */
  public Optional<Constellation> axis() {
    return Optional.ofNullable(axis);
  }

  /** The coded bits in a symbol; refuses a constellation that a binary code cannot drive. */
  public int bitsPerSymbol() {
    Require.that(
        suitsBinaryCode(),
        "a binary code needs 2, 4, 8, ... equally likely points, which %s does not have",
        name);
    return Integer.numberOfTrailingZeros(size());
  }

  private boolean suitsBinaryCode() {
    return Integer.bitCount(size()) == 1
        && Arrays.stream(probabilities).allMatch(p -> Math.abs(p * size() - 1) < 1e-6);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double mmse(double sinr) {
    return table.mmse(sinr);
  }

  @Override
  public double informationBits(double sinr) {
    return Math.min(entropyBits(), table.informationBits(sinr));
  }

  @Override
  public double entropyBits() {
    return entropyBits;
  }

  public PointSet pointSet() {
    return new PointSet(real, imaginary, probabilities);
  }

  /** The demodulator for density evolution. It is kept, because its tables are costly. */
  public synchronized BitChannel bitChannel() {
    if (bitChannel == null) {
      bitChannel = bitChannel(LlrGrid.STANDARD);
    }
    return bitChannel;
  }

  /** On a coarse grid, unless that would need tables of its own. */
  public BitChannel roughBitChannel() {
    return axis().orElse(this).size() == 2 ? bitChannel(LlrGrid.COARSE) : bitChannel();
  }

  public BitChannel bitChannel(LlrGrid grid) {
    Constellation unit = axis().orElse(this);
    Require.that(
        unit.bitsPerSymbol() <= BitChannel.MOST_BITS,
        "density evolution takes square QAM whose bits each steer one axis, or up to %d other"
            + " points; %s has %d",
        1 << BitChannel.MOST_BITS,
        name,
        size());
    return BitChannel.of(unit.pointSet(), axis == null ? 1 : 0.5, grid);
  }

  /** Rebuilds the table, which is not serialised. */
  private Object readResolve() {
    return new Constellation(name, real, imaginary, probabilities, axis);
  }
}
