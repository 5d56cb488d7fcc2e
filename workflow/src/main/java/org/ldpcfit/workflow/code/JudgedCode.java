package org.ldpcfit.workflow.code;

import java.util.List;
import java.util.OptionalInt;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.report.Standings;

/** A code's thresholds and limits, and the choices that they rest on. */
public record JudgedCode(Design design, Standings.Choices choices) {
  /** For a code that has nothing to choose. */
  static JudgedCode of(Design design) {
    return new JudgedCode(
        design,
        new Standings.Choices(design.worst().link().streams(), 1, OptionalInt.empty(), List.of()));
  }
}
