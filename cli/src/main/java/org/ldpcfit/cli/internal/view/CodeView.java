package org.ldpcfit.cli.internal.view;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.inspect.Cycles;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.report.Table;
import org.ldpcfit.report.internal.table.CodeTable;

/** Prints the facts about a matrix. */
public final class CodeView {
  private CodeView() {}

  /** {@code more} is a table of one row. */
  public static void show(
      ParityCheckMatrix matrix, Encoder encoder, Table<?> more, Console console) {
    Table<ParityCheckMatrix> facts = CodeTable.of(matrix, encoder, Cycles.of(matrix));
    Map<String, @Nullable Object> keys = facts.record();
    keys.putAll(more.record());
    console.result(
        keys,
        Stream.of(
                Console.facts(facts),
                Console.facts(more),
                Console.fact("lambda", matrix.variableDegrees()),
                Console.fact("rho", matrix.checkDegrees()))
            .filter(lines -> !lines.isEmpty())
            .collect(Collectors.joining("\n")));
  }
}
