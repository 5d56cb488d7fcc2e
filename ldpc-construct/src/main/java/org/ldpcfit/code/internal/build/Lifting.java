package org.ldpcfit.code.internal.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;
import org.ldpcfit.code.internal.inspect.CoreGraph;
import org.ldpcfit.code.internal.inspect.TrappingSet;
import org.ldpcfit.code.internal.inspect.WeakSpots;
import org.ldpcfit.code.internal.matrix.CirculantSolver;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.text.Require;

/**
 * Lifts a base matrix to a quasi-cyclic code without 4-cycles. Girth alone is the wrong aim, since
 * cycles through sparse columns make the error floor. So each block in turn takes the shift that
 * closes the least weight of cycles ({@link ClosedWalks}). Then shifts in the last m columns are
 * changed until those columns are invertible, and last those that make the worst {@link WeakSpots}.
 *
 * <pre>{@code
 * ParityCheckMatrix code = Lifting.of(base, 384).build(seed).matrix();
 * }</pre>
 */
public final class Lifting {
  private static final int PASSES = 2;
  private static final int ATTEMPTS = 8;
  private static final int MOST_PARITY_CHANGES = 400;

  /** Each repair looks at the whole matrix again, so a long code gets fewer. */
  private static final int MOST_REPAIRS = 60;

  private static final int BITS_REPAIRED = 3_000_000;

  private final BaseMatrix base;
  private final int size;

  private final boolean encodable;
  private final boolean allowsFourCycles;

  private record Block(int row, int column) {}

  private Lifting(BaseMatrix base, int size, boolean encodable, boolean allowsFourCycles) {
    this.allowsFourCycles = allowsFourCycles;
    this.encodable = encodable;
    this.base = base;
    this.size = size;
  }

  /**
   * The base matrix needs entries of 0 and 1. Its last m columns become invertible if they are
   * independent modulo 2.
   */
  public static Lifting of(BaseMatrix base, int lifting) {
    Require.between(
        "the lifting size",
        lifting,
        2,
        Math.floorDiv(ParityCheckMatrix.LARGEST_SIDE, base.columnCount()));
    Require.that(
        IntStream.range(0, base.rowCount())
            .allMatch(
                row -> Arrays.stream(base.row(row)).distinct().count() == base.row(row).length),
        "a block holds one shift, so a base matrix with parallel edges cannot be lifted");
    long ones = (long) lifting * Arrays.stream(base.columnDegrees()).sum();
    Require.that(
        ones <= ParityCheckMatrix.MOST_EDGES,
        "%d ones are past the limit of %d",
        ones,
        ParityCheckMatrix.MOST_EDGES);
    return new Lifting(base, lifting, false, false);
  }

  /**
   * With shifts that let an encoder do with rotations and XORs, if the parity part has the shape
   * for that, as every designed one has. The core is lifted first, and then each further row in
   * turn, so that every top left corner is a good code.
   */
  public Lifting encodable() {
    return new Lifting(base, size, true, allowsFourCycles);
  }

  /**
   * Where Z is too small for a block to avoid 4-cycles, it takes the shift that does the least
   * harm.
   */
  public Lifting allowingFourCycles() {
    return new Lifting(base, size, encodable, true);
  }

  public QuasiCyclicCode build(long seed) {
    return build(seed, Progress.NONE);
  }

  public QuasiCyclicCode build(long seed, Progress progress) {
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    for (int attempt = 0; attempt < (allowsFourCycles ? 2 : 1) * ATTEMPTS; attempt++) {
      boolean strict = attempt < ATTEMPTS;
      Optional<QuasiCyclicCode> code =
          new Attempt(encodable ? base.corner(base.coreRows()) : base, random, strict)
              .run(attempt % 2 == 0, progress);
      while (code.isPresent() && code.get().baseRows() < base.rowCount()) {
        code =
            new Attempt(base.corner(code.get().baseRows() + 1), random, strict).extend(code.get());
      }
      if (code.isPresent()) {
        return code.get();
      }
    }
    throw new InfeasibleException(
        "no lifting of this %d×%d base matrix by Z = %d was found that has no 4-cycles and an"
            + " invertible parity part; try Z = %d, which is length %d",
        base.rowCount(), base.columnCount(), size, 2 * size, 2L * size * base.columnCount());
  }

  private final class Attempt {
    private final BaseMatrix base;
    private final UniformRandomProvider random;
    private final int[][] shifts;
    private final ClosedWalks walks;

    /** Whether it gives up before it closes a 4-cycle. */
    private final boolean strict;

    /** Those whose shifts are free. */
    private final List<Block> blocks = new ArrayList<>();

    Attempt(BaseMatrix base, UniformRandomProvider random, boolean strict) {
      this.strict = strict;
      this.base = base;
      shifts = new int[base.rowCount()][base.columnCount()];
      walks = new ClosedWalks(base, shifts, size);
      this.random = random;
      for (int row = 0; row < shifts.length; row++) {
        Arrays.fill(shifts[row], QuasiCyclicCode.ZERO_BLOCK);
        for (int column : base.row(row)) {
          blocks.add(new Block(row, column));
        }
      }
    }

    /** Dense columns are the first to run out of shifts, and sparse ones have the most to gain. */
    Optional<QuasiCyclicCode> run(boolean sparseFirst, Progress progress) {
      if (encodable) {
        LoopShifts.fix(base, shifts);
        blocks.removeIf(block -> shifts[block.row][block.column] == 0);
      }
      int[] degrees = base.columnDegrees();
      blocks.sort(
          Comparator.<Block>comparingInt(
                  block -> sparseFirst ? degrees[block.column] : -degrees[block.column])
              .thenComparingInt(Block::column));
      for (int step = 0; step < PASSES * blocks.size(); step++) {
        if (!place(blocks.get(step % blocks.size()), false)) {
          return Optional.empty();
        }
        progress.report("Lifting", step, (long) PASSES * blocks.size());
      }
      List<Block> parity =
          blocks.stream()
              .filter(block -> block.column >= base.columnCount() - base.rowCount())
              .toList();
      boolean canBeInvertible =
          CirculantSolver.hasInvertibleParity(
              QuasiCyclicCode.of(
                  1,
                  Arrays.stream(shifts)
                      .map(row -> Arrays.stream(row).map(shift -> Math.min(0, shift)).toArray())
                      .toArray(int[][]::new)));
      for (int changes = 0; changes < MOST_PARITY_CHANGES; changes++) {
        QuasiCyclicCode code = QuasiCyclicCode.of(size, shifts);
        if (!canBeInvertible || CirculantSolver.hasInvertibleParity(code)) {
          return Optional.of(repaired(code, progress));
        }
        place(parity.get(random.nextInt(parity.size())), true);
      }
      return Optional.empty();
    }

    /** Lifts the last row, below the others' shifts. Its own column has the shift 0. */
    Optional<QuasiCyclicCode> extend(QuasiCyclicCode above) {
      int last = above.baseRows();
      int[][] earlier = above.shifts();
      for (int row = 0; row < last; row++) {
        System.arraycopy(earlier[row], 0, shifts[row], 0, above.baseColumns());
      }
      shifts[last][above.baseColumns()] = 0;
      blocks.removeIf(block -> shifts[block.row][block.column] >= 0);
      return IntStream.range(0, PASSES * blocks.size())
              .allMatch(step -> place(blocks.get(step % blocks.size()), false))
          ? Optional.of(QuasiCyclicCode.of(size, shifts))
          : Optional.empty();
    }

    /** Gives a block of the worst set its next best shift, and keeps that if the harm falls. */
    private QuasiCyclicCode repaired(QuasiCyclicCode start, Progress progress) {
      QuasiCyclicCode code = start;
      List<TrappingSet> sets = WeakSpots.search(CoreGraph.whole(code.matrix()));
      int repairs = Math.min(MOST_REPAIRS, BITS_REPAIRED / size / base.columnCount());
      for (int repair = 0; repair < repairs && !sets.isEmpty(); repair++) {
        List<Integer> members = sets.get(random.nextInt(Math.min(3, sets.size()))).columns();
        int column = members.get(random.nextInt(members.size())) / size;
        List<Block> own = blocks.stream().filter(block -> block.column == column).toList();
        if (own.isEmpty()) {
          continue;
        }
        Block block = own.get(random.nextInt(own.size()));
        place(block, true);
        QuasiCyclicCode changed = QuasiCyclicCode.of(size, shifts);
        List<TrappingSet> left =
            CirculantSolver.hasInvertibleParity(changed)
                ? WeakSpots.search(CoreGraph.whole(changed.matrix()))
                : sets;
        if (harm(left) < harm(sets)) {
          code = changed;
          sets = left;
        }
        shifts[block.row][block.column] = code.shift(block.row, block.column);
        progress.report("Repairing small trapping sets", repair, repairs);
      }
      return code;
    }

    private static double harm(List<TrappingSet> sets) {
      return sets.stream().mapToDouble(set -> StrictMath.exp(-0.8 * set.strength())).sum();
    }

    /** Returns false, and leaves the block as it was, if no shift is open. */
    private boolean place(Block block, boolean elsewhere) {
      int best = shifts[block.row][block.column];
      shifts[block.row][block.column] = QuasiCyclicCode.ZERO_BLOCK;
      BitSet barred = ClosedWalks.closingFourCycles(shifts, size, block.row, block.column);
      if (elsewhere) {
        barred.set(best);
      }
      if (!strict && barred.cardinality() == size) {
        barred.clear();
      }
      float[] weights = walks.weights(block.row, block.column);
      float least = Float.POSITIVE_INFINITY;
      for (int shift : ArraySampler.shuffle(random, IntStream.range(0, size).toArray())) {
        if (!barred.get(shift) && weights[shift] < least) {
          least = weights[shift];
          best = shift;
        }
      }
      shifts[block.row][block.column] = best;
      return barred.cardinality() < size;
    }
  }
}
