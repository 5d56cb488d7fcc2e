package org.ldpcfit.se.internal.density;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ldpcfit.se.internal.numeric.OutputLattice;
import org.ldpcfit.se.internal.numeric.PointSet;
import org.ldpcfit.se.internal.numeric.Vectors;

/**
 * The demodulator's output density and symbol MSE at one SINR, for every choice of prior levels.
 * The interleaver makes the order of the levels irrelevant, so entries are kept by sorted choice.
 */
final class DemodulatorTable {

  /** Cells of the output plane that are less likely than this are skipped. */
  private static final double NEGLIGIBLE = 1e-11;

  private static final int MOMENTS = 4;

  private final LlrGrid grid;
  private final PointSet points;
  private final double[] levels;
  private final int bits;
  private final Map<Integer, double[]> outputs = new TreeMap<>();
  private final double[] errors;

  /** Of each bit, and last their mean, by the choice for the bits that follow it in turn. */
  private final double[][] entropies;

  DemodulatorTable(LlrGrid grid, PointSet points, double[] levels, double sinr) {
    this.grid = grid;
    this.levels = levels;
    this.points = points;
    this.bits = points.bitsPerSymbol();
    this.errors = new double[choices(bits)];
    boolean real = IntStream.range(0, points.size()).allMatch(i -> points.imaginary(i) == 0);
    double[][][] densities = new double[bits][choices(bits - 1)][grid.certain + 1];
    OutputLattice.integrate(
        points,
        sinr,
        real ? 0.25 : 0.7,
        (labels, masses) -> {
          if (Arrays.stream(masses).sum() > NEGLIGIBLE) {
            addCell(labels, masses, densities);
          }
        });
    entropies = new double[bits + 1][choices(bits - 1)];
    for (int bit = 0; bit < bits; bit++) {
      for (int choice = 0; choice < densities[bit].length; choice++) {
        double[] transform = grid.transform(densities[bit][choice]);
        entropies[bit][choice] = Vectors.dot(grid.entropy, transform);
        entropies[bits][choice] += entropies[bit][choice] / bits;
        Vectors.addScaled(
            outputs.computeIfAbsent(sorted(choice, bits - 1), key -> new double[grid.frequencies]),
            1.0 / bits,
            transform);
      }
    }
  }

  double[] llrs(double[] shares) {
    double[] mixture = new double[grid.frequencies];
    outputs.forEach(
        (choice, transform) ->
            Vectors.addScaled(mixture, probability(choice, bits - 1, shares), transform));
    return mixture;
  }

  /** For the priors of each bit, or one set for all. */
  double mse(double[][] shares) {
    return mean(errors, shares, bits - 1);
  }

  /** Of a bit, given its output LLR. */
  double entropy(double[][] shares, int bit) {
    return mean(entropies[shares.length == 1 ? bits : bit], shares, bit - 1);
  }

  /** Sums out one prior at a time, from that of this bit backwards. */
  private double mean(double[] byChoice, double[][] sharesOfBit, int lastBit) {
    double[] sums = new double[byChoice.length / levels.length];
    double[] terms = byChoice;
    for (int size = sums.length, bit = lastBit; size > 0; size /= levels.length, terms = sums) {
      double[] shares = sharesOfBit[Math.floorMod(bit--, sharesOfBit.length)];
      for (int i = 0; i < size; i++) {
        double sum = 0;
        for (int level = 0; level < levels.length; level++) {
          sum += shares[level] * terms[i * levels.length + level];
        }
        sums[i] = sum;
      }
    }
    return sums[0];
  }

  private void addCell(int[] labels, double[] masses, double[][][] densities) {
    int size = points.size();
    double[] joint = new double[size];
    double[] moments = new double[size * MOMENTS];
    for (int i = 0; i < labels.length; i++) {
      double real = points.real(labels[i]);
      double imaginary = points.imaginary(labels[i]);
      joint[labels[i]] = masses[i];
      moments[labels[i] * MOMENTS] = masses[i];
      moments[labels[i] * MOMENTS + 1] = masses[i] * real;
      moments[labels[i] * MOMENTS + 2] = masses[i] * imaginary;
      moments[labels[i] * MOMENTS + 3] = masses[i] * (real * real + imaginary * imaginary);
    }
    overPriors(
        moments,
        MOMENTS,
        0,
        (choice, m) -> {
          if (m[0] > 0) {
            errors[choice] += m[3] - (m[1] * m[1] + m[2] * m[2]) / m[0];
          }
        });
    for (int bit = 0; bit < bits; bit++) {
      int shift = bit;
      double[] ownBitLast = new double[size];
      Arrays.setAll(ownBitLast, i -> joint[((i << shift) | (i >> (bits - shift))) & (size - 1)]);
      overPriors(
          ownBitLast, 2, 0, (choice, m) -> addLlr(densities[bits - 1 - shift][choice], m[0], m[1]));
    }
  }

  @FunctionalInterface
  private interface Outcome {
    void accept(int choice, double[] sums);
  }

  /** Sums out one leading bit at a time under each prior value, until {@code kept} sums remain. */
  private void overPriors(double[] sums, int kept, int choice, Outcome outcome) {
    if (sums.length == kept) {
      outcome.accept(choice, sums);
      return;
    }
    double[] reduced = new double[sums.length / 2];
    // A prior takes each level with either sign, but level 0 only once.
    for (int value = 0; value < 2 * levels.length - 1; value++) {
      int level = (value + 1) / 2;
      double lean = value % 2 == 0 ? levels[level] : -levels[level];
      double scale = level == 0 ? 1 : 0.5;
      for (int i = 0; i < reduced.length; i++) {
        reduced[i] = scale * ((1 + lean) * sums[i] + (1 - lean) * sums[reduced.length + i]);
      }
      overPriors(reduced, kept, choice * levels.length + level, outcome);
    }
  }

  private void addLlr(double[] density, double zero, double one) {
    double position = Math.abs(Math.log(zero / one)) / grid.step;
    if (position < grid.certain - 1) {
      int bin = (int) position;
      double upper = (position * position - (double) bin * bin) / (2 * bin + 1);
      density[bin] += (zero + one) * (1 - upper);
      density[bin + 1] += (zero + one) * upper;
    }
  }

  private int choices(int priors) {
    return (int) Math.round(Math.pow(levels.length, priors));
  }

  private int sorted(int choice, int priors) {
    return IntStream.iterate(choice, rest -> rest / levels.length)
        .limit(priors)
        .map(rest -> rest % levels.length)
        .sorted()
        .reduce(0, (key, level) -> key * levels.length + level);
  }

  private double probability(int choice, int priors, double[] shares) {
    double probability = 1;
    for (int i = 0, rest = choice; i < priors; i++, rest /= levels.length) {
      probability *= shares[rest % levels.length];
    }
    return probability;
  }
}
