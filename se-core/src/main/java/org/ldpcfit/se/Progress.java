package org.ldpcfit.se;

/** Hears how long work advances. To cancel the work, throw from {@link #report}. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  /** {@code done} of at most {@code total} steps of {@code stage} are finished. */
  void report(String stage, long done, long total);

  /** What should not wait for the result, such as how long the work will take. */
  default void note(Note note) {}

  /**
   * This share of the whole work is done. Work of several stages tells it as well as it can guess.
   */
  default void advance(double share) {}

  /** For a part of the work, which spans these shares of the whole. */
  default Progress part(double from, double to) {
    return new PartOfProgress(this, from, to, "", false);
  }

  /** The same for a part whose steps tell how far it is. */
  default Progress partInSteps(double from, double to) {
    return new PartOfProgress(this, from, to, "", true);
  }

  /** With this in front of each stage. */
  default Progress prefixed(String prefix) {
    return new PartOfProgress(this, 0, 1, prefix, false);
  }
}
