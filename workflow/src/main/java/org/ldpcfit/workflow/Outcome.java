package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.List;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.report.Gain;
import org.ldpcfit.report.Report;
import org.ldpcfit.report.Standings;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Require;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.design.CodeRequest;
import org.ldpcfit.workflow.internal.store.WriteLock;
import org.ldpcfit.workflow.measure.Curve;

/** What a {@link Job} made and measured. */
public final class Outcome {
  private final FittedCode code;
  private final AsBuilt asBuilt;
  private final Standings standings;
  private final Curve curve;
  private final Report report;
  private final CodeRequest request;
  private final String command;

  Outcome(
      FittedCode code,
      AsBuilt asBuilt,
      Standings standings,
      Curve curve,
      Report report,
      CodeRequest request,
      String command) {
    this.code = code;
    this.asBuilt = asBuilt;
    this.standings = standings;
    this.curve = curve;
    this.report = report;
    this.request = request;
    this.command = command;
  }

  /** The code that was designed; of a family, the longest member. */
  public FittedCode fitted() {
    return code;
  }

  /**
   * @deprecated use {@link #fitted}
   */
  @Deprecated
  public CodeFitter.Code code() {
    return CodeFitter.Code.of(code);
  }

  public Design design() {
    return code.design();
  }

  public ParityCheckMatrix matrix() {
    return code.matrix();
  }

  public AsBuilt asBuilt() {
    return asBuilt;
  }

  /** The SNR that the built code needs. */
  public RequiredSnr requiredSnr() {
    return standings.entries().get(0).needed();
  }

  /** The same for the code and then each baseline, at every target. */
  public Standings standings() {
    return standings;
  }

  /**
   * How much less SNR the code needs than its first baseline. {@link Gain} has the interval.
   *
   * @throws InfeasibleException if either of them did not reach the target
   */
  public double gainDb() {
    Require.that(standings.entries().size() > 1, "this job had no baseline");
    return Gain.of(requiredSnr(), standings.entries().get(1).needed())
        .db()
        .orElseThrow(() -> new InfeasibleException("%s", String.join(" ", standings.verdict())));
  }

  /** The error counts. */
  public Curve curve() {
    return curve;
  }

  /**
   * @deprecated use {@link #curve}
   */
  @Deprecated
  public Result result() {
    return new Result(curve);
  }

  public Report report() {
    return report;
  }

  /** The files that {@link #writeTo} and {@link Job#runIn} leave in a folder. */
  public List<Path> filesIn(Path folder) {
    return JobFolder.files(folder, code.shifts().isPresent());
  }

  /**
   * Writes the design, the matrix, the counts and the report. It refuses a folder that holds
   * another job.
   */
  @SuppressWarnings("try") // the lock is held, not used
  public void writeTo(Path out) {
    JobFolder folder = JobFolder.prepare(out, request);
    try (WriteLock lock = folder.lock()) {
      folder.requireOwn();
      folder.saveResult(curve);
      folder.saveDesign(code, command);
      folder.saveMatrix(matrix());
      folder.saveFindings(this);
      if (standings.entries().size() > 1) {
        standings.writeTo(out.resolve(JobFolder.COMPARISON));
      }
    }
  }
}
