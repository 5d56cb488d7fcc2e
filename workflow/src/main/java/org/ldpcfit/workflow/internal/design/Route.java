package org.ldpcfit.workflow.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.se.Progress;
import org.ldpcfit.workflow.code.FittedCode;

/**
 * How one structure of code is proposed and built, with one degree of caution. {@link Fitting} does
 * the rest.
 */
public interface Route {
  /** Designs that are worth building. What keeps one from existing goes to {@code obstacles}. */
  List<Design> propose(Progress progress, Consumer<RuntimeException> obstacles);

  /** Refuses a design that is too dense for its size. */
  FittedCode build(Design design, Progress progress);

  /** The way to try after none of these designs could be built, if there is one. */
  Optional<Route> sparser(List<Design> unbuilt);

  /** The way to try after every code had an error floor, as this one did, if there is one. */
  Optional<Route> moreCautious(Design floored);
}
