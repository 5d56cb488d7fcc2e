package org.ldpcfit.cli.internal.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.se.internal.text.Require;
import picocli.CommandLine.Option;

/** The flag that lets codes choose their streams and their modulation. */
public final class EfficiencyOption {
  static final String FLAG = "--spectral-efficiency";

  @Option(
      names = FLAG,
      paramLabel = "B",
      description =
          "The message bits in a slot, in bit/s/Hz: 8, or 2,4,8, or start:step:stop. The streams,"
              + " the modulation and the code rate are chosen, unless you give them.")
  private @Nullable String range;

  /** Empty without the flag. */
  public List<Double> values(Console console) {
    if (range == null) {
      return List.of();
    }
    Require.that(
        !console.hasFlag("--length"),
        "--length: the scheme decides the length; size the code with --information-bits");
    List<Double> values = Flags.range(FLAG, range, bits -> bits);
    Require.efficiencies(values);
    return values;
  }
}
