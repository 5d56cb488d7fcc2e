package org.ldpcfit.receiver.internal.channel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.FloatFFT_1D;
import org.jtransforms.utils.CommonUtils;
import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Spectrum;

/**
 * A = diag(e)·(random rows)·FFT·(random phases and order). It costs O(N log N) a slot, and for
 * large N it behaves like the Haar model.
 */
public final class FastOperator implements ChannelOperator {
  static {
    // Frames already use every core, and JTransforms' own threads would outlive the program.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private final int size;
  private final @Nullable StackSampler sampler;
  private final float[] gains;
  private final float[] rowPowers;
  private final FloatFFT_1D fft;
  private final int[] order;
  private final int[] rows;
  private final float[] phases;
  private final float[] work;

  private Spectrum spectrum;
  private double power = 1;

  public FastOperator(Channel.Haar model) {
    this(model, null);
  }

  /** A stack behind a precoder that spans the codeword, as one long slot. */
  public FastOperator(StackSampler sampler) {
    this(sampler.pooled(new int[sampler.slots()]), sampler);
  }

  private FastOperator(Channel.Haar model, @Nullable StackSampler sampler) {
    this.sampler = sampler;
    size = model.transmitAntennas();
    gains = new float[Math.min(size, model.receiveAntennas())];
    rowPowers = new float[gains.length];
    fft = new FloatFFT_1D(size);
    order = new int[size];
    rows = new int[size];
    phases = new float[2 * size];
    work = new float[2 * size];
    spectrum = takeGains(model);
  }

  private Spectrum takeGains(Channel.Haar model) {
    double[] singularValues = model.singularValues();
    for (int i = 0; i < gains.length; i++) {
      gains[i] = (float) (singularValues[i] / Math.sqrt(size));
      rowPowers[i] = (float) (singularValues[i] * singularValues[i]);
    }
    return model.spectrum();
  }

  @Override
  public double drawnPower() {
    return power;
  }

  /** Singular values that follow a spectrum, from the top down. */
  public static double[] quantiles(Spectrum spectrum, int inputs, int outputs) {
    double[] eigenvalues = spectrum.eigenvalues();
    double[] weights = spectrum.weights();
    Iterator<Integer> falling =
        IntStream.range(0, weights.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -eigenvalues[i]))
            .iterator();
    double[] values = new double[Math.min(inputs, outputs)];
    int node = falling.next();
    double covered = weights[node];
    for (int i = 0; i < values.length; i++) {
      while (covered * inputs < i + 0.5 && falling.hasNext()) {
        node = falling.next();
        covered += weights[node];
      }
      values[i] = Math.sqrt(eigenvalues[node]);
    }
    return values;
  }

  @Override
  public void redraw(UniformRandomProvider random) {
    if (sampler != null) {
      Channel.Measured pooled = sampler.pooled(sampler.draw(random));
      spectrum = takeGains(pooled);
      power = StackSampler.power(pooled);
    }
    for (int[] indices : List.of(order, rows)) {
      Arrays.setAll(indices, i -> 2 * i);
      ArraySampler.shuffle(random, indices);
    }
    for (int i = 0; i < phases.length; i += 2) {
      double angle = 2 * Math.PI * random.nextDouble();
      phases[i] = (float) Math.cos(angle);
      phases[i + 1] = (float) Math.sin(angle);
    }
  }

  @Override
  public void forward(ComplexMatrix in, ComplexMatrix out) {
    for (int slot = 0; slot < in.count; slot++) {
      for (int i = 0, from = in.at(slot, 0); i < size; i++, from += 2) {
        work[order[i]] = in.data[from] * phases[2 * i] - in.data[from + 1] * phases[2 * i + 1];
        work[order[i] + 1] = in.data[from] * phases[2 * i + 1] + in.data[from + 1] * phases[2 * i];
      }
      fft.complexForward(work);
      for (int i = 0, to = out.at(slot, 0); i < gains.length; i++, to += 2) {
        out.data[to] = gains[i] * work[rows[i]];
        out.data[to + 1] = gains[i] * work[rows[i] + 1];
      }
    }
  }

  @Override
  public void adjoint(ComplexMatrix in, ComplexMatrix out) {
    for (int slot = 0; slot < in.count; slot++) {
      Arrays.fill(work, 0);
      for (int i = 0, from = in.at(slot, 0); i < gains.length; i++, from += 2) {
        work[rows[i]] = gains[i] * in.data[from];
        work[rows[i] + 1] = gains[i] * in.data[from + 1];
      }
      fft.complexInverse(work, false);
      for (int i = 0, to = out.at(slot, 0); i < size; i++, to += 2) {
        out.data[to] = work[order[i]] * phases[2 * i] + work[order[i] + 1] * phases[2 * i + 1];
        out.data[to + 1] = work[order[i] + 1] * phases[2 * i] - work[order[i]] * phases[2 * i + 1];
      }
    }
  }

  @Override
  public int inputs() {
    return size;
  }

  @Override
  public int outputs() {
    return gains.length;
  }

  @Override
  public Optional<float[]> rowPowers() {
    return Optional.of(rowPowers);
  }

  @Override
  public Optional<Spectrum> knownSpectrum() {
    return Optional.of(spectrum);
  }
}
