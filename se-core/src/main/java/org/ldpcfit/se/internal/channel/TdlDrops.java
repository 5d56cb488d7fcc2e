package org.ldpcfit.se.internal.channel;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.ldpcfit.se.TdlChannel;

/**
 * Draws a {@link TdlChannel}. Each tap is a Gaussian matrix with the tap's power, and the channel
 * at a frequency f is the sum of the taps, each turned by exp(−2πi·f·delay).
 */
public final class TdlDrops implements SlotDrops {
  /** The theory's drops are the same for every user's seed. */
  private static final long THEORY_SEED = 0x7D1;

  /** The pooled streams put a threshold within about 0.03 dB. */
  private static final int POOLED_STREAMS = 16_000;

  /** Few antennas fade most, and so need the most drops for an outage of 1%. */
  private static final int SAMPLED_ENTRIES = 48_000;

  /**
   * For each product of bandwidth and delay spread, which is about the number of independent fades.
   */
  private static final int SUBCARRIERS_A_FADE = 24;

  private final TdlChannel.Shape shape;
  private final double[] powers;

  /** Of each tap across the band, in radians. */
  private final double[] turns;

  /** Empty where the antennas are not correlated. */
  private final double[][] factor;

  public TdlDrops(TdlChannel.Shape shape) {
    this.shape = shape;
    powers = shape.profile().powers();
    turns =
        Arrays.stream(shape.profile().delays())
            .map(delay -> -2 * Math.PI * cycles(delay))
            .toArray();
    factor =
        shape.correlation() == AntennaCorrelation.LOW
            ? new double[0][]
            : shape.correlation().factor(shape.rows(), shape.columns());
  }

  private double cycles(double delay) {
    return delay * shape.delayUnitNs() * shape.megahertz() / 1000;
  }

  @Override
  public OptionalInt count() {
    return OptionalInt.empty();
  }

  @Override
  public List<Draws.SlotMatrix> draw(long seed, long frame, int round, int slots) {
    long state = 0;
    for (long part : new long[] {seed, frame, round}) {
      state = new SplittableRandom(state ^ part).nextLong();
    }
    var random = new SplittableRandom(state);
    double[][] taps =
        Arrays.stream(powers).mapToObj(power -> tap(power, random)).toArray(double[][]::new);
    float[][] matrices = new float[slots][taps[0].length];
    for (int tap = 0; tap < taps.length; tap++) {
      addAcrossTheBand(taps[tap], turns[tap] / slots, matrices);
    }
    return Arrays.stream(matrices).<Draws.SlotMatrix>map(matrix -> () -> matrix).toList();
  }

  private double[] tap(double power, SplittableRandom random) {
    double[] white = new double[2 * shape.rows() * shape.columns()];
    // By Box and Muller, since the JDK's own Gaussians differ between its versions.
    for (int at = 0; at < white.length; at += 2) {
      double size = Math.sqrt(-power / shape.rows() * StrictMath.log(1 - random.nextDouble()));
      double angle = 2 * Math.PI * random.nextDouble();
      white[at] = size * StrictMath.cos(angle);
      white[at + 1] = size * StrictMath.sin(angle);
    }
    if (factor.length == 0) {
      return white;
    }
    double[] correlated = new double[white.length];
    for (int at = 0; at < white.length; at++) {
      for (int from = 0; from <= at / 2; from++) {
        correlated[at] += factor[at / 2][from] * white[2 * from + at % 2];
      }
    }
    return correlated;
  }

  private static void addAcrossTheBand(double[] tap, double turnBySlot, float[][] matrices) {
    double stepCos = StrictMath.cos(turnBySlot);
    double stepSin = StrictMath.sin(turnBySlot);
    double cos = StrictMath.cos(turnBySlot / 2);
    double sin = StrictMath.sin(turnBySlot / 2);
    for (float[] matrix : matrices) {
      for (int at = 0; at < tap.length; at += 2) {
        matrix[at] += (float) (tap[at] * cos - tap[at + 1] * sin);
        matrix[at + 1] += (float) (tap[at] * sin + tap[at + 1] * cos);
      }
      double turned = cos * stepCos - sin * stepSin;
      sin = cos * stepSin + sin * stepCos;
      cos = turned;
    }
  }

  @Override
  public int samples() {
    return Math.max(
        200, Math.min(SAMPLED_ENTRIES / 2, SAMPLED_ENTRIES / shape.rows() / shape.columns() * 2));
  }

  @Override
  public List<Draws.SlotMatrix> sample(int index) {
    return draw(
        THEORY_SEED,
        index,
        0,
        (int) Math.max(16, Math.min(128, SUBCARRIERS_A_FADE * cycles(shape.profile().spread()))));
  }

  /** One subcarrier of each of many drops. */
  public ChannelStack pooled() {
    int count = POOLED_STREAMS / shape.columns();
    var stack = new ChannelStack.Builder(shape.rows(), shape.columns(), count);
    var random = new SplittableRandom(THEORY_SEED);
    for (int index = 0; index < count; index++) {
      // The taps add up to one Gaussian matrix of their total power.
      double[] matrix = tap(1, random);
      for (int at = 0; at < matrix.length; at++) {
        stack.add(
            index, at / 2 / shape.columns(), at / 2 % shape.columns(), at % 2 == 1, matrix[at]);
      }
    }
    return stack.build(ChannelStack.Source.NONE);
  }
}
