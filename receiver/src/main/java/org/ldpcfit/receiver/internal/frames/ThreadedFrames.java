package org.ldpcfit.receiver.internal.frames;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.ldpcfit.receiver.Frame;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.threads.Threads;

/** Simulates draws on several threads and delivers their frames in order. */
public final class ThreadedFrames implements FrameSource {
  /**
   * Tasks ahead of the one awaited, for each thread; a stalled frame takes several times as long.
   */
  private static final int LOOKAHEAD = 8;

  /** Enough draws to fill the widest vectors with frames. */
  private static final int FIRST_TASK = 16;

  private final Supplier<DrawRunner> newRunner;
  private final int threads;
  private final int framesPerDraw;
  private final int drawsPerTask;
  private final ConcurrentLinkedQueue<DrawRunner> idle = new ConcurrentLinkedQueue<>();

  public ThreadedFrames(
      Supplier<DrawRunner> newRunner, int threads, int framesPerDraw, int drawsPerTask) {
    Require.between("the number of threads", threads, 1, 4096);
    this.newRunner = newRunner;
    this.threads = threads;
    this.framesPerDraw = framesPerDraw;
    this.drawsPerTask = drawsPerTask;
  }

  @Override
  public void deliver(Snr snr, long from, long to, Predicate<Frame> consumer) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Deque<Future<List<Frame>>> pending = new ArrayDeque<>();
      long firstDraw = from / framesPerDraw;
      long endDraw = (to + framesPerDraw - 1) / framesPerDraw;
      for (long draw = firstDraw; draw < endDraw || !pending.isEmpty(); ) {
        while (draw < endDraw && pending.size() < LOOKAHEAD * threads) {
          long first = draw;
          long end = Math.min(endDraw, first + taskSize(first - firstDraw, endDraw - firstDraw));
          pending.add(pool.submit(() -> run(snr, first, end)));
          draw = end;
        }
        for (Frame frame : Threads.await(pending.remove())) {
          if (frame.number() >= from && frame.number() < to && !consumer.test(frame)) {
            return;
          }
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Tasks start small and grow, since a budget of errors may be spent after a few frames. */
  private long taskSize(long drawsBefore, long allDraws) {
    long largest = Math.min(drawsPerTask, (allDraws + threads - 1) / threads);
    return Math.min(largest, Math.max(FIRST_TASK, drawsBefore / (2L * threads)));
  }

  private List<Frame> run(Snr snr, long firstDraw, long endDraw) {
    DrawRunner runner = Objects.requireNonNullElseGet(idle.poll(), newRunner);
    try {
      return runner.run(snr, firstDraw, endDraw);
    } finally {
      idle.add(runner);
    }
  }
}
