package org.ldpcfit.report.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.report.Report;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/**
 * The SNRs that place a job's code: what was measured of it, its limits, and what theory forecasts.
 */
public record Landmarks(Report report) {
  private record Row(String name, Optional<Snr> snr) {}

  /** The limits, and below them every code as it was simulated. */
  public Table<?> measured() {
    Standings standings = report.standings();
    List<Row> rows = new ArrayList<>();
    Optional<Snr> outage = report.forecasts().outage();
    rows.add(
        outage.isPresent()
            ? new Row("The limit under this fading: the outage SNR", outage)
            : new Row(
                "The limit: the best code of infinite length, with no budget",
                Optional.of(report.fit().limit())));
    double limitDb = rows.get(0).snr.orElseThrow().db();
    standings
        .entries()
        .forEach(
            entry ->
                rows.add(new Row(standings.label(entry) + ", as simulated", entry.needed().snr())));
    return table(rows, "at " + standings.target().inWords())
        .column(
            "gapDb",
            "above the limit",
            "%.2f",
            row -> row.snr.map(snr -> snr.db() - limitDb).orElse(null));
  }

  /** Those that apply to this link, from the lowest SNR. */
  public Table<?> forecast() {
    Standings standings = report.standings();
    List<Row> rows = new ArrayList<>();
    rows.add(
        new Row(
            "The best code of this length, with no budget, by the normal approximation",
            report.forecasts().finiteLengthLimit()));
    rows.add(new Row("This code's threshold with no budget", report.forecasts().unlimited()));
    for (Standings.Entry entry : standings.entries()) {
      rows.add(new Row("The threshold of " + entry.name(), entry.threshold()));
      rows.add(
          new Row("What the thresholds by drop predict for " + entry.name(), predicted(entry)));
    }
    rows.removeIf(row -> row.snr.isEmpty());
    rows.sort(Comparator.comparingDouble(row -> row.snr.orElseThrow().db()));
    return table(rows, "forecast");
  }

  /**
   * The {@code answer} of {@code --json}. A forecast that does not apply to the link is left out.
   */
  public Map<String, @Nullable Object> keys() {
    RequiredSnr needed = report.needed();
    Forecasts forecasts = report.forecasts();
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put(needed.target().key(), needed.target().rate());
    keys.put("snrDb", db(needed.snr()));
    keys.put("snrLowDb", db(needed.low()));
    keys.put("snrHighDb", db(needed.high()));
    keys.put("limitSnrDb", report.fit().limit().db());
    keys.put("thresholdSnrDb", report.fit().threshold().db());
    forecasts.finiteLengthLimit().ifPresent(snr -> keys.put("finiteLengthLimitSnrDb", snr.db()));
    forecasts.unlimited().ifPresent(snr -> keys.put("unlimitedThresholdSnrDb", snr.db()));
    forecasts.outage().ifPresent(snr -> keys.put("outageSnrDb", snr.db()));
    predicted(report.standings().first()).ifPresent(snr -> keys.put("predictedSnrDb", snr.db()));
    return keys;
  }

  private Optional<Snr> predicted(Standings.Entry entry) {
    return report.standings().trustsPrediction() ? entry.predicted() : Optional.empty();
  }

  private static @Nullable Double db(Optional<Snr> snr) {
    return snr.map(Snr::db).orElse(null);
  }

  private static Table<Row> table(List<Row> rows, String heading) {
    return new Table<>(rows)
        .column("name", heading, "%s", Row::name)
        .column(
            "snrDb",
            "SNR dB",
            row -> db(row.snr),
            row -> row.snr.map(snr -> Text.format("%.2f", snr.db())).orElse("not reached"));
  }
}
