package org.ldpcfit.cli.internal.options;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.measure.Recording;
import picocli.CommandLine.Option;

/** The flags that say when an SNR point is finished. */
public final class BudgetOptions {
  @Option(
      names = "--max-frames",
      paramLabel = "F",
      description = "The most frames at each SNR (simulate: 1000).")
  private @Nullable Long maxFrames;

  @Option(
      names = "--frame-errors",
      paramLabel = "E",
      description = "Leave an SNR after this many failed frames (simulate: 100).")
  private @Nullable Long frameErrors;

  public boolean given() {
    return maxFrames != null || frameErrors != null;
  }

  public Budget or(Budget usual) {
    return new Budget(
        Objects.requireNonNullElse(maxFrames, usual.maxFrames()),
        Objects.requireNonNullElse(frameErrors, usual.frameErrors()));
  }

  /** No shard can know when the others reach an error count, so the frames are fixed. */
  public UnaryOperator<Recording> shard(String text) {
    Require.that(text.matches("\\d{1,9}/\\d{1,9}"), "--shard: '%s' is not i/n, such as 3/10", text);
    Require.that(
        maxFrames != null && frameErrors == null,
        "--shard: shards split a fixed number of frames; give --max-frames, and not"
            + " --frame-errors");
    int[] parts = Arrays.stream(text.split("/")).mapToInt(Integer::parseInt).toArray();
    long frames = or(Budget.DEFAULT).maxFrames();
    return whole -> whole.asShard(parts[0], parts[1], frames);
  }
}
