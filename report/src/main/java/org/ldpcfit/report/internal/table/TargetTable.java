package org.ldpcfit.report.internal.table;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.comparison.Gain;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.internal.text.Text;

/** The SNRs and the gains at several target error rates, side by side. */
public final class TargetTable {
  private TargetTable() {}

  /**
   * Each code's SNR and its gain over the last; or, if {@code ofFirst}, the first code's gain over
   * it.
   */
  public static Table<Integer> of(Standings standings, boolean ofFirst) {
    int last = standings.entries().size() - 1;
    Table<Integer> table =
        new Table<>(IntStream.rangeClosed(0, last).boxed().toList())
            .column("name", "code", "%s", code -> standings.entries().get(code).name());
    for (Standings each : standings.byTarget()) {
      IntFunction<RequiredSnr> needed = code -> each.entries().get(code).needed();
      String fer = Text.chance(each.target().rate());
      table.column(
          "snr" + fer,
          "SNR dB at " + fer,
          "%s",
          code ->
              shown(
                  needed.apply(code).hasTooFewFrames() ? Double.NaN : needed.apply(code).db(),
                  needed.apply(code).lowDb(),
                  needed.apply(code).highDb()));
      if (last > 0) {
        table.column(
            "gain" + fer,
            ofFirst ? StandingsTable.OUR_GAIN : "gain dB",
            "%s",
            code ->
                code == (ofFirst ? 0 : last)
                    ? ""
                    : shown(needed.apply(ofFirst ? 0 : code), needed.apply(ofFirst ? code : last)));
      }
      table.column(
          "updates" + fer,
          "updates a bit",
          "%.1f",
          code -> StandingsTable.finite(each.entries().get(code).work().orElse(Double.NaN)));
    }
    return table;
  }

  /** The {@code byFer} or the {@code byBer} of {@code --json}, under that key. */
  public static Map<String, Object> keys(Standings standings) {
    return Map.of(
        standings.target().isOfFrames() ? "byFer" : "byBer",
        new Table<>(standings.byTarget())
            .hidden("codes", each -> StandingsTable.of(each).records())
            .hidden(standings.target().key(), each -> each.target().rate())
            .records());
  }

  private static String shown(RequiredSnr code, RequiredSnr other) {
    Gain gain = Gain.of(code, other);
    return shown(
        code.hasTooFewFrames() || other.hasTooFewFrames()
            ? Double.NaN
            : gain.db().orElse(Double.NaN),
        gain.lowDb(),
        gain.highDb());
  }

  private static String shown(double db, double lowDb, double highDb) {
    return Double.isFinite(db + lowDb + highDb)
        ? Text.format("%.2f (%.2f to %.2f)", db, lowDb, highDb)
        : StandingsTable.shown(Double.NaN, lowDb, highDb);
  }
}
