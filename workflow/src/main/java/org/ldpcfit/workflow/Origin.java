package org.ldpcfit.workflow;

import java.util.Objects;

/** What made a file: the command, or any line that says how to repeat it, and the seed. */
public record Origin(String command, long seed) {
  public static String productVersion() {
    return Objects.requireNonNullElse(
        Origin.class.getPackage().getImplementationVersion(), "unreleased");
  }

  @Override
  public String toString() {
    return command + " (ldpcfit " + productVersion() + ", seed " + seed + ")";
  }
}
