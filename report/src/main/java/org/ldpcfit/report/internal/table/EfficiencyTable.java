package org.ldpcfit.report.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.comparison.Gain;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Snr;

/** The table of modulation and coding schemes: a row for each spectral efficiency and code. */
public final class EfficiencyTable {
  private EfficiencyTable() {}

  /** One code among the standings of one efficiency. */
  public record Row(Standings standings, Standings.Entry entry) {
    /** The last code has none. */
    private @Nullable Double gainDb(ToDoubleFunction<Gain> figure) {
      return entry.equals(standings.last())
          ? null
          : StandingsTable.finite(
              figure.applyAsDouble(Gain.of(entry.needed(), standings.last().needed())));
    }
  }

  /** At the first target, with each code's gain over the last. */
  public static Table<Row> of(Standings standings) {
    Table<Row> table =
        new Table<>(
                standings.byEfficiency().stream()
                    .flatMap(each -> each.entries().stream().map(entry -> new Row(each, entry)))
                    .toList())
            .column("spectralEfficiency", "bit/s/Hz", "%.2f", row -> row.entry.spectralEfficiency())
            .column("name", "code", "%s", row -> row.entry.name());
    StandingsTable.withScheme(table, row -> row.entry.choices())
        .column("rate", "rate", "%.4f", row -> row.entry.rate())
        .hidden("length", row -> row.entry.length())
        .hidden(standings.target().key(), row -> standings.target().rate())
        .column("snrDb", "SNR dB", "%.2f", row -> StandingsTable.finite(row.entry.needed().db()))
        .column(
            "snrLowDb",
            "95% from",
            "%.2f",
            row -> StandingsTable.finite(row.entry.needed().lowDb()))
        .column(
            "snrHighDb", "to", "%.2f", row -> StandingsTable.finite(row.entry.needed().highDb()))
        .column(
            "gainDb", "gain dB", "%.2f", row -> row.gainDb(gain -> gain.db().orElse(Double.NaN)))
        .hidden("gainLowDb", row -> row.gainDb(Gain::lowDb))
        .hidden("gainHighDb", row -> row.gainDb(Gain::highDb))
        .column("limitSnrDb", "limit dB", "%.2f", row -> db(row.standings, Standings.Bound::limit))
        .hidden("outageSnrDb", row -> db(row.standings, Standings.Bound::outage));
    return StandingsTable.withWork(table, Row::entry);
  }

  /** The {@code byEfficiency} of {@code --json}. */
  public static List<Map<String, @Nullable Object>> keys(Standings standings) {
    return new Table<>(standings.byEfficiency())
        .hidden("spectralEfficiency", each -> each.first().spectralEfficiency())
        .hidden("limitSnrDb", each -> db(each, Standings.Bound::limit))
        .hidden("outageSnrDb", each -> db(each, Standings.Bound::outage))
        .hidden("codes", each -> StandingsTable.of(each).records())
        .records();
  }

  private static @Nullable Double db(
      Standings standings, Function<Standings.Bound, Optional<Snr>> which) {
    return standings.bound().flatMap(which).map(Snr::db).orElse(null);
  }
}
