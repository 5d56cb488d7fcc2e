package org.ldpcfit.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes arrays of Gaussian entries as NumPy does. */
final class MadeUpChannels {
  private MadeUpChannels() {}

  /** {@code amplitude} scales the entry at each position. */
  static void write(Path file, IntToDoubleFunction amplitude, int... shape) throws IOException {
    var random = new Random(1);
    write(file, shape, part -> amplitude.applyAsDouble(part / 2) * random.nextGaussian());
  }

  /** {@code parts} gives the real and the imaginary part of each entry in turn. */
  static void write(Path file, int[] shape, IntToDoubleFunction parts) throws IOException {
    String header =
        "{'descr': '<c8', 'fortran_order': False, 'shape': (%s), }\n"
            .formatted(
                Arrays.stream(shape).mapToObj(String::valueOf).collect(Collectors.joining(", ")));
    int count = 2 * Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    var bytes =
        ByteBuffer.allocate(10 + header.length() + 4 * count).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put((byte) 0x93)
        .put("NUMPY\1\0".getBytes(StandardCharsets.US_ASCII))
        .putShort((short) header.length());
    bytes.put(header.getBytes(StandardCharsets.US_ASCII));
    IntStream.range(0, count).forEach(part -> bytes.putFloat((float) parts.applyAsDouble(part)));
    Files.write(file, bytes.array());
  }
}
