package org.ldpcfit.io.internal.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.internal.text.Require;

/** One tagged element of a MAT file: a type, and a stream of just its bytes. */
final class MatElement {
  static final int MATRIX = 14;
  static final int COMPRESSED = 15;
  private static final int LONGEST_SMALL = 1 << 16;
  static final String DAMAGED = "the MAT file is damaged; save it again";

  final int type;
  final long size;
  final ByteOrder order;
  final BoundedInputStream bytes;
  private final InputStream in;
  private final long padding;

  /** Reads the tag. A small element has its size and its data inside the tag's eight bytes. */
  MatElement(InputStream in, ByteOrder order) throws IOException {
    this.in = in;
    this.order = order;
    int first = nextInt();
    int small = first >>> 16;
    type = first & 0xffff;
    size = small > 0 ? small : Integer.toUnsignedLong(nextInt());
    Require.that(small <= 4, DAMAGED);
    padding = small > 0 ? 4 - size : type == COMPRESSED ? 0 : -size & 7;
    bytes =
        BoundedInputStream.builder()
            .setInputStream(in)
            .setMaxCount(size)
            .setPropagateClose(false)
            .get();
  }

  MatElement child() throws IOException {
    return new MatElement(bytes, order);
  }

  boolean hasMore() {
    return bytes.getRemaining() > 0;
  }

  /** Steps to the element after this one. A writer may leave out the last padding. */
  void finish() throws IOException {
    bytes.skipNBytes(bytes.getRemaining());
    in.readNBytes((int) padding);
  }

  NumberType numberType() {
    return switch (type) {
      case 1, 3, 5 -> NumberType.whole(true, 1 << (type / 2));
      case 2, 4, 6 -> NumberType.whole(false, 1 << (type / 2 - 1));
      case 7 -> NumberType.FLOAT;
      case 9 -> NumberType.DOUBLE;
      case 12 -> NumberType.INT64;
      case 13 -> NumberType.UINT64;
      default -> throw new BadInputException(DAMAGED);
    };
  }

  /** All of a list of indices or sizes. */
  int[] integers() throws IOException {
    long count = size / numberType().bytes;
    StoredArray.requireStored(count);
    IntStream.Builder values = IntStream.builder();
    numberType().read(bytes, count, order, (index, value) -> values.add((int) (long) value));
    finish();
    return values.build().toArray();
  }

  /** All of a name, or of a list of names. */
  String text() throws IOException {
    Require.that(size <= LONGEST_SMALL, DAMAGED);
    String text = new String(InputFile.exactly(bytes, (int) size), StandardCharsets.ISO_8859_1);
    finish();
    return text;
  }

  private int nextInt() throws IOException {
    return ByteBuffer.wrap(InputFile.exactly(in, 4)).order(order).getInt();
  }
}
