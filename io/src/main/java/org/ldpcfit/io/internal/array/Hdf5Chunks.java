package org.ldpcfit.io.internal.array;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.filter.FilterManager;
import io.jhdf.filter.FletcherChecksumFilter;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.io.EndianUtils;
import org.ldpcfit.se.internal.text.Require;

/**
 * Reads a chunked HDF5 array one chunk at a time. The library's own reader checks no checksum,
 * takes unwritten chunks for zeros, and misplaces chunks where an axis may grow, so here it only
 * finds and inflates them.
 */
final class Hdf5Chunks {
  static {
    FilterManager.addFilter(new VerifiedChecksum());
  }

  private final ChunkedDataset data;
  private final int[] sides;
  private final int[] chunkSides;
  private final int[] counts;
  private final int chunkBytes;

  /** Hears a run of neighbouring entries. */
  @FunctionalInterface
  interface Runs {
    void accept(long firstPosition, ByteBuffer entries, int count);
  }

  Hdf5Chunks(ChunkedDataset data) {
    this.data = data;
    sides = data.getDimensions();
    chunkSides = data.getChunkDimensions();
    counts =
        IntStream.range(0, sides.length)
            .map(axis -> (sides[axis] + chunkSides[axis] - 1) / chunkSides[axis])
            .toArray();
    chunkBytes =
        Arrays.stream(chunkSides).reduce(data.getDataType().getSize(), Math::multiplyExact);
  }

  void readInto(Runs runs) {
    long chunks = Arrays.stream(counts).asLongStream().reduce(1, Math::multiplyExact);
    for (long index = 0; index < chunks; index++) {
      int[] place = place(index, counts);
      decoded(place).ifPresent(bytes -> copy(place, ByteBuffer.wrap(bytes), runs));
    }
  }

  /** The index along each axis. The first has no end. */
  private static int[] place(long index, int[] sizes) {
    int[] place = new int[sizes.length];
    long rest = index;
    for (int axis = sizes.length - 1; axis > 0; axis--) {
      place[axis] = (int) (rest % sizes[axis]);
      rest /= sizes[axis];
    }
    place[0] = Math.toIntExact(rest);
    return place;
  }

  /**
   * Format 1.10 numbers chunks by the largest shape, with its one unlimited axis first. The library
   * files them by the present shape.
   */
  private int[] filedOffset(int[] place) {
    long[] largest = data.getMaxSize();
    int[] unlimited = IntStream.range(0, sides.length).filter(axis -> largest[axis] < 0).toArray();
    int[] filed = place;
    if (data instanceof ChunkedDatasetV4 && unlimited.length < 2) {
      long index = unlimited.length == 0 ? 0 : place[unlimited[0]];
      for (int axis = 0; axis < sides.length; axis++) {
        index =
            largest[axis] < 0
                ? index
                : index * ((largest[axis] + chunkSides[axis] - 1) / chunkSides[axis]) + place[axis];
      }
      filed = place(index, counts);
    }
    int[] offset = filed.clone();
    Arrays.setAll(offset, axis -> offset[axis] * chunkSides[axis]);
    return offset;
  }

  /** Empty for a chunk that stands for zeros. */
  private Optional<byte[]> decoded(int[] place) {
    byte[] bytes;
    try {
      bytes = data.getDecompressedChunk(filedOffset(place));
    } catch (HdfFilterException undecodable) {
      throw undecodable;
    } catch (HdfException missing) {
      Require.that(
          !(data instanceof ChunkedDatasetV4),
          "%s has chunks that were never written, or an index of format 1.10 that is not supported;"
              + " write all of it, and save without libver='latest'",
          data.getName());
      Require.that(
          String.valueOf(missing.getMessage()).startsWith("No chunk") && fillsWithZeros(),
          "%s has chunks that were never written, or that cannot be read; write all of it",
          data.getName());
      return Optional.empty();
    }

    Require.that(
        bytes.length == chunkBytes,
        "a chunk of %s is damaged; copy or save the file again",
        data.getName());
    return Optional.of(bytes);
  }

  private boolean fillsWithZeros() {
    Object fill = data.getFillValue();
    return fill == null || (fill instanceof Number number && number.doubleValue() == 0);
  }

  /** Takes the place of the library's filter, which lets every checksum pass. */
  private static final class VerifiedChecksum extends FletcherChecksumFilter {
    /** The last four bytes are two running sums of big-endian 16-bit words, in ones' complement. */
    @Override
    public byte[] decode(byte[] bytes, int[] settings) {
      int end = bytes.length - Integer.BYTES;
      int sum = 0;
      int sumOfSums = 0;
      for (int at = 0; at < end; at += 2) {
        sum += (bytes[at] & 0xff) << 8 | (at + 1 < end ? bytes[at + 1] & 0xff : 0);
        sum = (sum & 0xffff) + (sum >>> 16);
        sumOfSums += sum;
        sumOfSums = (sumOfSums & 0xffff) + (sumOfSums >>> 16);
      }
      Require.that(
          end >= 0 && (sumOfSums << 16 | sum) == EndianUtils.readSwappedInteger(bytes, end),
          "the checksum of its array fails, so the file is damaged; copy or save it again");
      return Arrays.copyOf(bytes, end);
    }
  }

  /** A chunk at the edge reaches beyond the array. */
  private void copy(int[] place, ByteBuffer chunk, Runs runs) {
    int last = sides.length - 1;
    int runBytes = chunkSides[last] * data.getDataType().getSize();
    for (int run = 0; run < chunkBytes / runBytes; run++) {
      int[] within = place((long) run * chunkSides[last], chunkSides);
      long position = 0;
      boolean inside = true;
      for (int axis = 0; axis <= last; axis++) {
        long index = (long) place[axis] * chunkSides[axis] + within[axis];
        inside &= index < sides[axis];
        position = position * sides[axis] + index;
      }
      if (inside) {
        runs.accept(
            position,
            chunk.slice(run * runBytes, runBytes),
            Math.min(chunkSides[last], sides[last] - place[last] * chunkSides[last]));
      }
    }
  }
}
