package org.ldpcfit.workflow.measure;

import java.util.function.Supplier;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.threads.Threads;

/**
 * How work is carried out. None of it changes a result.
 *
 * @param command a line for the files that says how to repeat the work
 */
public record Execution(int threads, Progress progress, String command) {
  /** On all cores, and silently. */
  public static final Execution DEFAULT =
      new Execution(Runtime.getRuntime().availableProcessors(), Progress.NONE, "a Java program");

  public Execution {
    Require.between(Parameter.THREADS, "the number of threads", threads, 1, 4096);
  }

  public Execution onThreads(int count) {
    return new Execution(count, progress, command);
  }

  public Execution reportingTo(Progress listener) {
    return new Execution(threads, listener, command);
  }

  /** For a part of the work, which spans these shares of the whole. */
  public Execution part(double from, double to) {
    return reportingTo(progress.part(from, to));
  }

  /** Does work whose parallel streams keep to these threads. */
  public <T> T compute(Supplier<T> work) {
    return Threads.limitedTo(threads, work);
  }
}
