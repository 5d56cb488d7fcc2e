package org.ldpcfit.cli.internal.options;

import org.ldpcfit.se.Parameter;
import org.ldpcfit.workflow.internal.code.NrBlock;
import org.ldpcfit.workflow.internal.code.Transmitter;
import picocli.CommandLine.Option;

/** The flag that takes 5G's choice of modulation away. */
public final class ModulationOption {
  @Option(
      names = "--same-modulation",
      description =
          "5g keeps the modulation of the code that sizes it. Default: it picks its best at the"
              + " same throughput.")
  private boolean same;

  public Transmitter applied(Transmitter code) {
    return same && code.code() instanceof NrBlock ? code.holding(Parameter.MODULATION) : code;
  }
}
