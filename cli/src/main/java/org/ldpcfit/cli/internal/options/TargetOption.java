package org.ldpcfit.cli.internal.options;

import java.util.List;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.se.internal.text.Require;
import picocli.CommandLine.Option;

/** The flags that name the error rates that a code is judged at. */
public final class TargetOption {
  @Option(
      names = "--fer",
      paramLabel = "P",
      split = ",",
      description =
          "The target frame error rates (default 0.01). The first is the headline, and a design"
              + " aims at the lowest.")
  private List<Double> fers = List.of();

  @Option(
      names = "--ber",
      paramLabel = "P",
      split = ",",
      description = "Or the target bit error rates. Proving one takes at least 2/P frames.")
  private List<Double> bers = List.of();

  public SnrSearch search() {
    Require.that(fers.isEmpty() || bers.isEmpty(), "give either --fer or --ber");
    if (!bers.isEmpty()) {
      return SnrSearch.forBers(bers);
    }
    return fers.isEmpty() ? SnrSearch.DEFAULT : SnrSearch.forFers(fers);
  }
}
