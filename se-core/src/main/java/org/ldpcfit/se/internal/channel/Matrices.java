package org.ldpcfit.se.internal.channel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.internal.detector.StreamSinrs;
import org.ldpcfit.se.internal.detector.UnequalUsers;
import org.ldpcfit.se.internal.text.Require;

/**
 * The matrices that describe a channel without a precoder, and what theory makes of them. Each
 * result is computed once.
 */
public final class Matrices {
  /** More would only take time. */
  private static final int MOST_LONE_STREAMS = 20_000;

  /** More than a {@linkplain StackLayout#faint faint} matrix gives a stream. */
  private static final double NO_POWER = 1e-15;

  private final List<IntToDoubleFunction> entries;
  private final int rows;
  private final int columns;
  private final double power;
  private final Map<Integer, Matrices> narrowed = new ConcurrentHashMap<>();
  private final Map<Integer, Optional<UnequalUsers>> shared = new ConcurrentHashMap<>();
  private @Nullable StreamSinrs streamSinrs;

  /**
   * Each matrix gives its entries row by row, as a real and an imaginary part. Their mean power is
   * 1.
   */
  Matrices(List<IntToDoubleFunction> entries, int rows, int columns) {
    this(entries, rows, columns, 1);
  }

  private Matrices(List<IntToDoubleFunction> entries, int rows, int columns, double power) {
    this.entries = entries;
    this.rows = rows;
    this.columns = columns;
    this.power = power;
  }

  /** Of a stack that is not at hand. */
  static Matrices knownBy(StreamSinrs sinrs, int rows, int columns) {
    var absent = new Matrices(List.of(), rows, columns);
    absent.streamSinrs = sinrs;
    return absent;
  }

  /**
   * So many of all antennas, evenly spaced from the first to the last, which suits correlated ones
   * best.
   */
  public static int[] spaced(int count, int antennas) {
    return IntStream.range(0, count)
        .map(i -> (int) Math.round((double) i * (antennas - 1) / Math.max(1, count - 1)))
        .toArray();
  }

  /** Where each part of an entry of those columns is in the whole matrix. */
  public static IntUnaryOperator placesOf(int[] chosen, int columns) {
    return at -> 2 * (at / 2 / chosen.length * columns + chosen[at / 2 % chosen.length]) + at % 2;
  }

  /** The columns of so many {@link #spaced} antennas, scaled to a mean power of 1. */
  public Matrices onAntennas(int count) {
    return count == columns
        ? this
        : narrowed.computeIfAbsent(count, any -> onColumns(spaced(count, columns)));
  }

  /** These columns alone, scaled to a mean power of 1. */
  public Matrices onColumns(int[] chosen) {
    IntUnaryOperator place = placesOf(chosen, columns);
    double kept =
        entries.stream()
            .map(this::streamPowers)
            .flatMapToDouble(powers -> Arrays.stream(chosen).mapToDouble(column -> powers[column]))
            .average()
            .orElseThrow();
    Require.that(
        kept > 0,
        "nothing arrives from antennas %s, counted from 1, so their streams cannot be sent alone or"
            + " by a user of their own; delete those columns",
        Arrays.toString(Arrays.stream(chosen).map(column -> column + 1).toArray()));
    double scale = 1 / Math.sqrt(kept);
    return new Matrices(
        entries.stream()
            .<IntToDoubleFunction>map(
                matrix -> at -> scale * matrix.applyAsDouble(place.applyAsInt(at)))
            .toList(),
        rows,
        chosen.length,
        kept);
  }

  /** What these columns had before {@link #onAntennas} scaled them. */
  public double power() {
    return power;
  }

  public synchronized StreamSinrs streamSinrs() {
    if (streamSinrs == null) {
      streamSinrs = new StreamSinrs(entries, rows, columns, any -> true);
    }
    return streamSinrs;
  }

  /** Of these streams alone, beside all the others. */
  public StreamSinrs streamSinrs(IntPredicate counted) {
    return new StreamSinrs(entries, rows, columns, counted);
  }

  /** Empty if so many users, each with an equal run of the columns, are about equally strong. */
  public Optional<UnequalUsers> sharedBy(int users) {
    return shared.computeIfAbsent(users, any -> UnequalUsers.of(this, users, columns / users));
  }

  /** A stack of 1×1 matrices, one for each stream. */
  public ChannelStack withoutInterference() {
    int count = Math.min(entries.size(), MOST_LONE_STREAMS / columns);
    var stack = new ChannelStack.Builder(1, 1, (long) count * columns);
    for (int i = 0; i < count; i++) {
      double[] powers = streamPowers(entries.get((int) ((long) i * entries.size() / count)));
      for (int stream = 0; stream < columns; stream++) {
        // A matrix of zeros would be left out, and a dead stream must count.
        stack.set(i * columns + stream, 0, 0, false, Math.max(1e-6, Math.sqrt(powers[stream])));
      }
    }
    return stack.build(ChannelStack.Source.NONE);
  }

  private double[] streamPowers(IntToDoubleFunction matrix) {
    return streamPowers(matrix, rows, columns);
  }

  /** The power with which each stream arrives, which is that of its column. */
  public static double[] streamPowers(IntToDoubleFunction matrix, int rows, int columns) {
    double[] powers = new double[columns];
    for (int at = 0; at < 2 * rows * columns; at++) {
      powers[at / 2 % columns] += Math.pow(matrix.applyAsDouble(at), 2);
    }
    return powers;
  }

  static double[] equalisingGains(double[] powers) {
    for (int stream = 0; stream < powers.length; stream++) {
      Require.that(
          powers[stream] > NO_POWER,
          "stream %d is all zeros, so power control cannot raise it",
          stream + 1);
    }
    return Arrays.stream(powers).map(power -> 1 / Math.sqrt(power)).toArray();
  }
}
