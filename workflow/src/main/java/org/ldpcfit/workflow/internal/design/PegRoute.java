package org.ldpcfit.workflow.internal.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ldpcfit.code.internal.build.FloorRepair;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.internal.degrees.Designer;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Progress;
import org.ldpcfit.workflow.code.FittedCode;

/**
 * Fits degrees to a block length, and grows a matrix from them. Theory says only roughly how far to
 * hold back ({@link LengthRules}), so it proposes a few designs.
 *
 * @param designer whose request names the length, and whose limits stay upper bounds
 */
public record PegRoute(Designer designer, List<LengthRules.Margins> choices, int attempt)
    implements Route {
  public static final int SHORTEST = 100;

  /** Degrees shrink this many more times, until something can be built. */
  private static final int SPARSER_ATTEMPTS = 4;

  private static final double GROWING = 1.3;

  public static PegRoute of(Designer designer) {
    return new PegRoute(designer, rules(designer).candidates(), 0);
  }

  private static LengthRules rules(Designer designer) {
    return new LengthRules(designer.request().structure().length().orElseThrow());
  }

  /** From this length up, a code of this rate has enough checks to be designed without 4-cycles. */
  public static int shortestLength(double codeRate) {
    // Each bit takes up to three pairs of checks, and a search can use under half of all pairs.
    return (int) Math.max(SHORTEST, Math.ceil(14 / Math.pow(1 - codeRate, 2)));
  }

  /** With the likeliest design alone. */
  public Route likeliest() {
    return new PegRoute(designer, choices.subList(0, 1), attempt);
  }

  /** Each search but the first starts from the first one's result. */
  @Override
  public List<Design> propose(Progress progress, Consumer<RuntimeException> obstacles) {
    Map<Ensemble, Design> designs = new LinkedHashMap<>();
    for (LengthRules.Margins margins : choices) {
      Designer started =
          designs.keySet().stream().findFirst().map(designer::startingFrom).orElse(designer);
      Fitting.attempt(() -> rules(designer).design(started, margins, progress), obstacles)
          .ifPresent(design -> designs.putIfAbsent(design.ensemble(), design));
    }
    return List.copyOf(designs.values());
  }

  @Override
  public FittedCode build(Design design, Progress progress) {
    long seed = designer.request().settings().seed();
    ParityCheckMatrix grown =
        Peg.of(design.ensemble(), rules(designer).length()).build(seed, progress);
    return new FittedCode(design, FloorRepair.of(grown, seed, progress), seed);
  }

  @Override
  public Optional<Route> sparser(List<Design> unbuilt) {
    return attempt == SPARSER_ATTEMPTS
        ? Optional.empty()
        : Optional.of(
            new PegRoute(
                designer, List.of(choices.get(choices.size() - 1).sparser()), attempt + 1));
  }

  @Override
  public Optional<Route> moreCautious(Design floored) {
    LengthRules.Margins last = choices.get(0);
    if (floored.ensemble().variableDegrees().fraction(2) == 0
        || last.caution() == LengthRules.Caution.NO_DEGREE_TWO) {
      return Optional.empty();
    }
    // The stability share bounds only paths of degree 2 that grow.
    boolean growing =
        last.caution() == LengthRules.Caution.NONE
            && floored.ensemble().degreeTwoGrowth() > GROWING;
    LengthRules.Caution next =
        growing ? LengthRules.Caution.FEWER_OF_DEGREE_TWO : LengthRules.Caution.NO_DEGREE_TWO;
    return Optional.of(
        new PegRoute(designer.startingFrom(floored.ensemble()), List.of(last.with(next)), attempt));
  }
}
