package org.ldpcfit.workflow;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import org.ldpcfit.workflow.internal.store.Json;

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

  /** The start of every file. */
  ObjectNode header(String format, int version) {
    return Json.object()
        .put("format", format)
        .put("formatVersion", version)
        .put("productVersion", productVersion())
        .put("command", command)
        .put("seed", seed);
  }
}
