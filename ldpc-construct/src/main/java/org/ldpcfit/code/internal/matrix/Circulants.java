package org.ldpcfit.code.internal.matrix;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Arithmetic on blocks of Z bits, which are polynomials over GF(2) modulo x^Z + 1. A packed block
 * holds its bits twice in a row, so that every rotation of it is a plain run of bits.
 */
final class Circulants {
  private Circulants() {}

  static int doubledWords(int size) {
    return 2 * (size / 64) + 4;
  }

  /** Writes the second copy, over whatever follows the first. */
  static void repeat(long[] block, int size) {
    int last = size / 64;
    block[last] &= (1L << size) - 1;
    Arrays.fill(block, last + 1, block.length, 0);
    for (int word = last; word >= 0; word--) {
      long bits = word == last ? block[word] & ((1L << size) - 1) : block[word];
      block[last + word + 1] |= bits >>> 1 >>> ~size;
      block[last + word] |= bits << size;
    }
  }

  /**
   * Bit r of the sum takes in bit (r + shift) mod Z of the term. Call {@link #repeat} afterwards.
   */
  static void addRotated(long[] sum, long[] term, int shift, int size) {
    for (int word = 0, from = shift / 64; 64 * word < size; word++, from++) {
      sum[word] ^= term[from] >>> shift | term[from + 1] << 1 << ~shift;
    }
  }

  /**
   * Gauss-Jordan elimination in a ring. A column may hold no unit and yet be invertible, so
   * Euclid's algorithm first gathers the common divisor of its entries and x^Z + 1 in one row.
   */
  static Optional<BitSet[][]> inverse(BitSet[][] matrix, int size) {
    int count = matrix.length;
    List<BigInteger[]> open = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      BigInteger[] entries = zeros(2 * count);
      for (int column = 0; column < count; column++) {
        entries[column] =
            matrix[row][column].stream()
                .mapToObj(BigInteger.ZERO::setBit)
                .reduce(BigInteger.ZERO, BigInteger::or);
      }
      entries[count + row] = BigInteger.ONE;
      open.add(entries);
    }
    List<BigInteger[]> solved = new ArrayList<>();
    for (int column = 0; column < count; column++) {
      BigInteger[] pivot = zeros(2 * count);
      pivot[column] = BigInteger.ONE.setBit(size);
      for (int i = 0; i < open.size(); i++) {
        while (open.get(i)[column].signum() != 0) {
          reduce(pivot, open.get(i), column, size);
          pivot = open.set(i, pivot);
        }
      }
      if (!pivot[column].equals(BigInteger.ONE)) {
        return Optional.empty();
      }
      for (BigInteger[] row : solved) {
        reduce(row, pivot, column, size);
      }
      solved.add(pivot);
    }
    return Optional.of(
        solved.stream()
            .map(
                row ->
                    Arrays.stream(row, count, 2 * count)
                        .map(Circulants::powers)
                        .toArray(BitSet[]::new))
            .toArray(BitSet[][]::new));
  }

  /** Leaves the remainder of a division by the divisor's entry in this column. */
  private static void reduce(BigInteger[] row, BigInteger[] divisor, int column, int size) {
    while (row[column].bitLength() >= divisor[column].bitLength()) {
      int power = row[column].bitLength() - divisor[column].bitLength();
      for (int i = column; i < row.length; i++) {
        BigInteger term = divisor[i].shiftLeft(power);
        BigInteger wrapped = i == column ? BigInteger.ZERO : term.shiftRight(size);
        row[i] = row[i].xor(term).xor(wrapped.shiftLeft(size)).xor(wrapped);
      }
    }
  }

  private static BigInteger[] zeros(int count) {
    return Collections.nCopies(count, BigInteger.ZERO).toArray(BigInteger[]::new);
  }

  private static BitSet powers(BigInteger polynomial) {
    var powers = new BitSet();
    IntStream.range(0, polynomial.bitLength()).filter(polynomial::testBit).forEach(powers::set);
    return powers;
  }
}
