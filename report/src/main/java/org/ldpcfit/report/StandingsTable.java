package org.ldpcfit.report;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.report.Standings.Entry;
import org.ldpcfit.report.table.ErrorTable;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/** A row for each code of a comparison. */
final class StandingsTable {
  /** Over a column that gives, in each baseline's row, the first code's gain over it. */
  static final String OUR_GAIN = "our gain dB";

  private StandingsTable() {}

  static Table<Entry> of(List<Entry> rows, String gainHeading, Function<Entry, Gain> gain) {
    Table<Entry> table =
        new Table<>(rows)
            .column("name", "code", "%s", Entry::name)
            .column("length", "length", "%d", Entry::length)
            .column("rate", "rate", "%.4f", Entry::rate)
            .column("streams", "streams", "%d", entry -> entry.choices().streams())
            .column(
                "modulation",
                "modulation",
                "%s",
                entry -> entry.choices().modulation().map(Constellation::name).orElse(null))
            .hidden("codeBlocks", entry -> entry.choices().codeBlocks())
            .hidden("baseGraph", entry -> entry.choices().keys().get("baseGraph"))
            .column(
                "snrDb",
                "SNR dB",
                entry -> finite(entry.needed().db()),
                entry ->
                    shown(
                        entry.needed().hasTooFewFrames() ? Double.NaN : entry.needed().db(),
                        entry.needed().lowDb(),
                        entry.needed().highDb()))
            .column("snrLowDb", "95% from", "%.2f", entry -> finite(entry.needed().lowDb()))
            .column("snrHighDb", "to", "%.2f", entry -> finite(entry.needed().highDb()))
            .column(
                "gainDb",
                gainHeading,
                entry -> finite(gain.apply(entry).db().orElse(Double.NaN)),
                entry -> shown(gain.apply(entry), entry.needed()))
            .hidden("gainLowDb", entry -> finite(gain.apply(entry).lowDb()))
            .hidden("gainHighDb", entry -> finite(gain.apply(entry).highDb()))
            .column(
                "thresholdSnrDb",
                "threshold dB",
                "%.2f",
                entry -> entry.threshold().map(Snr::db).orElse(null))
            .hidden("limitSnrDb", entry -> entry.limit().map(Snr::db).orElse(null))
            .column("edgesPerBit", "edges a bit", "%.2f", Entry::edgesPerBit)
            .column(
                "meanIterations", "iterations", "%.1f", entry -> entry.needed().meanIterations())
            .column("frames", "frames", "%d", entry -> entry.needed().frames());
    if (rows.stream().anyMatch(entry -> !entry.byDrop().isEmpty())) {
      table.column(
          "predictedSnrDb",
          "by drop",
          "%.2f",
          entry -> entry.byDrop().snrAt(entry.needed().fer()).map(Snr::db).orElse(null));
    }
    for (String key : List.of("k", "n", "lifting")) {
      table.hidden(key, entry -> entry.choices().keys().get(key));
    }
    return ErrorTable.withWork(
        table, entry -> entry.needed().sweeps(), Entry::edgesPerInformationBit);
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }

  static String shown(double value, double low, double high) {
    if (Double.isFinite(value)) {
      return Text.format("%.2f", value);
    }
    return Double.isFinite(low)
        ? Text.format(">%.2f", low)
        : Double.isFinite(high) ? Text.format("<%.2f", high) : "-";
  }

  private static String shown(Gain gain, RequiredSnr needed) {
    return shown(
        (needed.hasTooFewFrames() && gain.highDb() > gain.lowDb())
            ? Double.NaN
            : gain.db().orElse(Double.NaN),
        gain.lowDb(),
        gain.highDb());
  }
}
