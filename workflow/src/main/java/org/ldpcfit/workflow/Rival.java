package org.ldpcfit.workflow;

import java.util.Optional;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.workflow.code.Blueprint;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.code.CodeSize;
import org.ldpcfit.workflow.code.SentCode;

/**
 * A code in a comparison. It makes its choices once the link, the receiver and the size of the
 * first code are known.
 */
@FunctionalInterface
interface Rival {
  /** {@code first} is empty if this is the first code. */
  SentCode on(Link link, Modem modem, Optional<CodeSize> first);

  static Rival of(Code code) {
    Code built = code instanceof Blueprint design ? design.built(Progress.NONE) : code;
    return (link, modem, first) ->
        first
            .map(size -> built.beside(size, link.constellation()))
            .orElse(built)
            .sentOn(link, modem);
  }

  static CodeSize sizeOf(Simulation simulation) {
    return CodeSize.of(simulation.informationBits(), simulation.transmission().length());
  }
}
