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

  /** A table of these rows that begins with them. People see no column that no link has. */
  public static <R> Table<R> of(List<R> rows, Function<R, Link> link) {
    Function<R, @Nullable Object> kappa =
        row ->
            link.apply(row).channel() instanceof Channel.IllConditioned model
                ? model.kappa()
                : null;
    boolean severalLoads =
        rows.stream().map(row -> link.apply(row).channel().load()).distinct().count() > 1;
    return new Table<>(rows)
        .column(
            "load",
            severalLoads ? "load" : "",
            row -> load(link.apply(row).channel()),
            row -> Text.number(load(link.apply(row).channel())))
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
