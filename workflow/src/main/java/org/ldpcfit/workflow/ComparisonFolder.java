package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ldpcfit.workflow.code.SentCode;
import org.ldpcfit.workflow.measure.Curve;

/** Where a comparison keeps each code's counts. */
final class ComparisonFolder {
  private ComparisonFolder() {}

  /** A code's counts are named by its digest, in whichever order of rows they were begun. */
  static Path table(Path folder, SentCode code) {
    List<Path> tables =
        code.inEachRowOrder().stream()
            .map(
                ordered ->
                    folder.resolve(
                        "code-" + ordered.transmission().fingerprint().substring(0, 8) + ".csv"))
            .toList();
    return tables.stream()
        .filter(table -> Curve.savedIn(table).isPresent())
        .findFirst()
        .orElse(tables.get(0));
  }

  /** Whether it was begun before 5G chose its modulation and its layers. */
  static boolean isOfAnEarlierRelease(Path folder) {
    String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    return Arrays.stream(names)
        .filter(name -> name.matches("code-\\w{8}\\.csv\\.json"))
        .anyMatch(name -> Curve.read(folder.resolve(name)).wasBegunByAnEarlierRelease());
  }
}
