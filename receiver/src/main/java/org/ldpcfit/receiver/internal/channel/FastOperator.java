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
import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.internal.channel.Spectrum;

/**
 * A = diag(e)·(random rows)·FFT·(random phases and order). It costs O(N log N) a slot, and for
 * large N it behaves like the Haar model.
 */
public final class FastOperator implements ChannelOperator {

  private final int size;
  private final @Nullable SlotSampler sampler;

  private final float[] rowPowers;
  private final Fourier fourier;
  private final Fourier.Side sent;
  private final Fourier.Side received;

  private Spectrum spectrum;
  private double power = 1;

  public FastOperator(Channel.Haar model) {
    this(model, null);
  }

  /** A stack behind a precoder that spans the codeword, as one long slot. */
  public FastOperator(SlotSampler sampler) {
    // Until the first draw, any channel of the right size will do.
    this(
        Channel.illConditioned(
            sampler.slots() * sampler.link().streams(), sampler.slots() * sampler.rows(), 1),
        sampler);
  }

  private FastOperator(Channel.Haar model, @Nullable SlotSampler sampler) {
    this.sampler = sampler;
    size = model.transmitAntennas();
    rowPowers = new float[Math.min(size, model.receiveAntennas())];
    fourier = new Fourier(size);
    sent = new Fourier.Side(new int[size], new float[2 * size]);
    received = new Fourier.Side(new int[size], new float[2 * rowPowers.length]);

    spectrum = takeGains(model);
  }

  private Spectrum takeGains(Channel.Haar model) {
    double[] singularValues = model.singularValues();
    for (int i = 0; i < rowPowers.length; i++) {
      received.factors()[2 * i] = (float) (singularValues[i] / Math.sqrt(size));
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
      power = SlotSampler.power(pooled);
    }
    for (int[] indices : List.of(sent.places(), received.places())) {
      Arrays.setAll(indices, i -> i);
      ArraySampler.shuffle(random, indices);
    }
    drawPhases(sent.factors(), random);
  }

  /** Each as a real and an imaginary part. */
  static void drawPhases(float[] phases, UniformRandomProvider random) {
    for (int i = 0; i < phases.length; i += 2) {
      double angle = 2 * Math.PI * random.nextDouble();
      phases[i] = (float) Math.cos(angle);
      phases[i + 1] = (float) Math.sin(angle);
    }
  }

  @Override
  public void forward(ComplexMatrix in, ComplexMatrix out) {
    fourier.transform(in, sent, -1, received, out);
  }

  @Override
  public void adjoint(ComplexMatrix in, ComplexMatrix out) {
    fourier.transform(in, received, 1, sent, out);
  }

  @Override
  public int inputs() {
    return size;
  }

  @Override
  public int outputs() {
    return rowPowers.length;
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
