package org.ldpcfit.report.internal.table;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.inspect.Cycles;
import org.ldpcfit.code.internal.inspect.TrappingSet;
import org.ldpcfit.code.internal.inspect.WeakSpots;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.report.Table;

/** The facts about a matrix, as a table of one row. */
public final class CodeTable {
  private CodeTable() {}

  public static Table<ParityCheckMatrix> of(
      ParityCheckMatrix matrix, Encoder encoder, Cycles cycles) {
    return new Table<>(List.of(matrix))
        .column("n", "length n", "%d", ParityCheckMatrix::columnCount)
        .column("m", "checks m", "%d", ParityCheckMatrix::rowCount)
        .column("rank", "rank", "%d", code -> encoder.rank())
        .column("k", "information bits", "%d", code -> encoder.dimension())
        .column("punctured", "punctured", "%d", code -> code.punctured().cardinality())
        .column("shortened", "shortened", "%d", code -> code.shortened().cardinality())
        .column("rate", "rate", "%.5f", code -> encoder.rate())
        .column("edges", "edges", "%d", ParityCheckMatrix::edgeCount)
        .column(
            "lifting",
            "lifting size Z",
            "%d",
            code -> code.quasiCyclic().map(QuasiCyclicCode::lifting).orElse(null))
        .hidden("baseRows", code -> code.quasiCyclic().map(QuasiCyclicCode::baseRows).orElse(null))
        .hidden(
            "baseColumns",
            code -> code.quasiCyclic().map(QuasiCyclicCode::baseColumns).orElse(null))
        .column("girth", "girth", "%d", code -> boxed(cycles.girth()))
        .column("fourCycles", "4-cycles", "%d", code -> cycles.fourCycles())
        .column(
            "sixCycles",
            "6-cycles",
            code -> cycles.sixCycles().isPresent() ? cycles.sixCycles().getAsLong() : null,
            code ->
                cycles.sixCycles().isPresent()
                    ? Long.toString(cycles.sixCycles().getAsLong())
                    : "not counted")
        .column(
            "degreeTwoGirth",
            "shortest degree-2 cycle",
            "%d",
            code -> boxed(cycles.degreeTwoGirth()))
        .hidden("lambda", code -> code.variableDegrees().edgeFractions())
        .hidden("rho", code -> code.checkDegrees().edgeFractions());
  }

  /** The weak spots, with columns counted from 1. */
  public static Table<WeakSpots> of(WeakSpots spots) {
    return new Table<>(List.of(spots))
        .column(
            "lightestCodeword",
            "lightest codeword found",
            found -> found.lightestCodeword().map(TrappingSet::size).orElse(null),
            found ->
                found
                    .lightestCodeword()
                    .map(word -> String.valueOf(word.size()))
                    .orElse("none within the search's reach"))
        .hidden(
            "lightestCodewordColumns",
            found -> found.lightestCodeword().map(CodeTable::columns).orElse(List.of()))
        .column(
            "trappingSets",
            "worst sets found (a, b)",
            found ->
                new Table<>(found.worstSets())
                    .hidden("size", TrappingSet::size)
                    .hidden("unsatisfiedChecks", TrappingSet::unsatisfiedChecks)
                    .hidden("columns", CodeTable::columns)
                    .records(),
            found ->
                found.worstSets().isEmpty()
                    ? "-"
                    : found.worstSets().stream()
                        .map(TrappingSet::toString)
                        .collect(Collectors.joining(" ")));
  }

  private static List<Integer> columns(TrappingSet set) {
    return set.columns().stream().map(column -> column + 1).toList();
  }

  private static @Nullable Integer boxed(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : null;
  }
}
