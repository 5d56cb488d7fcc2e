package org.ldpcfit.io.internal.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.ldpcfit.io.internal.file.InputFile;

/** The binary forms of a number. */
enum NumberType {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  INT64(8),
  UINT64(8),
  HALF(2),
  FLOAT(4),
  DOUBLE(8);

  private static final int PIECE = 8192;

  final int bytes;

  NumberType(int bytes) {
    this.bytes = bytes;
  }

  static NumberType whole(boolean signed, int bytes) {
    return valueOf((signed ? "INT" : "UINT") + Byte.SIZE * bytes);
  }

  /** Hears each number with its place. */
  @FunctionalInterface
  interface Listener {
    void accept(long index, double value);
  }

  void read(InputStream in, long count, ByteOrder order, Listener listener) throws IOException {
    for (long done = 0; done < count; ) {
      ByteBuffer piece =
          ByteBuffer.wrap(InputFile.exactly(in, bytes * (int) Math.min(PIECE, count - done)))
              .order(order);
      while (piece.hasRemaining()) {
        listener.accept(done++, next(piece));
      }
    }
  }

  double next(ByteBuffer data) {
    return switch (this) {
      case INT8 -> data.get();
      case UINT8 -> Byte.toUnsignedInt(data.get());
      case INT16 -> data.getShort();
      case UINT16 -> data.getChar();
      case INT32 -> data.getInt();
      case UINT32 -> (double) Integer.toUnsignedLong(data.getInt());
      case INT64 -> (double) data.getLong();
      case UINT64 -> 2.0 * (data.getLong(data.position()) >>> 1) + (data.getLong() & 1);
      case HALF -> half(data.getShort());
      case FLOAT -> data.getFloat();
      case DOUBLE -> data.getDouble();
    };
  }

  /** IEEE 754 binary16: a sign, five bits of exponent and ten of fraction. */
  private static double half(short bits) {
    int exponent = bits >> 10 & 31;
    int fraction = bits & 1023;
    double size =
        exponent == 31
            ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
            : Math.scalb(exponent == 0 ? fraction : 1024.0 + fraction, Math.max(1, exponent) - 25);
    return bits < 0 ? -size : size;
  }
}
