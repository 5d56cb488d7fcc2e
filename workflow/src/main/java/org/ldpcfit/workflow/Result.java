package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.List;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.report.ErrorChart;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.workflow.measure.Curve;

/**
 * The error counts of one experiment.
 *
 * @deprecated use {@link Curve}
 */
@Deprecated
public final class Result {
  private final Curve counts;

  Result(Curve counts) {
    this.counts = counts;
  }

  public static Result read(Path file) {
    return new Result(Curve.read(file));
  }

  public static Result merge(List<Path> shardFiles, String command) {
    return new Result(Curve.merge(shardFiles, command));
  }

  public void writeUnlessLosing(Path file) {
    counts.write(file);
  }

  public Table<ErrorCount> table() {
    return counts.table();
  }

  public void writeCsv(Path file) {
    table().writeCsv(file);
  }

  public String toJson() {
    return counts.toJson();
  }

  public List<ErrorCount> points() {
    return counts.points();
  }

  public double informationBitsPerSymbol() {
    return counts.informationBitsPerSymbol();
  }

  public ErrorChart.Curve curve() {
    return counts.line();
  }
}
