package org.ldpcfit.receiver.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.receiver.internal.linear.Floats;

class FourierTest {
  /** Slots side by side, one slot alone, and a prime that is left to the library. */
  @ParameterizedTest
  @CsvSource({"500,100", "264,32", "311,9", "64,35", "1,4", "30,1", "401,8"})
  void transformIsItsDefinition(int size, int slots) {
    var in = new ComplexMatrix(size, slots).addNoise(1, RandomSource.XO_SHI_RO_256_PP.create(1L));
    var plain =
        new Fourier.Side(IntStream.range(0, size).toArray(), Floats.of(2 * size, i -> 1 - i % 2));
    var fourier = new Fourier(size);
    for (int sign : new int[] {-1, 1}) {
      ComplexMatrix out = in.copy();
      fourier.transform(in, plain, sign, plain, out);
      assertThat(out.data).containsExactly(summed(in, sign).data, within(1e-3f));
    }
  }

  private static ComplexMatrix summed(ComplexMatrix in, int sign) {
    var out = new ComplexMatrix(in.length, in.count);
    for (int k = 0; k < in.length; k++) {
      for (int n = 0; n < in.length; n++) {
        double cos = Math.cos(2 * Math.PI * n * k / in.length);
        double sin = sign * Math.sin(2 * Math.PI * n * k / in.length);
        for (int slot = 0; slot < in.count; slot++) {
          int at = in.at(slot, n);
          out.data[out.at(slot, k)] += (float) (cos * in.data[at] - sin * in.data[at + 1]);
          out.data[out.at(slot, k) + 1] += (float) (sin * in.data[at] + cos * in.data[at + 1]);
        }
      }
    }
    return out;
  }
}
