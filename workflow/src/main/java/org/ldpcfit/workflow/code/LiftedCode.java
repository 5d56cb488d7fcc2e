package org.ldpcfit.workflow.code;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ldpcfit.code.Lifting;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.QuasiCyclicCode;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.BaseMatrix;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;

/**
 * A base matrix, which is lifted to a quasi-cyclic code.
 *
 * @param encodable whether new shifts must suit the encoder by rotations
 * @param shifts those that this seed gave at some length; any other length or seed lifts anew
 */
public record LiftedCode(
    String name,
    BaseMatrix protograph,
    OptionalInt length,
    long seed,
    boolean encodable,
    Optional<QuasiCyclicCode> shifts)
    implements Blueprint {
  /** With a smaller Z, nearly every check lies on a 4-cycle. */
  private static final int SMALLEST_LIFTING = 6;

  private static final int MOST_INFORMATION_BITS = 1_000_000;

  @Override
  public Ensemble ensemble() {
    return protograph.ensemble();
  }

  @Override
  public Optional<BaseMatrix> base() {
    return Optional.of(protograph);
  }

  @Override
  public LiftedCode ofLength(int bits) {
    return new LiftedCode(name, protograph, OptionalInt.of(bits), seed, encodable, shifts);
  }

  @Override
  public LiftedCode withSeed(long other) {
    return other == seed
        ? this
        : new LiftedCode(name, protograph, length, other, encodable, Optional.empty());
  }

  /** By the smallest Z that holds the message. */
  @Override
  public Optional<FamilyCode> forInformationBits(int bits) {
    int messageColumns = protograph.columnCount() - protograph.rowCount();
    int fewest = (SMALLEST_LIFTING - 1) * messageColumns + 1;
    int most =
        Math.min(
            MOST_INFORMATION_BITS,
            ParityCheckMatrix.LARGEST_SIDE / protograph.columnCount() * messageColumns);
    if (bits < fewest || bits > most) {
      throw new InfeasibleException(
          "this design serves messages of %d to %d bits; the nearest to %d is %d",
          fewest, most, bits, bits < fewest ? fewest : most);
    }
    int size = (bits + messageColumns - 1) / messageColumns;
    LiftedCode sized = ofLength(size * protograph.sentColumns().length);
    QuasiCyclicCode lifted =
        sized.isLifted() ? shifts.orElseThrow() : lifting(size).allowingFourCycles().build(seed);
    return Optional.of(
        new FamilyCode(
            new LiftedCode(name, protograph, sized.length, seed, encodable, Optional.of(lifted)),
            bits,
            OptionalInt.empty()));
  }

  @Override
  public ParityCheckMatrix build(Progress progress) {
    return lift(progress).matrix(protograph);
  }

  QuasiCyclicCode lift(Progress progress) {
    int bits = requireLength();
    int columns = protograph.sentColumns().length;
    if (bits % columns != 0 || bits < 2 * columns) {
      throw new InfeasibleException(
          "this base matrix sends %d columns, so the length must be a multiple of that; the nearest"
              + " is %d",
          columns, columns * Math.max(2, Math.round((double) bits / columns)));
    }
    return isLifted() ? shifts.orElseThrow() : lifting(bits / columns).build(seed, progress);
  }

  private Lifting lifting(int size) {
    Lifting lifting = Lifting.of(protograph, size);
    return encodable ? lifting.encodable() : lifting;
  }

  private boolean isLifted() {
    return shifts.isPresent()
        && shifts.get().lifting() * protograph.sentColumns().length == length.orElse(0);
  }

  /**
   * By its base matrix, which also names its bit levels, unless another order of rows is better.
   */
  @Override
  public JudgedCode judgedOn(List<Link> links, Modem modem) {
    if (isLifted() && sentOn(links.get(0), modem).sparsestRowsFirst()) {
      return Blueprint.super.judgedOn(links, modem);
    }
    return JudgedCode.of(Design.of(ensemble(), base(), links, modem));
  }
}
