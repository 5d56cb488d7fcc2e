package org.ldpcfit.se;

/** Hears how long work advances. To cancel the work, throw from {@link #report}. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  /** {@code done} of at most {@code total} steps of {@code stage} are finished. */
  void report(String stage, long done, long total);

  /** A sentence that should not wait for the result, such as how long the work will take. */
  default void note(String sentence) {}
}
