package org.ldpcfit.receiver.internal.linear;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.se.internal.channel.Spectrum;

/** A drawn channel as a receiver uses it: products with A and Aᴴ, and the spectrum. */
public interface ChannelOperator {
  /** N. */
  int inputs();

  /** M, less any outputs that carry only noise. */
  int outputs();

  /** Becomes the next frame's channel. */
  void redraw(UniformRandomProvider random);

  /** out ← A·in. */
  void forward(ComplexMatrix in, ComplexMatrix out);

  /** out ← Aᴴ·in. */
  void adjoint(ComplexMatrix in, ComplexMatrix out);

  /**
   * The squared lengths of A's rows, if they are orthogonal by construction. Then AAᴴ is diagonal.
   */
  Optional<float[]> rowPowers();

  /** The spectrum of this draw, if the model fixes it. */
  Optional<Spectrum> knownSpectrum();

  /** The power tr(AᴴA)/N that this draw had before it was scaled to 1, if that power counts. */
  default double drawnPower() {
    return 1;
  }

  /** Aᴴ of one slot. Neighbours with the same matrix share one block. */
  default ComplexMatrix adjointMatrix(int slot) {
    return adjointMatrix();
  }

  /** AAᴴ is block-diagonal, and so many of {@link #adjointMatrix(int)} give its blocks. */
  default int blocks() {
    return 1;
  }

  /** out ← AAᴴ·in, given {@code adjointOfIn} = Aᴴ·in. */
  default void gram(ComplexMatrix in, ComplexMatrix adjointOfIn, ComplexMatrix out) {
    rowPowers()
        .ifPresentOrElse(
            powers -> out.set(in).scaleEntries(powers), () -> forward(adjointOfIn, out));
  }

  /** Aᴴ as a matrix: its vectors are the conjugated rows of A. */
  default ComplexMatrix adjointMatrix() {
    var identity = new ComplexMatrix(outputs(), outputs());
    for (int i = 0; i < outputs(); i++) {
      identity.data[identity.at(i, i)] = 1;
    }
    var matrix = new ComplexMatrix(inputs(), outputs());
    adjoint(identity, matrix);
    return matrix;
  }
}
