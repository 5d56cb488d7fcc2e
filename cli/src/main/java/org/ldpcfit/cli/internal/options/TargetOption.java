package org.ldpcfit.cli.internal.options;

import java.util.List;
import org.ldpcfit.receiver.SnrSearch;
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

  public SnrSearch search() {
    return fers.isEmpty() ? SnrSearch.DEFAULT : SnrSearch.forFers(fers);
  }
}
