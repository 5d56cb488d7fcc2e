package org.ldpcfit.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.internal.store.Format;

/** Takes the fast operator where it agrees with the dense one, unless saved counts are dense. */
public final class QuickestOperator {

  private QuickestOperator() {}

  /** The settings for a job or a comparison that begins in this folder, or resumes there. */
  public static Settings of(Settings settings, Link link, Path folder) {
    Settings quickest = settings.quickestOn(link);
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files
              .filter(
                  file ->
                      String.valueOf(file.getFileName())
                          .matches("design\\.json|code-\\p{XDigit}+\\.csv\\.json"))
              .anyMatch(file -> savedAnother(file, quickest.operator()))
          ? settings
          : quickest;
    } catch (IOException unreadable) {
      // Whoever opens the folder next reports the cause.
      return settings;
    }
  }

  private static boolean savedAnother(Path file, Operator operator) {
    boolean design = file.endsWith("design.json");
    String saved =
        (design ? Format.DESIGN : Format.RESULT)
            .read(file, root -> root.findPath("operator").asText());
    return !saved.equals(Table.word(operator));
  }
}
