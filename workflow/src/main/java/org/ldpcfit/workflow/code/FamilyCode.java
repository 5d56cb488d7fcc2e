package org.ldpcfit.workflow.code;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ldpcfit.code.CodeFamily;
import org.ldpcfit.code.Cycles;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.BaseMatrix;
import org.ldpcfit.se.Ensemble;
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
    return build(Progress.NONE).protograph();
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
    CodeFamily family = CodeFamily.of(whole.lift(progress), whole.protograph(), informationBits);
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
