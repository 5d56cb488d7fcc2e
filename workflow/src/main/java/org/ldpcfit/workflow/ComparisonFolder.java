package org.ldpcfit.workflow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.report.Standings;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Require;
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
    return curves(folder).stream().anyMatch(Curve::wasBegunByAnEarlierRelease);
  }

  static List<Curve> curves(Path folder) {
    String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    return Arrays.stream(names)
        .sorted()
        .filter(name -> name.matches("code-\\w{8}\\.csv\\.json"))
        .map(name -> Curve.read(folder.resolve(name)))
        .toList();
  }

  /**
   * A comparison writes its findings only after its counts, so without those they are another's.
   */
  static void requireOwn(Path folder) {
    if (curves(folder).isEmpty()) {
      requireAbsent(folder, Standings.FILES);
    }
  }

  static void requireAbsent(Path folder, List<String> names) {
    for (String name : names) {
      Require.that(
          !Files.exists(folder.resolve(name)),
          "%s was not written by this job, and would be replaced; move it, or choose another"
              + " folder",
          folder.resolve(name));
    }
  }

  /** Refuses, before any of them grows, counts that were begun with other flags. */
  static void requireContinuable(
      List<Curve> saved, Link link, Settings settings, List<String> further) {
    List<String> flags =
        Stream.concat(
                further.stream(),
                saved.stream().flatMap(curve -> curve.flagsToContinue(link, settings).stream()))
            .distinct()
            .toList();
    Require.that(
        flags.isEmpty(),
        "this folder holds a job that was begun with %s; give that to continue it, or choose"
            + " another folder",
        String.join(" ", flags));
  }
}
