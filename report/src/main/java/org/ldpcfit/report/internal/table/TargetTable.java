package org.ldpcfit.report.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.internal.text.Text;

/** The SNRs and the gains at every target error rate. */
public final class TargetTable {
  private TargetTable() {}

  /**
   * A row for each target and code, with its gain over the last; or, if {@code ofFirst}, with the
   * first code's gain over it.
   */
  public static Table<?> of(Standings standings, boolean ofFirst) {
    List<Standings> targets = standings.byTarget();
    List<Table<Standings.Entry>> tables =
        targets.stream()
            .map(
                each ->
                    ofFirst
                        ? StandingsTable.withOurGains(each, each.entries())
                        : StandingsTable.of(each))
            .toList();
    if (targets.size() == 1) {
      return tables.get(0);
    }
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      String target = Text.chance(targets.get(i).target().rate());
      tables.get(i).cells().stream()
          .skip(1)
          .forEach(cells -> rows.add(Stream.concat(Stream.of(target), cells.stream()).toList()));
    }
    var all =
        new Table<>(rows)
            .column("target", standings.target().measure().name(), "%s", row -> row.get(0));
    List<String> headings = tables.get(0).cells().get(0);
    IntStream.range(0, headings.size())
        .forEach(i -> all.column(headings.get(i), headings.get(i), "%s", row -> row.get(i + 1)));
    return all;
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
}
