package org.ldpcfit.cli.internal.options;

import java.util.List;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.workflow.Comparison;
import picocli.CommandLine.Option;

/** The flag that names the frame error rates that a code is judged at. */
public final class TargetOption {
  @Option(
      names = "--fer",
      paramLabel = "P",
      split = ",",
      description =
          "The target frame error rates (default 0.01). The first is the headline, and a design"
              + " aims at the lowest.")
  private List<Double> fers = List.of();

  public List<Double> fers() {
    List<Double> all = fers.isEmpty() ? List.of(Comparison.DEFAULT_FER) : fers;
    Flags.of("--fer", () -> SnrSearch.forFers(all));
    return all;
  }
}
