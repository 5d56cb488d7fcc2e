package org.ldpcfit.se.internal.channel;

import java.io.Serializable;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * How a file's matrices fall into drops, and what those of all zeros mean. A subcarrier that is
 * zero in every drop is a <em>guard</em>, on which nothing is sent. A drop that is zero on every
 * subcarrier is <em>blocked</em>: no code helps there, so the pooled theory leaves it out, but
 * codewords meet it and are lost. Any other such matrix is a fade, and stays.
 *
 * @param drops 0 if the matrices are pooled
 */
record StackLayout(int drops, BitSet guards, BitSet blocked) implements Serializable {
  /** Of an entry that stands for zero: nothing gets through, and no receiver divides by zero. */
  private static final float FAINT = 1e-8f;

  /** A matrix of all zeros has no entries. */
  static StackLayout of(float[][] matrices, int drops) {
    int subcarriers = matrices.length / Math.max(1, drops);
    var guards = new BitSet();
    var blocked = new BitSet();
    guards.set(0, subcarriers);
    blocked.set(0, drops);
    for (int index = 0; index < matrices.length; index++) {
      if (matrices[index].length > 0) {
        guards.clear(index % subcarriers);
        blocked.clear(index / subcarriers);
      }
    }
    return new StackLayout(drops, guards, blocked);
  }

  /** Of a stack that is not at hand, so that only the counts matter. */
  static StackLayout counting(int drops, int blockedDrops) {
    var blocked = new BitSet();
    blocked.set(0, blockedDrops);
    return new StackLayout(drops, new BitSet(), blocked);
  }

  /** All matrices but those of guards and of blocked drops. */
  float[][] kept(float[][] matrices, Supplier<float[]> fade) {
    int subcarriers = matrices.length / Math.max(1, drops);
    return IntStream.range(0, matrices.length)
        .filter(index -> !guards.get(index % subcarriers) && !blocked.get(index / subcarriers))
        .mapToObj(index -> matrices[index].length > 0 ? matrices[index] : fade.get())
        .toArray(float[][]::new);
  }

  static float[] faint(int rows, int columns) {
    float[] matrix = new float[2 * rows * columns];
    IntStream.range(0, Math.max(rows, columns))
        .forEach(i -> matrix[2 * (i % rows * columns + i % columns)] = FAINT);
    return matrix;
  }

  int openDrops() {
    return drops - blocked.cardinality();
  }

  /** The mean power is 1 over all drops, so the open ones have more. */
  double gainDb() {
    return blocked.isEmpty() ? 0 : 10 * Math.log10((double) drops / openDrops());
  }
}
