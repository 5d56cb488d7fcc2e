package org.ldpcfit.workflow;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.measure.Curve;

/**
 * Takes the fast operator where it agrees with the dense one, unless saved counts are dense.
 *
 * @deprecated use {@link Job#throughQuickestOperator} or {@link
 *     Comparison#throughQuickestOperator}, which know their own files
 */
@Deprecated
public final class QuickestOperator {
  private QuickestOperator() {}

  public static Settings of(Settings settings, Link link, Path folder) {
    Settings quickest = settings.quickestOn(link);
    File[] saved =
        folder.toFile().listFiles((in, name) -> name.matches("code-\\p{XDigit}+\\.csv\\.json"));
    Stream<Operator> used =
        Stream.ofNullable(saved)
            .flatMap(Arrays::stream)
            .map(file -> Curve.read(file.toPath()).settings().operator());
    return Stream.concat(used, JobFolder.savedOperator(folder).stream())
            .allMatch(quickest.operator()::equals)
        ? quickest
        : settings;
  }
}
