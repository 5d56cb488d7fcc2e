package org.ldpcfit.workflow.measure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.OutputFile;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.FrameSource;
import org.ldpcfit.receiver.Measurements;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.internal.store.WriteLock;

/**
 * The counts of a {@link Recording} while they grow. It holds the lock on their file until it is
 * closed.
 */
public final class Tally implements Measurements, AutoCloseable {
  private static final Duration SAVE_EVERY = Duration.ofSeconds(2);

  private final Recording recording;
  private final @Nullable Path file;
  private final @Nullable WriteLock lock;

  /** Made when the first frame is wanted, since a cluster takes long to start. */
  private @Nullable FrameSource source;

  private Curve curve;
  private long lastSaved = System.nanoTime();

  private Tally(Recording recording, Curve curve, @Nullable Path file, @Nullable WriteLock lock) {
    this.recording = recording;
    this.curve = curve;
    this.file = file;
    this.lock = lock;
  }

  static Tally of(Recording recording) {
    Heading fresh = Heading.of(recording).with(recording.experiment.thresholdsByDrop());
    Path file =
        recording
            .output
            .filter(out -> !OutputFile.isStream(out))
            .map(Curve::progressFile)
            .orElse(null);
    if (file == null) {
      return new Tally(recording, new Curve(fresh, List.of()), null, null);
    }
    WriteLock lock = WriteLock.on(file);
    try {
      Curve saved = Files.exists(file) ? Curve.read(file) : new Curve(fresh, List.of());
      Experiment experiment = recording.experiment;
      saved.heading.requireOf(experiment, recording.shard);
      Heading heading =
          saved
              .heading
              .snr("thresholdSnrDb")
              .or(() -> experiment.code().threshold(experiment.settings().modem()))
              .map(snr -> fresh.with("thresholdSnrDb", snr.db()))
              .orElse(fresh);
      return new Tally(
          recording, new Curve(heading.continuing(saved.heading), saved.counts()), file, lock);
    } catch (RuntimeException refused) {
      lock.close();
      throw refused;
    }
  }

  /** What has been counted so far. */
  public Curve curve() {
    return curve;
  }

  @Override
  public List<ErrorCount> points() {
    return curve.counts();
  }

  /** A shard lists all its SNRs first, so that a merge sees what is unfinished. */
  public void announce(List<Snr> snrs) {
    if (recording.shard.isPresent()) {
      curve = curve.with(snrs.stream().map(this::saved).toList());
    }
  }

  @Override
  public void extend(Snr snr, Budget budget) {
    extend(snr, budget, recording.progress);
  }

  void extend(Snr snr, Budget budget, Progress progress) {
    if (source == null) {
      source = recording.source.apply(recording.experiment.simulation());
    }
    extend(snr, budget, source, progress);
  }

  /**
   * The same with frames from another source. However it ends, what was counted is saved.
   *
   * @throws Interrupted if the work is cancelled
   */
  public ErrorCount extend(Snr snr, Budget budget, FrameSource frames, Progress progress) {
    String stage = Text.format("Simulating %.2f dB", snr.db());
    ErrorCount[] latest = {saved(snr)};
    try {
      return frames.extend(
          latest[0],
          budget,
          count -> {
            latest[0] = count;
            if (System.nanoTime() - lastSaved > SAVE_EVERY.toNanos()) {
              save(count);
            }
            double byErrors =
                (double) count.frameErrors() / budget.frameErrors() * budget.maxFrames();
            progress.report(stage, Math.max(count.frames(), (long) byErrors), budget.maxFrames());
          });
    } catch (CancellationException interrupted) {
      throw new Interrupted(
          latest[0].frames() > 0 ? curve.with(List.of(latest[0])) : curve, interrupted);
    } finally {
      save(latest[0]);
    }
  }

  /** Writes what is written only at the end: a table, or a device or pipe. */
  public Curve finish() {
    Path out = recording.output.orElse(null);
    if (out != null && OutputFile.isCsv(out)) {
      curve.table().writeCsv(out);
    } else if (out != null && file == null) {
      curve.overwrite(out);
    }
    return curve;
  }

  private ErrorCount saved(Snr snr) {
    return curve
        .at(snr)
        .orElseGet(
            () ->
                ErrorCount.startingAt(
                    recording.shard.map(Shard::firstFrame).orElse(0L),
                    snr,
                    recording.experiment.simulation().informationBits()));
  }

  private void save(ErrorCount count) {
    if (count.frames() > 0) {
      curve = curve.with(List.of(count));
      if (file != null) {
        curve.overwrite(file);
      }
    }
    lastSaved = System.nanoTime();
  }

  @Override
  public void close() {
    if (lock != null) {
      lock.close();
    }
  }
}
