package org.ldpcfit.cli.internal.console;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C, or a scheduler's TERM, into an interrupt, and waits while the work saves and
 * prints.
 */
public final class Interruption {
  private static final int GRACE_SECONDS = 10;

  private Interruption() {}

  public static void guard(Runnable work) {
    Thread worker = Thread.currentThread();
    var finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(worker, finished)));
    try {
      work.run();
    } finally {
      finished.countDown();
    }
  }

  private static void interrupt(Thread worker, CountDownLatch finished) {
    try {
      if (finished.getCount() > 0) {
        worker.interrupt();
        finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
  }
}
