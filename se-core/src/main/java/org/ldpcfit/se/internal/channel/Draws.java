package org.ldpcfit.se.internal.channel;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Fading;

/**
 * The ways in which a simulator can draw a channel. A {@link Channel} picks one, and supplies what
 * it needs. Any model that gives its matrices entry by entry can use {@link #bySlot}; the other
 * ways let the simulator use its own quick kernels.
 *
 * @param <T> what the simulator makes of a channel
 */
public interface Draws<T> {
  /** These singular values, with new right singular vectors for each codeword. */
  T precoded(Channel.Haar singularValues);

  /** A Gaussian matrix for each codeword, whose neighbouring rows have this correlation. */
  T gaussian(double correlation);

  /** The same matrix for every codeword, laid out as for {@link ChannelMatrix#of}. */
  T fixed(double[] entries);

  /** A matrix for each slot. */
  T bySlot(Slots slots);

  /** A drop for each codeword, and of that a matrix for each slot. */
  T byDrop(SlotDrops drops);

  /** A sparse matrix for each codeword. */
  T sparse(SparseChannel channel);

  /** Draws the matrices that one codeword meets. */
  @FunctionalInterface
  interface Slots {
    /** Their mean power over all codewords is 1. Neighbours that are equal share their work. */
    List<SlotMatrix> draw(int slots, Fading fading, RandomGenerator random);
  }

  /** The matrix of one slot. */
  interface SlotMatrix {
    /** Row by row, each entry as a real and an imaginary part. */
    float[] entries();

    /** From the largest down, if they are known already. A precoder needs them. */
    default Optional<double[]> singularValues() {
      return Optional.empty();
    }
  }
}
