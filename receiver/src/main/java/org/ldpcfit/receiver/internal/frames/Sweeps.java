package org.ldpcfit.receiver.internal.frames;

import java.io.Serializable;
import java.util.OptionalDouble;
import org.ldpcfit.se.internal.text.Require;

/**
 * The decoder's sweeps over so many frames. Results that were saved before sweeps were counted
 * leave their frames out.
 */
public record Sweeps(long total, long frames) implements Serializable {
  public static final Sweeps UNCOUNTED = new Sweeps(0, 0);

  public Sweeps {
    Require.that((total | frames) >= 0, "counts of sweeps cannot be negative");
  }

  public Sweeps plus(Sweeps more) {
    return new Sweeps(total + more.total, frames + more.frames);
  }

  /** For each frame; empty if none was counted. */
  public OptionalDouble mean() {
    return frames == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) total / frames);
  }
}
