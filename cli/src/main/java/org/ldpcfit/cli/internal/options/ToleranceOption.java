package org.ldpcfit.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.SnrSearch;
import picocli.CommandLine.Option;

/** The flag that says how closely the SNR that a code needs is found. */
public final class ToleranceOption {
  @Option(
      names = "--tolerance",
      paramLabel = "DB",
      description =
          "Half the width of each interval. Default: from 0.25 for a short code to 0.05 for a long"
              + " one.")
  private @Nullable Double db;

  public SnrSearch applied(SnrSearch search) {
    return db == null ? search : search.within(db);
  }
}
