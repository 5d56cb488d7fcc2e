package org.ldpcfit.report.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.comparison.Choices;
import org.ldpcfit.receiver.comparison.Gain;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.receiver.comparison.Standings.Entry;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/** A row for each code of a comparison. */
public final class StandingsTable {
  /** Over a column that gives, in each baseline's row, the first code's gain over it. */
  private static final String OUR_GAIN = "our gain dB";

  private StandingsTable() {}

  /** Each code, with its gain over the last. */
  public static Table<Entry> of(Standings standings) {
    return of(
        standings,
        standings.entries(),
        standings.last(),
        "gain dB",
        entry ->
            entry.equals(standings.last())
                ? new Gain(OptionalDouble.of(0), 0, 0)
                : Gain.of(entry.needed(), standings.last().needed()));
  }

  /** These codes, with the first one's gain over each. */
  public static Table<Entry> withOurGains(Standings standings, List<Entry> rows) {
    return of(
        standings,
        rows,
        standings.first(),
        OUR_GAIN,
        entry -> Gain.of(standings.first().needed(), entry.needed()));
  }

  /** How a code is sent, as keys of JSON. */
  public static Map<String, @Nullable Object> keys(Choices choices) {
    return withSizes(withScheme(new Table<>(List.of(choices)), same -> same), same -> same)
        .record();
  }

  static <T> Table<T> withScheme(Table<T> table, Function<T, Choices> choices) {
    return table
        .column("streams", "streams", "%d", row -> choices.apply(row).scheme().streams())
        .column(
            "modulation",
            "modulation",
            "%s",
            row -> choices.apply(row).scheme().constellation().name())
        .hidden("codeBlocks", row -> choices.apply(row).codeBlocks())
        .hidden(
            "baseGraph",
            row -> choices.apply(row).baseGraph().stream().boxed().findAny().orElse(null));
  }

  private static <T> Table<T> withSizes(Table<T> table, Function<T, Choices> choices) {
    Function<T, Optional<Choices.Blocks>> blocks = choices.andThen(Choices::blocks);
    return table
        .hidden("k", row -> blocks.apply(row).map(Choices.Blocks::informationBits).orElse(null))
        .hidden("n", row -> blocks.apply(row).map(Choices.Blocks::columns).orElse(null))
        .hidden("lifting", row -> blocks.apply(row).map(Choices.Blocks::lifting).orElse(null));
  }

  private static Table<Entry> of(
      Standings standings,
      List<Entry> rows,
      Entry reference,
      String gainHeading,
      Function<Entry, Gain> gain) {
    Table<Entry> table =
        new Table<>(rows)
            .column("name", "code", "%s", Entry::name)
            .column("length", "length", "%d", Entry::length)
            .column("rate", "rate", "%.4f", Entry::rate)
            .hidden("spectralEfficiency", Entry::spectralEfficiency);
    withScheme(table, Entry::choices)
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
            entry -> entry.equals(reference) ? "-" : shown(gain.apply(entry), entry.needed()))
        .hidden("gainLowDb", entry -> finite(gain.apply(entry).lowDb()))
        .hidden("gainHighDb", entry -> finite(gain.apply(entry).highDb()))
        .hidden("thresholdSnrDb", entry -> entry.threshold().map(Snr::db).orElse(null))
        .hidden("limitSnrDb", entry -> entry.limit().map(Snr::db).orElse(null))
        .hidden("edgesPerBit", Entry::edgesPerBit)
        .hidden("meanIterations", entry -> entry.needed().meanIterations())
        .hidden("frames", entry -> entry.needed().frames());
    if (standings.trustsPrediction()
        && rows.stream().anyMatch(entry -> !entry.byDrop().isEmpty())) {
      table.hidden("predictedSnrDb", entry -> entry.predicted().map(Snr::db).orElse(null));
    }
    return withWork(withSizes(table, Entry::choices), entry -> entry);
  }

  static <T> Table<T> withWork(Table<T> table, Function<T, Entry> entry) {
    return table
        .hidden("meanSweeps", row -> ErrorTable.scaled(entry.apply(row).needed().sweeps(), 1))
        .column(
            "edgeUpdatesPerBit",
            "updates a bit",
            "%.1f",
            row -> finite(entry.apply(row).work().orElse(Double.NaN)));
  }

  static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }

  private static String shown(double value, double low, double high) {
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
