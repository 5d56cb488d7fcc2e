package org.ldpcfit.receiver.internal.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.ldpcfit.receiver.internal.channel.DenseOperator;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.receiver.internal.linear.Floats;
import org.ldpcfit.se.Channel;

class StreamFilterTest {
  private static final int STREAMS = 5;
  private static final int SLOTS = 19;
  private static final double NOISE = 0.2;

  @Test
  void agreesWithTheInverseFromALibrary() {
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
    DenseOperator channel = DenseOperator.correlated(Channel.rayleigh(STREAMS, 3), 0, false);
    channel.redraw(random);
    ComplexMatrix received = new ComplexMatrix(3, SLOTS).addNoise(1, random);
    float[] precisions = Floats.of(STREAMS * SLOTS, i -> random.nextDouble(0.3, 20));
    float[] weighted = new ComplexMatrix(STREAMS, SLOTS).addNoise(4, random).data;
    float[] sinrs = new float[precisions.length];
    float[] extrinsic = new float[weighted.length];
    var filter = new StreamFilter(STREAMS, SLOTS);
    filter.start(channel, received, NOISE);
    filter.detect(precisions, weighted, sinrs, extrinsic);

    RealMatrix adjoint = realForm(channel.adjointMatrix());
    for (int slot = 0; slot < SLOTS; slot++) {
      int first = slot * STREAMS;
      RealMatrix covariance =
          MatrixUtils.inverse(
              adjoint
                  .multiply(adjoint.transpose())
                  .scalarMultiply(1 / NOISE)
                  .add(
                      MatrixUtils.createRealDiagonalMatrix(
                          IntStream.range(0, 2 * STREAMS)
                              .mapToDouble(i -> precisions[first + i / 2])
                              .toArray())));
      double[] matched = adjoint.operate(realForm(received.vectors(slot, slot + 1)).getColumn(0));
      double[] mean =
          covariance.operate(
              IntStream.range(0, 2 * STREAMS)
                  .mapToDouble(i -> matched[i] / NOISE + weighted[2 * first + i])
                  .toArray());
      for (int i = 0; i < 2 * STREAMS; i++) {
        assertThat((double) sinrs[first + i / 2])
            .isCloseTo(1 / covariance.getEntry(i, i) - precisions[first + i / 2], within(1e-3));
        assertThat((double) extrinsic[2 * first + i])
            .isCloseTo(mean[i] / covariance.getEntry(i, i) - weighted[2 * first + i], within(1e-3));
      }
    }
  }

  /** Each entry becomes the block [re −im; im re]. */
  private static RealMatrix realForm(ComplexMatrix columns) {
    RealMatrix real = MatrixUtils.createRealMatrix(2 * columns.length, 2 * columns.count);
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j < columns.count; j++) {
        double across = columns.data[columns.at(j, i)];
        double up = columns.data[columns.at(j, i) + 1];
        real.setSubMatrix(new double[][] {{across, -up}, {up, across}}, 2 * i, 2 * j);
      }
    }
    return real;
  }
}
