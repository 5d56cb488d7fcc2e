package org.ldpcfit.report.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.report.Table;

/**
 * A scheme that was weighed for a design, by a rough code.
 *
 * @param snrDb at which the close schemes were simulated, if this was one
 * @param fer of its rough code there
 */
public record WeighedScheme(
    double spectralEfficiency,
    int streams,
    String modulation,
    double rate,
    double thresholdSnrDb,
    @Nullable Double snrDb,
    @Nullable Double fer,
    boolean chosen) {
  public static Table<WeighedScheme> table(List<WeighedScheme> schemes) {
    return new Table<>(schemes)
        .column("spectralEfficiency", "bit/s/Hz", "%.2f", WeighedScheme::spectralEfficiency)
        .column("streams", "streams", "%d", WeighedScheme::streams)
        .column("modulation", "modulation", "%s", WeighedScheme::modulation)
        .column("rate", "rate", "%.4f", WeighedScheme::rate)
        .column("thresholdSnrDb", "rough threshold dB", "%.2f", WeighedScheme::thresholdSnrDb)
        .column("snrDb", "simulated at dB", "%.2f", WeighedScheme::snrDb)
        .column("fer", "FER there", "%.3f", WeighedScheme::fer)
        .column("chosen", "chosen", WeighedScheme::chosen, scheme -> scheme.chosen ? "yes" : "");
  }
}
