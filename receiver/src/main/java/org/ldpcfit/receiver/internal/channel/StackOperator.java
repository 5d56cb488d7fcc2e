package org.ldpcfit.receiver.internal.channel;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.internal.kernel.Kernels;
import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.internal.channel.Draws;
import org.ldpcfit.se.internal.channel.Spectrum;

/** A matrix of a stack for each slot, as one block-diagonal channel on one long slot. */
public final class StackOperator implements ChannelOperator {
  private final SlotSampler sampler;
  private final boolean randomPhases;
  private final @Nullable FastOperator precoder;

  /** What this is an estimate of, if anything, and with what normalised MSE. */
  private final @Nullable StackOperator truth;

  private final double error;
  private final int rows;
  private final int columns;
  private final ComplexMatrix[] adjoints;
  private final ComplexMatrix precoded;
  private List<Draws.SlotMatrix> chosen = List.of();
  private double power = 1;

  private StackOperator(
      SlotSampler sampler,
      boolean randomPhases,
      @Nullable FastOperator precoder,
      @Nullable StackOperator truth,
      double error) {
    this.sampler = sampler;
    this.randomPhases = randomPhases;
    this.precoder = precoder;
    this.truth = truth;
    this.error = error;
    rows = sampler.rows();
    columns = sampler.columns();
    adjoints = new ComplexMatrix[sampler.slots()];
    precoded = new ComplexMatrix(columns * sampler.slots(), 1);
  }

  /** With a known random phase on each antenna if asked. */
  public static StackOperator of(SlotSampler sampler, boolean randomPhases) {
    int size = sampler.slots() * sampler.columns();
    return new StackOperator(
        sampler,
        randomPhases,
        sampler.link().isPrecoded()
            ? new FastOperator(Channel.illConditioned(size, size, 1))
            : null,
        null,
        0);
  }

  /** This channel as a receiver knows it that estimates each matrix with the normalised MSE ε. */
  public DrawnChannel estimated(double normalisedMse) {
    return new DrawnChannel.Estimated(
        this, new StackOperator(sampler, false, precoder, this, normalisedMse), normalisedMse);
  }

  @Override
  public void redraw(UniformRandomProvider random) {
    chosen = truth == null ? sampler.draw(random) : truth.chosen;
    double energy = 0;
    for (int slot = 0; slot < adjoints.length; slot++) {
      adjoints[slot] =
          repeats(slot)
              ? adjoints[slot - 1]
              : truth == null
                  ? adjointOf(chosen.get(slot).entries(), random)
                  : truth.adjoints[slot].copy().addNoise(error / truth.power / rows, random);
      energy += adjoints[slot].dot(adjoints[slot]);
    }
    power = energy / inputs();
    for (int slot = 0; slot < adjoints.length; slot++) {
      if (!repeats(slot)) {
        adjoints[slot].mix(1 / Math.sqrt(power), 0, adjoints[slot]);
      }
    }
    if (precoder != null && truth == null) {
      precoder.redraw(random);
    }
  }

  private boolean repeats(int slot) {
    return slot > 0 && chosen.get(slot).equals(chosen.get(slot - 1));
  }

  private ComplexMatrix adjointOf(float[] entries, UniformRandomProvider random) {
    var matrix = new ComplexMatrix(columns, rows);
    DenseOperator.conjugate(at -> entries[at], randomPhases, random, matrix);
    return matrix;
  }

  @Override
  public void forward(ComplexMatrix in, ComplexMatrix out) {
    for (int vector = 0; vector < in.count; vector++) {
      ComplexMatrix symbols = in.vectors(vector, vector + 1);
      if (precoder != null) {
        precoder.forward(symbols, precoded);
        symbols = precoded;
      }
      for (int slot = 0; slot < adjoints.length; slot++) {
        multiply(
            adjoints[slot].data,
            symbols.data,
            symbols.at(0, slot * columns),
            out.data,
            out.at(vector, slot * rows));
      }
    }
  }

  private void multiply(float[] conjugated, float[] x, int xAt, float[] y, int yAt) {
    for (int row = 0, at = 0; row < rows; row++) {
      float real = 0;
      float imaginary = 0;
      for (int i = xAt; i < xAt + 2 * columns; i += 2, at += 2) {
        real += conjugated[at] * x[i] + conjugated[at + 1] * x[i + 1];
        imaginary += conjugated[at] * x[i + 1] - conjugated[at + 1] * x[i];
      }
      y[yAt + 2 * row] = real;
      y[yAt + 2 * row + 1] = imaginary;
    }
  }

  @Override
  public void adjoint(ComplexMatrix in, ComplexMatrix out) {
    for (int vector = 0; vector < in.count; vector++) {
      ComplexMatrix sum = precoder == null ? out.vectors(vector, vector + 1) : precoded;
      sum.clear();
      for (int row = 0; row < outputs(); row++) {
        int at = in.at(vector, row);
        Kernels.BEST.complexAdd(
            sum.data,
            sum.at(0, row / rows * columns),
            in.data[at],
            in.data[at + 1],
            adjoints[row / rows].data,
            2 * columns * (row % rows),
            2 * columns);
      }
      if (precoder != null) {
        precoder.adjoint(precoded, out.vectors(vector, vector + 1));
      }
    }
  }

  @Override
  public int inputs() {
    return columns * adjoints.length;
  }

  @Override
  public int outputs() {
    return rows * adjoints.length;
  }

  @Override
  public double drawnPower() {
    return power;
  }

  @Override
  public ComplexMatrix adjointMatrix(int slot) {
    return adjoints[slot];
  }

  @Override
  public int blocks() {
    return adjoints.length;
  }

  @Override
  public Optional<float[]> rowPowers() {
    return Optional.empty();
  }

  @Override
  public Optional<Spectrum> knownSpectrum() {
    return truth == null && chosen.get(0).singularValues().isPresent()
        ? Optional.of(sampler.pooled(chosen).spectrum())
        : Optional.empty();
  }
}
