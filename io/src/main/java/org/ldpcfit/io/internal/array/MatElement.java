package org.ldpcfit.io.internal.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Require;

/** One tagged element of a MAT file: a type, and a stream of just its bytes. */
final class MatElement extends InputStream {
  static final int MATRIX = 14;
  static final int COMPRESSED = 15;
  private static final int LONGEST_SMALL = 1 << 16;
  static final String DAMAGED = "the MAT file is damaged; save it again";

  final int type;
  final long size;
  final ByteOrder order;
  private final InputStream in;
  private final long padding;
  private long left;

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
    left = size;
  }

  MatElement child() throws IOException {
    return new MatElement(this, order);
  }

  boolean hasMore() {
    return left > 0;
  }

  /** Steps to the element after this one. A writer may leave out the last padding. */
  void finish() throws IOException {
    in.skipNBytes(left);
    left = 0;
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
    numberType().read(this, count, order, (index, value) -> values.add((int) (long) value));
    finish();
    return values.build().toArray();
  }

  /** All of a name, or of a list of names. */
  String text() throws IOException {
    Require.that(size <= LONGEST_SMALL, DAMAGED);
    String text = new String(InputFile.exactly(this, (int) size), StandardCharsets.ISO_8859_1);
    finish();
    return text;
  }

  @Override
  public int read() throws IOException {
    byte[] one = readNBytes(1);
    return one.length == 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (left == 0 && length > 0) {
      return -1;
    }
    int count = in.read(buffer, offset, (int) Math.min(length, left));
    left -= Math.max(0, count);
    return count;
  }

  @Override
  public long skip(long count) throws IOException {
    long skipped = in.skip(Math.min(count, left));
    left -= skipped;
    return skipped;
  }

  private int nextInt() throws IOException {
    return ByteBuffer.wrap(InputFile.exactly(in, 4)).order(order).getInt();
  }
}
