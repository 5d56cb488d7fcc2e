package org.ldpcfit.receiver.internal.decode;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.receiver.internal.kernel.Kernels;
import org.ldpcfit.receiver.internal.kernel.LayerMemory;

/** Layered decoding of a quasi-cyclic code, one block row after another, as hardware does it. */
final class BlockRowDecoder implements MessagePassing {
  private final BlockRows rows;
  private final int size;
  private final List<Word> words;

  /** By position: what is known beforehand, the changes to add, and the posteriors as last read. */
  private final float[] start;

  private final float[] pending;
  private final float[] posteriors;
  private final float[] column;
  private final int[] places;

  /** Whether nothing has been added since the reset, so that the memory holds the last frame. */
  private boolean fresh;

  BlockRowDecoder(BlockRows rows, int variableCount, int[] known, Arithmetic arithmetic) {
    this.rows = rows;
    size = rows.shape.size();
    words =
        Arrays.stream(rows.positions)
            .map(
                positions ->
                    new Word(
                        arithmetic
                            .quicker()
                            .map(kernels -> kernels.blockRows(rows.shape))
                            .orElseGet(() -> new FloatMemory(rows.shape, arithmetic)),
                        positions))
            .toList();
    start = new float[variableCount];
    Arrays.stream(known).forEach(position -> start[position] = arithmetic.certain());
    pending = new float[variableCount];
    posteriors = start.clone();
    column = new float[size];
    places = new int[rows.shape.largestDegree()];
  }

  @Override
  public void reset() {
    words.forEach(word -> word.memory.clearMessages());
    System.arraycopy(start, 0, pending, 0, start.length);
    fresh = true;
  }

  @Override
  public void add(float[] changes) {
    Kernels.BEST.mix(fresh ? 1 : 0, pending, 0, 1, changes, 0, changes.length);
    // Padding belongs to no word, so its posteriors are the channel's alone.
    Kernels.BEST.mix(fresh ? 0 : 1, posteriors, 0, 1, pending, 0, changes.length);
    words.forEach(Word::addPending);
    Arrays.fill(pending, changes.length, pending.length, 0);
    fresh = false;
  }

  @Override
  public void sweep() {
    words.forEach(Word::sweep);
  }

  @Override
  public boolean satisfied() {
    return words.stream().allMatch(Word::satisfied);
  }

  @Override
  public float[] posteriors() {
    if (fresh) {
      return start;
    }
    words.forEach(Word::readPosteriors);
    return posteriors;
  }

  private final class Word {
    private final LayerMemory memory;
    private final int[] positions;

    /** Where each column is in the memory just now, and where there is room. */
    private final int[] homes;

    private final int[] spares;

    /** Of each bit, what the memory could not take in of the changes; empty if it takes all. */
    private final float[] excess;

    Word(LayerMemory memory, int[] positions) {
      this.memory = memory;
      this.positions = positions;
      excess = new float[Float.isFinite(memory.largestPosterior()) ? positions.length : 0];
      homes = IntStream.range(0, rows.baseColumns).map(i -> i * rows.shape.stride()).toArray();
      spares =
          IntStream.range(rows.baseColumns, rows.shape.columns())
              .map(i -> i * rows.shape.stride())
              .toArray();
    }

    void addPending() {
      for (int block = 0; block < homes.length; block++) {
        if (fresh) {
          Arrays.fill(column, 0);
        } else {
          memory.read(homes[block], column);
        }
        for (int i = 0, first = block * size; i < size; i++) {
          column[i] += pending[positions[first + i]];
        }
        if (excess.length > 0) {
          holdBack(block * size);
        }
        memory.write(homes[block], column);
      }
    }

    private void holdBack(int first) {
      if (fresh) {
        Arrays.fill(excess, first, first + size, 0);
      }
      Kernels.BEST.mix(1, excess, first, 1, column, 0, size);
      System.arraycopy(excess, first, column, 0, size);
      float largest = memory.largestPosterior();
      for (int i = 0; i < size; i++) {
        column[i] = Math.max(-largest, Math.min(largest, column[i]));
      }
      Kernels.BEST.mix(1, excess, first, -1, column, 0, size);
    }

    void readPosteriors() {
      for (int block = 0; block < homes.length; block++) {
        memory.read(homes[block], column);
        if (excess.length > 0) {
          Kernels.BEST.mix(1, column, 0, 1, excess, block * size, size);
        }
        for (int i = 0, first = block * size; i < size; i++) {
          posteriors[positions[first + i]] = column[i];
        }
      }
    }

    void sweep() {
      int firstBlock = 0;
      for (int layer = 0; layer < rows.columns.length; layer++) {
        int[] columns = rows.columns[layer];
        memory.update(locate(columns), rows.rotations[layer], spares, firstBlock);
        for (int edge = 0; edge < columns.length; edge++) {
          homes[columns[edge]] = spares[edge];
          spares[edge] = places[edge];
        }
        firstBlock += columns.length;
      }
    }

    boolean satisfied() {
      for (int layer = 0; layer < rows.columns.length; layer++) {
        if (!memory.satisfied(locate(rows.columns[layer]), rows.restingRotations[layer])) {
          return false;
        }
      }
      return true;
    }

    private int[] locate(int[] columns) {
      for (int edge = 0; edge < columns.length; edge++) {
        places[edge] = homes[columns[edge]];
      }
      return places;
    }
  }
}
