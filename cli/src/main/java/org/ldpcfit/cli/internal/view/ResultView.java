package org.ldpcfit.cli.internal.view;

import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Interruption;
import org.ldpcfit.receiver.Frame;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.report.Table;
import org.ldpcfit.report.internal.table.EfficiencyTable;
import org.ldpcfit.report.internal.table.ErrorTable;
import org.ldpcfit.report.internal.table.TargetTable;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.measure.Curve;
import org.ldpcfit.workflow.measure.Interrupted;

/** Prints error counts. */
public final class ResultView {
  private ResultView() {}

  public static void show(Curve result, Console console) {
    console.showing(result.snrScale());
    console.print(
        result::toJson,
        result.table().text()
            + "\n\nThe receiver is "
            + Text.word(result.settings().receiver())
            + ".");
    ErrorTable.caveats(result.points()).forEach(console::say);
    result.points().stream()
        .filter(point -> point.frameErrors() > 0 && point.frameErrors() <= 5)
        .forEach(
            point ->
                console.note(
                    "At %s dB these frames failed (see --replay): %s",
                    Text.number(point.snr().db()), point.failedFrames()));
  }

  public static void show(Simulation.Replay again, Console console) {
    Frame frame = again.frame();
    Table<Integer> trace =
        new Table<>(IntStream.rangeClosed(1, again.mse().size()).boxed().toList())
            .column("iteration", "iteration", "%d", i -> i)
            .column("mse", "MSE", "%.4e", i -> again.mse().get(i - 1));
    console.result(
        new Table<>(List.of(frame))
            .hidden("frame", Frame::number)
            .hidden("outcome", any -> Text.word(frame.outcome()))
            .hidden("bitErrors", Frame::bitErrors)
            .hidden("iterations", Frame::iterations)
            .hidden("mse", any -> again.mse())
            .record(),
        Text.format(
            "%s\nFrame %d: %s, with %d wrong information bits.",
            trace.text(), frame.number(), Text.word(frame.outcome()), frame.bitErrors()));
  }

  /** Runs work that simulates. If Ctrl-C or TERM ends it, what it had measured is printed. */
  public static void showIfInterrupted(Runnable work, Console console) {
    Interruption.guard(
        () -> {
          try {
            work.run();
          } catch (Interrupted interrupted) {
            console.note("Interrupted. This was measured so far:");
            show(interrupted.curve(), console);
            throw interrupted;
          }
        });
  }

  /**
   * One table of the codes, with the first one's gain over each, or else each one's over the last.
   */
  public static String codes(Standings standings, boolean ofFirst) {
    return standings.others().isEmpty()
        ? TargetTable.of(standings, ofFirst).text()
        : EfficiencyTable.of(standings).text();
  }
}
