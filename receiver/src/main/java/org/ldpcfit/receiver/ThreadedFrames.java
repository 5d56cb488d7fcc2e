package org.ldpcfit.receiver;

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
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.threads.Threads;

/** Simulates blocks on several threads and delivers their frames in order. */
final class ThreadedFrames implements FrameSource {
  /**
   * Tasks ahead of the one awaited, for each thread; a stalled frame takes several times as long.
   */
  private static final int LOOKAHEAD = 8;

  /** Enough blocks to fill the widest vectors with frames. */
  private static final int FIRST_TASK = 16;

  private final Supplier<DrawRunner> newRunner;
  private final int threads;
  private final int framesPerBlock;
  private final int blocksPerTask;
  private final ConcurrentLinkedQueue<DrawRunner> idle = new ConcurrentLinkedQueue<>();

  ThreadedFrames(
      Supplier<DrawRunner> newRunner, int threads, int framesPerBlock, int blocksPerTask) {
    Require.between("the number of threads", threads, 1, 4096);
    this.newRunner = newRunner;
    this.threads = threads;
    this.framesPerBlock = framesPerBlock;
    this.blocksPerTask = blocksPerTask;
  }

  @Override
  public void deliver(Snr snr, long from, long to, Predicate<Frame> consumer) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Deque<Future<List<Frame>>> pending = new ArrayDeque<>();
      long firstBlock = from / framesPerBlock;
      long endBlock = (to + framesPerBlock - 1) / framesPerBlock;
      for (long block = firstBlock; block < endBlock || !pending.isEmpty(); ) {
        while (block < endBlock && pending.size() < LOOKAHEAD * threads) {
          long first = block;
          long end =
              Math.min(endBlock, first + taskSize(first - firstBlock, endBlock - firstBlock));
          pending.add(pool.submit(() -> run(snr, first, end)));
          block = end;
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
  private long taskSize(long blocksBefore, long allBlocks) {
    long largest = Math.min(blocksPerTask, (allBlocks + threads - 1) / threads);
    return Math.min(largest, Math.max(FIRST_TASK, blocksBefore / (2L * threads)));
  }

  private List<Frame> run(Snr snr, long firstBlock, long endBlock) {
    DrawRunner runner = Objects.requireNonNullElseGet(idle.poll(), newRunner);
    try {
      return runner.run(snr, firstBlock, endBlock);
    } finally {
      idle.add(runner);
    }
  }
}
