package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.List;
import org.ldpcfit.receiver.comparison.Gain;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.report.Report;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.code.AsBuilt;

/**
 * What a {@link Job} made and measured.
 *
 * @param fitted the code that was designed; of a family, the longest member
 */
public record Outcome(FittedCode fitted, AsBuilt asBuilt, Report report) {
  /**
   * How much less SNR the code needs than its first baseline. {@link Gain} has the interval.
   *
   * @throws InfeasibleException if either of them did not reach the target
   */
  public double gainDb() {
    Standings standings = report.standings();
    Require.that(standings.entries().size() > 1, "this job had no baseline");
    return Gain.of(report.needed(), standings.entries().get(1).needed())
        .db()
        .orElseThrow(() -> new InfeasibleException("%s", String.join(" ", standings.verdict())));
  }

  /** The files that {@link Job#runIn} leaves in a folder. */
  public List<Path> filesIn(Path folder) {
    return JobFolder.files(
        folder, fitted.shifts().isPresent(), !report.standings().others().isEmpty());
  }
}
