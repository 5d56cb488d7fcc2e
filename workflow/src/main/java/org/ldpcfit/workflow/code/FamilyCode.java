package org.ldpcfit.workflow.code;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ldpcfit.code.CodeFamily;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.BaseMatrix;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;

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

  @Override
  public ParityCheckMatrix build(Progress progress) {
    CodeFamily family = CodeFamily.of(whole.lift(progress), whole.protograph(), informationBits);
    return length.isPresent() ? family.member(length.getAsInt()) : family.whole();
  }

  /** A family has no bit levels. */
  @Override
  public Code built(Progress progress) {
    return Code.of(name(), build(progress));
  }

  @Override
  public SentCode sentInRounds(List<Integer> rounds, Link link, Modem modem) {
    return new FamilyCode(whole, informationBits, OptionalInt.empty())
        .built(Progress.NONE)
        .sentInRounds(rounds, link, modem);
  }
}
