package org.ldpcfit.cli.internal.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.text.Text;

/** The columns that tell the links of a table apart. */
public final class LinkColumns {
  private LinkColumns() {}

  /**
   * A table of these rows that begins with them. It has a load only if the links differ in that.
   */
  public static <R> Table<R> of(List<R> rows, Function<R, Link> link) {
    return of(rows, link, false);
  }

  /** The same, in which machines get the load anyway. */
  public static <R> Table<R> withLoad(List<R> rows, Function<R, Link> link) {
    return of(rows, link, true);
  }

  private static <R> Table<R> of(List<R> rows, Function<R, Link> link, boolean anyLoad) {
    Function<R, Double> load = row -> load(link.apply(row).channel());
    Function<R, @Nullable Object> kappa =
        row ->
            link.apply(row).channel() instanceof Channel.IllConditioned model
                ? model.kappa()
                : null;
    boolean severalLoads = rows.stream().map(load).distinct().count() > 1;
    Table<R> table = new Table<>(rows);
    if (severalLoads || anyLoad) {
      table.column("load", severalLoads ? "load" : "", load::apply, load.andThen(Text::number));
    }
    return table
        .column(
            "kappa",
            kappa.apply(rows.get(0)) != null ? "κ" : "",
            kappa,
            row -> Text.number((Double) Objects.requireNonNullElse(kappa.apply(row), 0.0)))
        .column("modulation", "modulation", "%s", row -> link.apply(row).signal().name());
  }

  /** In the fewest digits that give its receive antennas again, so 1.5 for 500 on 333. */
  private static double load(Channel channel) {
    return IntStream.rangeClosed(2, 9)
        .mapToDouble(
            digits ->
                BigDecimal.valueOf(channel.load()).round(new MathContext(digits)).doubleValue())
        .filter(load -> Math.round(channel.transmitAntennas() / load) == channel.receiveAntennas())
        .findFirst()
        .orElse(channel.load());
  }
}
