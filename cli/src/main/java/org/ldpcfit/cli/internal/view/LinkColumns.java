package org.ldpcfit.cli.internal.view;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.text.Text;

/** The columns that tell the links of a table apart. */
public final class LinkColumns {
  private LinkColumns() {}

  /** A table of these rows that begins with them. People see no column that no link has. */
  public static <R> Table<R> of(List<R> rows, Function<R, Link> link) {
    Function<R, @Nullable Object> kappa =
        row -> link.apply(row).channel().storedForm().get("kappa");
    boolean severalLoads =
        rows.stream().map(row -> link.apply(row).channel().load()).distinct().count() > 1;
    return new Table<>(rows)
        .column(
            "load",
            severalLoads ? "load" : "",
            row -> link.apply(row).channel().load(),
            row -> Text.format("%.2f", link.apply(row).channel().load()))
        .column(
            "kappa",
            kappa.apply(rows.get(0)) != null ? "κ" : "",
            kappa,
            row -> Text.number((Double) Objects.requireNonNullElse(kappa.apply(row), 0.0)))
        .column("modulation", "modulation", "%s", row -> link.apply(row).signal().name());
  }
}
