package org.ldpcfit.code.internal.matrix;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.LongStream;

/**
 * Up to eight words in one array of bytes. Bit p of every byte makes up plane p, which is a word.
 */
public final class BitPlanes {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOWEST_BITS = 0x0101_0101_0101_0101L;

  /** The product with this has the lowest bits of eight bytes side by side in its top byte. */
  private static final long GATHER = 0x0102_0408_1020_4080L;

  /** For each eight bits, the eight bytes that hold one each. */
  private static final long[] SPREAD =
      LongStream.range(0, 256)
          .map(bits -> LongStream.range(0, 8).map(i -> (bits >> i & 1) << (8 * i)).sum())
          .toArray();

  private BitPlanes() {}

  /** Writes a stretch of a plane as 64 bits to a long, over zeros. */
  public static void pack(byte[] planes, int from, int length, int plane, long[] packed) {
    int i = 0;
    for (; i + 8 <= length; i += 8) {
      long bits = (long) EIGHT_BYTES.get(planes, from + i) >>> plane & LOWEST_BITS;
      packed[i >> 6] |= (bits * GATHER) >>> 56 << i;
    }
    for (; i < length; i++) {
      packed[i >> 6] |= (planes[from + i] >> plane & 1L) << i;
    }
  }

  /** The reverse, into a stretch of a plane that is zero. */
  public static void unpack(long[] packed, byte[] planes, int from, int length, int plane) {
    int i = 0;
    for (; i + 8 <= length; i += 8) {
      long bits = SPREAD[(int) (packed[i >> 6] >>> i) & 0xff] << plane;
      EIGHT_BYTES.set(planes, from + i, (long) EIGHT_BYTES.get(planes, from + i) | bits);
    }
    for (; i < length; i++) {
      planes[from + i] |= (byte) ((packed[i >> 6] >>> i & 1) << plane);
    }
  }

  /** One word, as bytes of 0 or 1. */
  public static byte[] word(byte[] planes, int plane) {
    byte[] word = new byte[planes.length];
    int i = 0;
    for (; i + 8 <= word.length; i += 8) {
      EIGHT_BYTES.set(word, i, (long) EIGHT_BYTES.get(planes, i) >>> plane & LOWEST_BITS);
    }
    for (; i < word.length; i++) {
      word[i] = (byte) (planes[i] >> plane & 1);
    }
    return word;
  }
}
