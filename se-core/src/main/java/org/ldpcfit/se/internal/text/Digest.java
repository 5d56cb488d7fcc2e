package org.ldpcfit.se.internal.text;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fingerprints that tell whether two results are about the same thing. */
public final class Digest {
  private Digest() {}

  /** SHA-256 of the arrays' lengths and big-endian contents, in hexadecimal. */
  public static String of(int[]... arrays) {
    return of(Arrays.stream(arrays));
  }

  /** The same for a shape and the bits of some floats. */
  public static String ofFloats(int[] shape, float[][] arrays) {
    return of(
        Stream.concat(
            Stream.of(shape),
            Arrays.stream(arrays)
                .map(
                    floats ->
                        IntStream.range(0, floats.length)
                            .map(i -> Float.floatToIntBits(floats[i]))
                            .toArray())));
  }

  private static String of(Stream<int[]> arrays) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Iterator<int[]> rest = arrays.iterator(); rest.hasNext(); ) {
        int[] array = rest.next();
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (array.length + 1));
        bytes.asIntBuffer().put(array.length).put(array);
        digest.update(bytes);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
