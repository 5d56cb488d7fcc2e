package org.ldpcfit.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.Peg;
import org.ldpcfit.se.Ensemble;

/** How construction and the encoder grow from length 100,000 to 1,000,000. */
final class Scaling {
  private Scaling() {}

  /** Bytes allocated stand for memory: they bound the peak, whenever the collector runs. */
  private record Cost(double seconds, double megabytes) {}

  static void run() {
    Ensemble ensemble = Benchmarks.ensemble(10);
    construct(ensemble, 100_000);
    Cost small = construct(ensemble, 100_000);
    Cost large = construct(ensemble, 1_000_000);
    Benchmarks.say(
        "ten times the length: %.1f times the time, %.1f times the memory",
        large.seconds / small.seconds, large.megabytes / small.megabytes);
  }

  private static Cost construct(Ensemble ensemble, int length) {
    var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = thread.getCurrentThreadAllocatedBytes();
    long started = System.nanoTime();
    ParityCheckMatrix code = Peg.of(ensemble, length).build(1);
    long built = System.nanoTime();
    var cost =
        new Cost((built - started) / 1e9, (thread.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
    int dimension = Encoder.of(code).dimension();
    Benchmarks.say(
        "n = %d, k = %d: PEG %.2f s and %.0f MB; encoder %.2f s",
        length, dimension, cost.seconds, cost.megabytes, (System.nanoTime() - built) / 1e9);
    return cost;
  }
}
