package org.ldpcfit.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.ldpcfit.receiver.Frame;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.internal.frames.FrameSource;
import org.ldpcfit.se.Snr;

/**
 * Simulates frames in rounds of tasks, and delivers each round in order. A task depends only on its
 * frame numbers, so Spark may retry it anywhere.
 */
final class SparkFrames implements FrameSource {
  /**
   * Rounds grow until they take this long: short enough to save often, long beside Spark's
   * overhead.
   */
  private static final Duration ROUND = Duration.ofSeconds(5);

  private static final int TASKS_PER_CORE = 2;
  private static final long MOST_FRAMES_PER_ROUND = 1_000_000;

  private final JavaSparkContext spark;
  private final Broadcast<Packed> shared;
  private final int framesPerBlock;

  SparkFrames(JavaSparkContext spark, Simulation simulation) {
    this.spark = spark;
    this.shared = spark.broadcast(new Packed(simulation));
    this.framesPerBlock = simulation.codewordsPerBlock();
    if (!spark.parallelize(List.of(0), 1).map(any -> Simulation.whySlow().isEmpty()).first()) {
      System.err.println(
          "The executors' vector kernels are off, so this is many times slower. Spark 4 turns them"
              + " on by itself, so look for an option that replaces its --add-modules.");
    }
  }

  @Override
  public void deliver(Snr snr, long from, long to, Predicate<Frame> consumer) {
    long framesPerTask = framesPerBlock;
    for (long next = from; next < to; ) {
      int tasks = TASKS_PER_CORE * spark.defaultParallelism();
      long end = Math.min(to, next + tasks * framesPerTask);
      long started = System.nanoTime();
      if (!cancellableRound(snr.db(), next, end, framesPerTask).stream().allMatch(consumer)) {
        return;
      }
      next = end;
      boolean quick = System.nanoTime() - started < ROUND.toNanos();
      framesPerTask *= quick && 2L * tasks * framesPerTask <= MOST_FRAMES_PER_ROUND ? 2 : 1;
    }
  }

  /**
   * On TERM, Spark's own shutdown and ours each end a round, with a checked exception that Scala
   * does not declare.
   */
  private List<Frame> cancellableRound(double snrDb, long from, long to, long framesPerTask) {
    try {
      return round(snrDb, from, to, framesPerTask);
    } catch (Exception failed) {
      if (failed instanceof InterruptedException
          || spark.sc().isStopped()
          || Thread.currentThread().isInterrupted()) {
        throw (CancellationException)
            new CancellationException("Spark was stopped").initCause(failed);
      }
      throw failed;
    }
  }

  private List<Frame> round(double snrDb, long from, long to, long framesPerTask) {
    Broadcast<Packed> simulation = shared; // so that the closure does not hold this object
    List<Long> firsts =
        LongStream.iterate(from, first -> first < to, first -> first + framesPerTask)
            .boxed()
            .toList();
    return spark
        .parallelize(firsts, firsts.size())
        .map(
            first -> {
              List<Frame> frames = new ArrayList<>();
              simulation
                  .value()
                  .open(Simulation.class)
                  .onThreads(1)
                  .deliver(
                      Snr.ofDb(snrDb), first, Math.min(to, first + framesPerTask), frames::add);
              return new Packed(frames.toArray(Frame[]::new));
            })
        .collect()
        .stream()
        .flatMap(packed -> Arrays.stream(packed.open(Frame[].class)))
        .toList();
  }
}
