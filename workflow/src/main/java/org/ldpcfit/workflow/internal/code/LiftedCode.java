package org.ldpcfit.workflow.internal.code;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.build.Lifting;
import org.ldpcfit.code.internal.inspect.Cycles;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.code.internal.send.CodeFamily;
import org.ldpcfit.code.internal.send.RowOrder;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.workflow.code.Code;

/**
 * A base matrix, which is lifted to a quasi-cyclic code. Without a message size, its length decides
 * Z. With one, Z is that of its shifts, the rest of the message is shortened, and its length picks
 * a <em>member</em>: a top left corner of the matrix.
 *
 * @param length empty for the longest member, or if it is still to be given
 * @param encodable whether new shifts must suit the encoder by rotations
 * @param shifts those that this seed gave at some Z; any other Z or seed lifts anew
 * @param digest of the matrix that it gave, if a file stored it
 */
public record LiftedCode(
    String name,
    BaseMatrix protograph,
    OptionalInt informationBits,
    OptionalInt length,
    long seed,
    boolean encodable,
    Optional<QuasiCyclicCode> shifts,
    Optional<String> digest)
    implements Blueprint {
  /** With a smaller Z, nearly every check lies on a 4-cycle. */
  private static final int SMALLEST_LIFTING = 6;

  private static final int MOST_INFORMATION_BITS = 1_000_000;

  public static LiftedCode of(
      String name,
      BaseMatrix protograph,
      long seed,
      boolean encodable,
      Optional<QuasiCyclicCode> shifts) {
    return new LiftedCode(
        name,
        protograph,
        OptionalInt.empty(),
        OptionalInt.empty(),
        seed,
        encodable,
        shifts,
        Optional.empty());
  }

  @Override
  public Ensemble ensemble() {
    return base().orElseThrow().ensemble();
  }

  @Override
  public Optional<BaseMatrix> base() {
    return informationBits.isEmpty()
        ? Optional.of(protograph)
        : build(Progress.NONE).protograph().map(base -> base.onLevelsOf(protograph));
  }

  @Override
  public LiftedCode ofLength(int bits) {
    return length.orElse(0) == bits
        ? this
        : changed(informationBits, OptionalInt.of(bits), seed, shifts);
  }

  @Override
  public LiftedCode withSeed(long other) {
    return other == seed
        ? this
        : changed(
            informationBits,
            length,
            other,
            shifts
                .filter(any -> informationBits.isPresent())
                .map(old -> lifting(old.lifting()).allowingFourCycles().build(other)));
  }

  private LiftedCode changed(
      OptionalInt message, OptionalInt sent, long newSeed, Optional<QuasiCyclicCode> newShifts) {
    return new LiftedCode(
        name, protograph, message, sent, newSeed, encodable, newShifts, Optional.empty());
  }

  /** Its longest member, by the smallest Z that holds the message. */
  @Override
  public Optional<LiftedCode> forInformationBits(int bits) {
    if (informationBits.orElse(0) == bits) {
      return Optional.of(this);
    }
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
    QuasiCyclicCode lifted =
        shiftsOf(size).orElseGet(() -> lifting(size).allowingFourCycles().build(seed));
    return Optional.of(
        changed(OptionalInt.of(bits), OptionalInt.empty(), seed, Optional.of(lifted)));
  }

  @Override
  public ParityCheckMatrix build(Progress progress) {
    if (informationBits.isEmpty()) {
      return Blueprint.verified(lift(progress).matrix(protograph), digest, name);
    }
    CodeFamily family = shortened();
    return Blueprint.verified(
        length.isPresent() ? family.member(length.getAsInt()) : family.whole(), digest, name);
  }

  private CodeFamily shortened() {
    int bits = informationBits.orElseThrow();
    CodeFamily family = CodeFamily.of(shifts.orElseThrow(), protograph, bits);
    // A user's protograph may have redundant rows, each of which frees one more bit.
    int excess = encodable ? 0 : Encoder.of(family.whole()).dimension() - bits;
    if (excess == 0) {
      return family;
    }
    CodeFamily shorter = CodeFamily.of(shifts.orElseThrow(), protograph, bits - excess);
    int carried = Encoder.of(shorter.whole()).dimension();
    if (carried != bits) {
      throw new InfeasibleException(
          "the redundant rows of this matrix do not let it carry exactly %d message bits; the"
              + " nearest size is %d",
          bits, carried);
    }
    return shorter;
  }

  private QuasiCyclicCode lift(Progress progress) {
    int bits = requireLength();
    int columns = protograph.sentColumns().length;
    if (bits % columns != 0 || bits < 2 * columns) {
      throw new InfeasibleException(
          "this base matrix sends %d columns, so the length must be a multiple of that; the nearest"
              + " is %d",
          columns, columns * Math.max(2, Math.round((double) bits / columns)));
    }
    return shiftsOf(bits / columns).orElseGet(() -> lifting(bits / columns).build(seed, progress));
  }

  private Optional<QuasiCyclicCode> shiftsOf(int size) {
    return shifts.filter(blocks -> blocks.lifting() == size);
  }

  private Lifting lifting(int size) {
    Lifting lifting = Lifting.of(protograph, size);
    return encodable ? lifting.encodable() : lifting;
  }

  /** How its message, if it was given one, is fitted to the base matrix, and what that costs. */
  public List<Note> notes() {
    if (informationBits.isEmpty()) {
      return List.of();
    }
    ParityCheckMatrix matrix = build(Progress.NONE);
    long fourCycles = Cycles.of(matrix).fourCycles();
    Note fitted =
        Finding.LIFTED_FOR_MESSAGE.of(
            informationBits.getAsInt(),
            name,
            shifts.orElseThrow().lifting(),
            matrix.shortened().cardinality());
    return fourCycles == 0
        ? List.of(fitted)
        : List.of(fitted, Finding.FOUR_CYCLES_FORCED.of(fourCycles));
  }

  @Override
  public Code built(Progress progress) {
    return new MatrixCode(name, build(progress), Optional.of(protograph));
  }

  @Override
  public CodeFamily family() {
    return informationBits.isEmpty() ? Blueprint.super.family() : shortened();
  }

  /**
   * By its base matrix, which also names its bit levels, unless its rows or its message call for
   * more.
   */
  @Override
  public Judgement judgedOn(List<Link> links, Modem modem) {
    boolean lifted =
        shifts
            .filter(
                blocks -> blocks.lifting() * protograph.sentColumns().length == length.orElse(0))
            .isPresent();
    return informationBits.isPresent()
            || (lifted && sentOn(links.get(0), modem).rowOrder() != RowOrder.STORED)
        ? Blueprint.super.judgedOn(links, modem)
        : Judgement.of(Design.of(ensemble(), base(), links, modem));
  }
}
