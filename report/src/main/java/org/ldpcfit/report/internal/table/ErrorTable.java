package org.ldpcfit.report.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.internal.frames.Sweeps;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.internal.channel.SnrScale;
import org.ldpcfit.se.internal.text.Text;

/** Error rates as a table. A point with no errors gives its upper bounds in place of zeros. */
public final class ErrorTable {
  private static final int FEW_DRAWS = 10;

  private ErrorTable() {}

  public static Table<ErrorCount> of(List<ErrorCount> points, double bitsOfTheSnr, SnrScale scale) {
    return new Table<>(points)
        .column("snrDb", "SNR dB", "%.3f", point -> point.snr().db())
        .column("ebn0Db", "Eb/N0 dB", "%.3f", point -> point.snr().ebn0Db(bitsOfTheSnr))
        .column("frames", "frames", "%d", ErrorCount::frames)
        .column("frameErrors", "failed", "%d", ErrorCount::frameErrors)
        .hidden("bitErrors", ErrorCount::bitErrors)
        .column("fer", "FER", ErrorTable::fer, point -> shown(point, fer(point)))
        .column("ber", "BER", ErrorTable::ber, point -> shown(point, ber(point)))
        .hidden("upperBound", point -> point.frameErrors() == 0)
        .column(
            "ferLow",
            "FER 95% from",
            ErrorCount::ferLow,
            point -> point.frameErrors() == 0 ? "-" : Text.format("%.1e", point.ferLow()))
        .column("ferHigh", "to", "%.1e", ErrorCount::ferHigh)
        .column("stalled", "stalled", "%d", ErrorCount::stalled)
        .column("residual", "residual", "%d", ErrorCount::residual)
        .column("undetected", "undetected", "%d", ErrorCount::undetected)
        .column("meanIterations", "iterations", "%.1f", ErrorCount::meanIterations)
        .column("seconds", "seconds", "%.1f", ErrorCount::seconds)
        .hidden("berLow", ErrorCount::berLow)
        .hidden("berHigh", ErrorCount::berHigh)
        .hidden("draws", ErrorCount::draws)
        .hidden("diverged", ErrorCount::diverged)
        .naming(scale);
  }

  /** With the decoder's work too. */
  public static Table<ErrorCount> of(List<ErrorCount> points, Simulation simulation) {
    return withWork(
        of(points, simulation.bitsOfTheSnr(), simulation.link().channel().snrScale()),
        simulation.edgesPerInformationBit());
  }

  /** Adds the mean sweeps of a frame, and the edge updates that they cost each information bit. */
  public static Table<ErrorCount> withWork(Table<ErrorCount> table, double edgesPerInformationBit) {
    return table
        .column("meanSweeps", "sweeps", "%.1f", point -> scaled(point.sweeps(), 1))
        .column(
            "edgeUpdatesPerBit",
            "updates a bit",
            "%.0f",
            point -> scaled(point.sweeps(), edgesPerInformationBit));
  }

  /** Null where an earlier release did not count. */
  public static @Nullable Double scaled(Sweeps sweeps, double factor) {
    double product = sweeps.mean().orElse(Double.NaN) * factor;
    return Double.isNaN(product) ? null : product;
  }

  public static double fer(ErrorCount point) {
    return point.frameErrors() == 0 ? point.ferHigh() : point.fer();
  }

  public static double ber(ErrorCount point) {
    return point.frameErrors() == 0 ? point.berHigh() : point.ber();
  }

  private static String shown(ErrorCount point, double rate) {
    return Text.format(point.frameErrors() == 0 ? "<%.1e" : "%.2e", rate);
  }

  /** What a reader must know of these counts. */
  public static List<Note> caveats(List<ErrorCount> points) {
    List<Note> caveats = new ArrayList<>();
    for (ErrorCount point : points) {
      String snr = Text.number(point.snr().db());
      if (point.diverged() > 0) {
        caveats.add(Finding.POINT_DIVERGED.of(snr, point.diverged()));
      }
      if (point.framesPerDraw() > 1 && point.frames() > 0 && point.draws() < FEW_DRAWS) {
        caveats.add(Finding.FEW_DRAWS.of(snr, point.draws()));
      }
    }
    return caveats;
  }
}
