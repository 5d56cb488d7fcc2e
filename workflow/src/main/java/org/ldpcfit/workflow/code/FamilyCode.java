package org.ldpcfit.workflow.code;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ldpcfit.code.CodeFamily;
import org.ldpcfit.code.Cycles;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.QuasiCyclicCode;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.BaseMatrix;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.text.Text;

/**
 * A member of a family, which is a top left corner of one lifted base matrix.
 *
 * @param whole the longest member, before its message is shortened to {@code informationBits}
 * @param length empty for the longest member
 */
public record FamilyCode(LiftedCode whole, int informationBits, OptionalInt length)
    implements Blueprint {
  @Override
  public String name() {
    return whole.name();
  }

  @Override
  public long seed() {
    return whole.seed();
  }

  @Override
  public Ensemble ensemble() {
    return base().orElseThrow().ensemble();
  }

  @Override
  public Optional<BaseMatrix> base() {
    return build(Progress.NONE).protograph().map(base -> base.onLevelsOf(whole.protograph()));
  }

  @Override
  public FamilyCode ofLength(int bits) {
    return new FamilyCode(whole, informationBits, OptionalInt.of(bits));
  }

  @Override
  public FamilyCode withSeed(long other) {
    return new FamilyCode(whole.withSeed(other), informationBits, length);
  }

  /** Its longest member for those bits. */
  @Override
  public Optional<FamilyCode> forInformationBits(int bits) {
    return bits == informationBits ? Optional.of(this) : whole.forInformationBits(bits);
  }

  /** How its message is fitted to the base matrix, and what that costs, in sentences. */
  public List<String> notes() {
    ParityCheckMatrix matrix = build(Progress.NONE);
    int size = whole.lift(Progress.NONE).lifting();
    long fourCycles = Cycles.of(matrix).fourCycles();
    String fitted =
        Text.format(
            "For %d message bits, %s is lifted by Z = %d and has %d fillers.",
            informationBits, name(), size, matrix.shortened().cardinality());
    return fourCycles == 0
        ? List.of(fitted)
        : List.of(
            fitted,
            Text.format(
                "So small a Z forces %d cycles of length 4, which raise the error floor. A design"
                    + " for this size has none.",
                fourCycles));
  }

  @Override
  public ParityCheckMatrix build(Progress progress) {
    QuasiCyclicCode lifted = whole.lift(progress);
    CodeFamily family = CodeFamily.of(lifted, whole.protograph(), informationBits);
    // A user's protograph may have redundant rows, each of which frees one more bit.
    int excess = whole.encodable() ? 0 : Encoder.of(family.whole()).dimension() - informationBits;
    if (excess > 0) {
      family = CodeFamily.of(lifted, whole.protograph(), informationBits - excess);
      int carried = Encoder.of(family.whole()).dimension();
      if (carried != informationBits) {
        throw new InfeasibleException(
            "the redundant rows of this matrix do not let it carry exactly %d message bits; the"
                + " nearest size is %d",
            informationBits, carried);
      }
    }
    return length.isPresent() ? family.member(length.getAsInt()) : family.whole();
  }

  @Override
  public Code built(Progress progress) {
    return new MatrixCode(name(), build(progress), whole.base());
  }

  @Override
  public SentCode sentInRounds(List<Integer> rounds, Link link, Modem modem) {
    return new FamilyCode(whole, informationBits, OptionalInt.empty())
        .built(Progress.NONE)
        .sentInRounds(rounds, link, modem);
  }
}
