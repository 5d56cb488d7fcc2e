package org.ldpcfit.workflow.internal.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.Designer;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Progress;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.code.PegCode;
import org.ldpcfit.workflow.internal.design.LengthRules.Caution;

/**
 * Fits degrees to a block length, and grows a matrix from them. Theory says only roughly how far to
 * hold back ({@link LengthRules}), so it proposes a few designs.
 */
public final class PegRoute implements Route {
  public static final int SHORTEST = 100;

  /** Degrees shrink this many more times, until something can be built. */
  private static final int SPARSER_ATTEMPTS = 4;

  private static final double GROWING = 1.3;

  private final LengthRules rules;
  private final Designer designer;
  private final Function<Designer, Design> request;
  private final long seed;
  private final List<LengthRules.Margins> choices;
  private final int attempt;

  private PegRoute(
      LengthRules rules,
      Designer designer,
      Function<Designer, Design> request,
      long seed,
      List<LengthRules.Margins> choices,
      int attempt) {
    this.rules = rules;
    this.designer = designer;
    this.request = request;
    this.seed = seed;
    this.choices = choices;
    this.attempt = attempt;
  }

  /**
   * {@code request} is {@code forRate} or {@code forSnr}; the designer's limits stay upper bounds.
   */
  public static PegRoute of(
      int length, Designer designer, Function<Designer, Design> request, long seed) {
    var rules = new LengthRules(length);
    return new PegRoute(
        rules, designer.againstNrOfLength(length), request, seed, rules.candidates(), 0);
  }

  /** With the likeliest design alone. */
  public Route likeliest() {
    return new PegRoute(rules, designer, request, seed, choices.subList(0, 1), attempt);
  }

  /** Each search but the first starts from the first one's result. */
  @Override
  public List<Design> propose(Progress progress, Consumer<RuntimeException> obstacles) {
    Map<Ensemble, Design> designs = new LinkedHashMap<>();
    for (LengthRules.Margins margins : choices) {
      Designer started =
          designs.keySet().stream().findFirst().map(designer::startingFrom).orElse(designer);
      Fitting.attempt(
              () -> rules.design(started.reportingTo(progress), request, margins), obstacles)
          .ifPresent(design -> designs.putIfAbsent(design.ensemble(), design));
    }
    return List.copyOf(designs.values());
  }

  @Override
  public FittedCode build(Design design, Progress progress) {
    var code =
        new PegCode("", design.ensemble(), OptionalInt.of(rules.length()), seed, true, false);
    return new FittedCode(design, code.build(progress), seed);
  }

  @Override
  public Optional<Route> sparser(List<Design> unbuilt) {
    if (attempt == SPARSER_ATTEMPTS) {
      return Optional.empty();
    }
    return Optional.of(
        new PegRoute(
            rules,
            designer,
            request,
            seed,
            List.of(choices.get(choices.size() - 1).sparser()),
            attempt + 1));
  }

  @Override
  public Optional<Route> moreCautious(Design floored) {
    LengthRules.Margins last = choices.get(0);
    if (floored.ensemble().variableDegrees().fraction(2) == 0
        || last.caution() == Caution.NO_DEGREE_TWO) {
      return Optional.empty();
    }
    // The stability share bounds only paths of degree 2 that grow.
    Caution next =
        (last.caution() == Caution.NONE && floored.ensemble().degreeTwoGrowth() > GROWING)
            ? Caution.FEWER_OF_DEGREE_TWO
            : Caution.NO_DEGREE_TWO;
    return Optional.of(
        new PegRoute(
            rules,
            designer.startingFrom(floored.ensemble()),
            request,
            seed,
            List.of(last.with(next)),
            attempt));
  }
}
