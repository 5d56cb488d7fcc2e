package org.ldpcfit.se;

/** Hears how long work advances. To cancel the work, throw from {@link #report}. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  /** {@code done} of at most {@code total} steps of {@code stage} are finished. */
  void report(String stage, long done, long total);
}
