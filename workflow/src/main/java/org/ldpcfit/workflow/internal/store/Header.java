package org.ldpcfit.workflow.internal.store;

import java.util.Objects;

/** The start of every file. */
public record Header(
    String format, int formatVersion, String productVersion, String command, long seed) {
  static final String DESIGN = "ldpcfit-design";
  static final String RESULT = "ldpcfit-result";

  /** Of both formats. */
  static final int VERSION = 5;

  public static Header design(String command, long seed) {
    return new Header(DESIGN, VERSION, release(), command, seed);
  }

  public static Header result(String command, long seed) {
    return new Header(RESULT, VERSION, release(), command, seed);
  }

  public static String release() {
    return Objects.requireNonNullElse(
        Header.class.getPackage().getImplementationVersion(), "unreleased");
  }

  /** For the foot of a page, or a comment in a matrix's file. */
  public static String origin(String command, long seed) {
    return command + " (ldpcfit " + release() + ", seed " + seed + ")";
  }
}
