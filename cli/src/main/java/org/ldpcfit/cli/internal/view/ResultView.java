package org.ldpcfit.cli.internal.view;

import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Interruption;
import org.ldpcfit.report.table.ErrorTable;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.InterruptedRun;
import org.ldpcfit.workflow.Result;

/** Prints error counts. */
public final class ResultView {
  private ResultView() {}

  public static void show(Result result, Console console) {
    console.out().println(console.json ? result.toJson() : result.table().text());
    ErrorTable.caveats(result.points()).forEach(console::say);
    result.points().stream()
        .filter(point -> point.frameErrors() > 0 && point.frameErrors() <= 5)
        .forEach(
            point ->
                console.note(
                    "At %s dB these frames failed (see --replay): %s",
                    Text.number(point.snr().db()), point.failedFrames()));
  }

  /** Runs work that simulates. If Ctrl-C or TERM ends it, what it had measured is printed. */
  public static void showIfInterrupted(Runnable work, Console console) {
    Interruption.guard(
        () -> {
          try {
            work.run();
          } catch (InterruptedRun interrupted) {
            console.note("Interrupted. This was measured so far:");
            show(interrupted.result(), console);
            throw interrupted;
          }
        });
  }
}
