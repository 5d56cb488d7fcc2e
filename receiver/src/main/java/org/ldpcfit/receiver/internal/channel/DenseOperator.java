package org.ldpcfit.receiver.internal.channel;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.receiver.internal.linear.Floats;
import org.ldpcfit.receiver.internal.linear.PackedMatrix;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.channel.Matrices;
import org.ldpcfit.se.internal.channel.Spectrum;

/** A channel that is held as a full matrix. */
public final class DenseOperator implements ChannelOperator {
  private final ComplexMatrix adjointMatrix;
  private final Draw draw;
  private final float @Nullable [] rowPowers;
  private final @Nullable Spectrum spectrum;
  private final PackedMatrix forward = new PackedMatrix();
  private final PackedMatrix backward = new PackedMatrix();

  private double power = 1;

  /** Fills Aᴴ at unit power, and returns {@link #drawnPower}. */
  @FunctionalInterface
  private interface Draw {
    double into(ComplexMatrix adjointMatrix, UniformRandomProvider random);
  }

  private DenseOperator(
      ComplexMatrix adjointMatrix,
      Draw draw,
      float @Nullable [] rowPowers,
      @Nullable Spectrum spectrum) {
    this.adjointMatrix = adjointMatrix;
    this.draw = draw;
    this.rowPowers = rowPowers;
    this.spectrum = spectrum;
  }

  /**
   * A = diag(e)·Vᴴ. The model's left factor U is omitted: it turns y and the white noise together,
   * so no receiver's output depends on it.
   */
  public static DenseOperator haar(Channel.Haar channel) {
    double[] singularValues = channel.singularValues();
    var sampler = new HaarSampler();
    return new DenseOperator(
        new ComplexMatrix(channel.transmitAntennas(), singularValues.length),
        (matrix, random) -> {
          sampler.fill(matrix, random);
          for (int i = 0; i < matrix.count; i++) {
            ComplexMatrix row = matrix.vectors(i, i + 1);
            row.mix(singularValues[i], 0, row);
          }
          return 1;
        },
        Floats.of(singularValues.length, i -> singularValues[i] * singularValues[i]),
        channel.spectrum());
  }

  /** A = U·diag(e)·Vᴴ, of which the receiver is told nothing but the entries. */
  public static DenseOperator hiddenHaar(Channel.Haar channel) {
    DenseOperator plain = haar(channel);
    var left = new ComplexMatrix(channel.receiveAntennas(), plain.outputs());
    return new DenseOperator(
        new ComplexMatrix(plain.inputs(), channel.receiveAntennas()),
        (matrix, random) -> {
          plain.redraw(random);
          new HaarSampler().fill(left, random);
          plain.adjoint(left.adjoint(), matrix);
          return 1;
        },
        null,
        null);
  }

  /**
   * Gaussian rows, each correlated with the one before, whose power counts only if the channel
   * fades.
   */
  public static DenseOperator correlated(Channel channel, double correlation, boolean fades) {
    return new DenseOperator(
        new ComplexMatrix(channel.transmitAntennas(), channel.receiveAntennas()),
        (matrix, random) -> {
          matrix.clear();
          matrix.addNoise(1, random);
          for (int i = 1; i < matrix.count; i++) {
            matrix
                .vectors(i, i + 1)
                .mix(
                    Math.sqrt(1 - correlation * correlation),
                    correlation,
                    matrix.vectors(i - 1, i));
          }
          double power = normalise(matrix) / matrix.count;
          return fades ? power : 1;
        },
        null,
        null);
  }

  /**
   * The same matrix in every frame, on the antennas that send, and with a known random phase on
   * each if asked.
   */
  public static DenseOperator fixed(Link link, double[] entries, boolean randomPhases) {
    int antennas = link.channel().transmitAntennas();
    IntUnaryOperator place = Matrices.placesOf(Matrices.spaced(link.streams(), antennas), antennas);
    return new DenseOperator(
        new ComplexMatrix(link.streams(), link.channel().receiveAntennas()),
        (matrix, random) -> {
          conjugate(at -> entries[place.applyAsInt(at)], randomPhases, random, matrix);
          return link.streams() == antennas ? 1 : normalise(matrix);
        },
        null,
        link.spectrum());
  }

  /** Fills Aᴴ from A's entries row by row, with a random phase on each antenna if asked. */
  static void conjugate(
      IntToDoubleFunction entries,
      boolean randomPhases,
      UniformRandomProvider random,
      ComplexMatrix matrix) {
    for (int column = 0; column < matrix.length; column++) {
      double angle = randomPhases ? 2 * Math.PI * random.nextDouble() : 0;
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      for (int at = 2 * column; at < matrix.data.length; at += 2 * matrix.length) {
        double real = entries.applyAsDouble(at);
        double imaginary = entries.applyAsDouble(at + 1);
        matrix.data[at] = (float) (real * cos - imaginary * sin);
        matrix.data[at + 1] = (float) -(real * sin + imaginary * cos);
      }
    }
  }

  /** With only so many inputs, whose power counts only if the channel fades. */
  public DenseOperator firstColumns(int count, boolean fades) {
    return count == inputs()
        ? this
        : new DenseOperator(
            new ComplexMatrix(count, outputs()),
            (matrix, random) -> {
              double drawn =
                  draw.into(adjointMatrix, random)
                      * normalise(matrix.set(adjointMatrix.entries(0, count)));
              return fades ? drawn : 1;
            },
            null,
            null);
  }

  /** This channel as a receiver knows it that estimates it with the normalised MSE ε. */
  public DrawnChannel estimated(double error) {
    return new DrawnChannel.Estimated(
        this,
        new DenseOperator(
            adjointMatrix.copy(),
            (matrix, random) ->
                normalise(matrix.set(adjointMatrix).addNoise(error / power / outputs(), random)),
            null,
            null),
        error);
  }

  /** Scales to tr(AᴴA)/N = 1, and returns what that was. */
  private static double normalise(ComplexMatrix matrix) {
    double energy = matrix.dot(matrix);
    matrix.mix(Math.sqrt(matrix.length / energy), 0, matrix);
    return energy / matrix.length;
  }

  @Override
  public double drawnPower() {
    return power;
  }

  @Override
  public void redraw(UniformRandomProvider random) {
    power = draw.into(adjointMatrix, random);
    forward.packAdjoint(adjointMatrix);
    backward.pack(adjointMatrix);
  }

  @Override
  public int inputs() {
    return adjointMatrix.length;
  }

  @Override
  public int outputs() {
    return adjointMatrix.count;
  }

  @Override
  public void forward(ComplexMatrix in, ComplexMatrix out) {
    forward.multiply(in, out);
  }

  @Override
  public void adjoint(ComplexMatrix in, ComplexMatrix out) {
    backward.multiply(in, out);
  }

  @Override
  public Optional<float[]> rowPowers() {
    return Optional.ofNullable(rowPowers);
  }

  @Override
  public Optional<Spectrum> knownSpectrum() {
    return Optional.ofNullable(spectrum);
  }

  @Override
  public ComplexMatrix adjointMatrix() {
    return adjointMatrix;
  }
}
