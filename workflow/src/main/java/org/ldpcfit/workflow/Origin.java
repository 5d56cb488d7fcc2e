package org.ldpcfit.workflow;

import org.ldpcfit.workflow.internal.store.Format;

/** What made a file: the command, or any line that says how to repeat it, and the seed. */
public record Origin(String command, long seed) {
  public static String productVersion() {
    return Format.productVersion();
  }

  @Override
  public String toString() {
    return command + " (ldpcfit " + productVersion() + ", seed " + seed + ")";
  }
}
