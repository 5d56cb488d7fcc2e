package org.ldpcfit.cli.internal.console;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import org.ldpcfit.se.internal.text.Text;

/**
 * One line for all of a command's work, with its stage and the time left. In a log it is a line for
 * each stage, and one more whenever the log would else be silent for long.
 */
final class ProgressDisplay {
  private static final int WIDTH = 78;
  private static final long REDRAW_MILLIS = 250;
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(20);

  /** Before this share is done, the time left is a mere guess. */
  private static final double TELLING_SHARE = 0.05;

  /** Java cannot tell whether standard error is a terminal, so the launcher does. */
  private final boolean terminal = Boolean.getBoolean("ldpcfit.terminal");

  private final PrintWriter err;
  private final Timer timer = new Timer(true);
  private final long started = System.nanoTime();
  private final Set<String> announced = new HashSet<>();
  private long lastLine = started;
  private String stage = "";
  private double share;
  private boolean shareIsOfTheWhole;
  private boolean drawn;
  private boolean closed;

  ProgressDisplay(PrintWriter err) {
    this.err = err;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            tick();
          }
        },
        REDRAW_MILLIS,
        REDRAW_MILLIS);
  }

  synchronized void show(String newStage, long done, long total) {
    stage = newStage;
    share = shareIsOfTheWhole ? share : (double) done / Math.max(1, total);
    if (!terminal && announced.add(stage)) {
      print(stage + "...");
    }
  }

  /** It never goes back. */
  synchronized void advance(double newShare) {
    share = shareIsOfTheWhole ? Math.max(share, newShare) : newShare;
    shareIsOfTheWhole = true;
  }

  private synchronized void tick() {
    if (closed) {
      return;
    }
    if (terminal && !stage.isEmpty()) {
      redraw(Text.format("[%-10s] %s", "=".repeat((int) (10 * share)), status()));
      drawn = true;
    } else if (!terminal && System.nanoTime() - lastLine > LONGEST_SILENCE.toNanos()) {
      print(status());
    }
  }

  private String status() {
    double seconds = (System.nanoTime() - started) / 1e9;
    String left =
        share < TELLING_SHARE || share >= 1 || !shareIsOfTheWhole
            ? ""
            : ", about " + Text.duration(Math.max(1, seconds * (1 - share) / share)) + " left";
    return Text.format(
        "%2d%%%s: %s", (int) Math.min(99, 100 * share), left, stage.isEmpty() ? "Working" : stage);
  }

  /** A line of its own, above the line of progress. */
  synchronized void print(String line) {
    erase();
    err.println(line);
    lastLine = System.nanoTime();
  }

  synchronized void close() {
    erase();
    closed = true;
    timer.cancel();
  }

  private void erase() {
    if (drawn) {
      redraw("");
    }
    drawn = false;
  }

  private void redraw(String line) {
    err.print(Text.format("\r%-" + WIDTH + "." + WIDTH + "s\r", line));
    err.flush();
  }
}
