package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.FloatVector.broadcast;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.ldpcfit.receiver.internal.kernel.CheckKernels;

/** The vectors' width, and the constants for signs, powers, logarithms and complex products. */
final class VectorConstants {
  static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > CheckKernels.LANES
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  static final int SIGN = Integer.MIN_VALUE;
  static final VectorSpecies<Integer> BITS = SPECIES.withLanes(int.class);
  static final IntVector SIGNS = IntVector.broadcast(BITS, SIGN);
  static final int[] LANE_BITS =
      IntStream.range(0, CheckKernels.LANES).map(lane -> 1 << lane).toArray();
  static final int BIAS = 127;
  static final int MANTISSA = 0x7f_ffff;
  static final int ROUNDER_BITS = Float.floatToIntBits(CheckKernels.ROUNDER);
  static final FloatVector ONE = broadcast(SPECIES, 1);

  /** Least squares for 2^f − 1 on ±1/2, with relative error 2e-5. */
  static final FloatVector EXP_1 = broadcast(SPECIES, 0.69313675f);

  static final FloatVector EXP_2 = broadcast(SPECIES, 0.24022348f);
  static final FloatVector EXP_3 = broadcast(SPECIES, 0.055838343f);
  static final FloatVector EXP_4 = broadcast(SPECIES, 0.009666374f);

  /** Least squares for log₂(1 + f) on 0 to 1, with relative error 6e-5. */
  static final FloatVector LOG_1 = broadcast(SPECIES, 1.4426156f);

  static final FloatVector LOG_2 = broadcast(SPECIES, -0.7170639f);
  static final FloatVector LOG_3 = broadcast(SPECIES, 0.44227418f);
  static final FloatVector LOG_4 = broadcast(SPECIES, -0.22771265f);
  static final FloatVector LOG_5 = broadcast(SPECIES, 0.059945587f);

  /** With these, a complex product needs no separate real and imaginary parts. */
  static final VectorShuffle<Float> SWAP = VectorShuffle.fromOp(SPECIES, i -> i ^ 1);

  static final FloatVector ALTERNATE =
      broadcast(SPECIES, 1).blend(-1, VectorMask.fromLong(SPECIES, 0x5555));

  private VectorConstants() {}
}
