package org.ldpcfit.report.internal.table;

import org.jspecify.annotations.Nullable;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.internal.evolution.StateCurves;

/** The curves of the state-evolution chart, as a table by SINR. */
public final class CurveTable {
  private CurveTable() {}

  /** A value that is infinite, as η⁻¹ can be, is missing. */
  public static Table<StateCurves.Sample> of(StateCurves curves) {
    Table<StateCurves.Sample> table =
        new Table<>(curves.samples())
            .hidden("sinr", StateCurves.Sample::sinr)
            .hidden("detectorMse", sample -> finite(sample.detectorMse()))
            .hidden("priorVariance", sample -> finite(sample.priorVariance()))
            .hidden("demodulatorMse", StateCurves.Sample::demodulatorMse);
    return curves.hasCode()
        ? table
            .hidden("codeMse", StateCurves.Sample::codeMse)
            .hidden("tunnel", StateCurves.Sample::tunnel)
        : table;
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
