package org.ldpcfit.receiver.internal.channel;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.internal.channel.SparseChannel;
import org.ldpcfit.se.internal.channel.SparseMatrix;
import org.ldpcfit.se.internal.channel.Spectrum;

/** A sparse matrix, or one of its drops for each codeword. A precoder in front of it is an FFT. */
final class SparseOperator implements ChannelOperator {
  private final SparseChannel channel;
  private final int streams;
  private final Occasion occasion;

  private final @Nullable FastOperator precoder;

  /** Known ones, which make a signal circular. */
  private final float @Nullable [] phases;

  private int drop;
  private SparseMatrix adjoint;

  /**
   * What the antennas send, and what goes into the precoder, of which the streams are the first
   * entries.
   */
  private ComplexMatrix sent = new ComplexMatrix(1, 0);

  private ComplexMatrix padded = sent;

  SparseOperator(SparseChannel channel, int streams, boolean randomPhases, Occasion occasion) {
    int size = channel.transmitAntennas();
    this.channel = channel;
    this.streams = streams;
    this.occasion = occasion;
    precoder =
        channel.isPrecoded() ? new FastOperator(Channel.illConditioned(size, size, 1)) : null;
    phases = randomPhases && precoder == null ? new float[2 * size] : null;
    adjoint = channel.matrix(drop).adjoint();
  }

  @Override
  public void redraw(UniformRandomProvider random) {
    int met = occasion.dropOf(channel.samples());
    adjoint = met == drop ? adjoint : channel.matrix(met).adjoint();
    drop = met;
    if (precoder != null) {
      precoder.redraw(random);
    }
    if (phases != null) {
      FastOperator.drawPhases(phases, random);
    }
  }

  @Override
  public void forward(ComplexMatrix in, ComplexMatrix out) {
    makeRoom(in.count);
    if (precoder != null) {
      padded.clear();
      padded.entries(0, streams).set(in);
      precoder.forward(padded, sent);
    } else if (phases != null) {
      turn(sent.set(in), phases, 1);
    }
    multiply(channel.matrix(drop), precoder == null && phases == null ? in : sent, out);
  }

  @Override
  public void adjoint(ComplexMatrix in, ComplexMatrix out) {
    makeRoom(in.count);
    multiply(adjoint, in, precoder == null ? out : sent);
    if (precoder != null) {
      precoder.adjoint(sent, padded);
      out.set(padded.entries(0, streams));
    } else if (phases != null) {
      turn(out, phases, -1);
    }
  }

  private void makeRoom(int slots) {
    if (sent.count != slots && (precoder != null || phases != null)) {
      sent = new ComplexMatrix(channel.transmitAntennas(), slots);
      padded = sent.copy();
    }
  }

  private void multiply(SparseMatrix matrix, ComplexMatrix in, ComplexMatrix out) {
    for (int slot = 0; slot < in.count; slot++) {
      matrix.multiply(
          (float) channel.gainOf(drop), in.data, in.at(slot, 0), out.data, out.at(slot, 0));
    }
  }

  /** Each entry by its phase, or with the sign −1 back. */
  private static void turn(ComplexMatrix block, float[] phases, int sign) {
    for (int slot = 0; slot < block.count; slot++) {
      for (int i = 0, at = block.at(slot, 0); i < phases.length; i += 2, at += 2) {
        Fourier.multiply(block.data, at, phases[i], sign * phases[i + 1], block.data, at);
      }
    }
  }

  @Override
  public int inputs() {
    return streams;
  }

  @Override
  public int outputs() {
    return channel.receiveAntennas();
  }

  @Override
  public double drawnPower() {
    return channel.powerOf(drop);
  }

  @Override
  public Optional<float[]> rowPowers() {
    return Optional.empty();
  }

  @Override
  public Optional<Spectrum> knownSpectrum() {
    return Optional.of(channel.spectrumOf(drop))
        .filter(any -> streams == channel.transmitAntennas());
  }
}
