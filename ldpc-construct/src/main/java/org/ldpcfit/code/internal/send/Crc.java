package org.ldpcfit.code.internal.send;

import java.util.Arrays;

/** The cyclic redundancy checks of 3GPP TS 38.212, section 5.1. Bits are bytes of 0 or 1. */
enum Crc {
  NONE(1),
  CRC_16(0x11021),
  CRC_24A(0x1864cfb),
  CRC_24B(0x1800063);

  private final int polynomial;

  Crc(int polynomial) {
    this.polynomial = polynomial;
  }

  int length() {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(polynomial);
  }

  byte[] attachedTo(byte[] bits) {
    byte[] whole = Arrays.copyOf(bits, bits.length + length());
    int remainder = remainder(whole);
    for (int i = 0; i < length(); i++) {
      whole[whole.length - 1 - i] = (byte) (remainder >> i & 1);
    }
    return whole;
  }

  /** Of bits that end in their CRC. */
  boolean accepts(byte[] whole) {
    return remainder(whole) == 0;
  }

  private int remainder(byte[] bits) {
    int remainder = 0;
    for (byte bit : bits) {
      remainder = remainder << 1 | bit;
      remainder ^= (remainder >> length()) * polynomial;
    }
    return remainder;
  }
}
