package org.ldpcfit.workflow.measure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.internal.file.OutputFile;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.internal.frames.FrameSource;
import org.ldpcfit.receiver.internal.search.Measurements;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.internal.store.Header;
import org.ldpcfit.workflow.internal.store.Shard;
import org.ldpcfit.workflow.internal.store.StoredResult;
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
    Path file =
        recording
            .output
            .filter(out -> !OutputFile.isStream(out))
            .map(Curve::progressFile)
            .orElse(null);
    if (file == null) {
      return new Tally(
          recording, new Curve(heading(recording, null), Path.of(""), List.of()), null, null);
    }
    WriteLock lock = WriteLock.on(file);
    try {
      Optional<Curve> saved = Optional.of(file).filter(Files::exists).map(Curve::read);
      saved.ifPresent(curve -> curve.resuming().require(recording.experiment, recording.shard));
      Double thresholdDb =
          saved
              .map(curve -> curve.heading.thresholdSnrDb())
              .or(() -> recording.experiment.threshold().map(Snr::db))
              .orElse(null);
      return new Tally(
          recording,
          new Curve(
              heading(recording, thresholdDb), file, saved.map(Curve::counts).orElse(List.of())),
          file,
          lock);
    } catch (RuntimeException refused) {
      lock.close();
      throw refused;
    }
  }

  private static StoredResult heading(Recording recording, @Nullable Double thresholdDb) {
    Simulation simulation = recording.experiment.simulation();
    List<Double> byDrop =
        recording.execution.compute(recording.experiment::thresholdsByDrop).db().stream()
            .map(db -> Math.round(1000 * db) / 1000.0)
            .toList();
    return new StoredResult(
        Header.result(recording.execution.command(), simulation.settings().seed()),
        StoredResult.Facts.of(simulation, recording.label),
        thresholdDb,
        byDrop.isEmpty() ? null : byDrop,
        recording.experiment.storedForm(),
        recording.shard.orElse(null),
        StoredResult.sourceOf(simulation.link().channel()),
        null,
        null);
  }

  @Override
  public List<ErrorCount> points() {
    return curve.counts();
  }

  /** A shard lists all its SNRs first, so that a merge sees what is unfinished. */
  void announce(List<Snr> snrs) {
    if (recording.shard.isPresent()) {
      curve = curve.with(snrs.stream().map(this::saved).toList());
    }
  }

  @Override
  public void extend(Snr snr, Budget budget) {
    // A search visits dozens of SNRs, which a log need not list.
    extend(snr, budget, recording.execution.progress(), "Searching for the SNR that it needs");
  }

  /**
   * However it ends, what was counted is saved.
   *
   * @throws Interrupted if the work is cancelled
   */
  void extend(Snr snr, Budget budget, Progress progress, String stage) {
    if (source == null) {
      Simulation simulation = recording.experiment.simulation();
      source =
          recording
              .elsewhere
              .map(frames -> frames.apply(simulation))
              .orElseGet(() -> simulation.onThreads(recording.execution.threads()));
    }

    ErrorCount[] latest = {saved(snr)};
    try {
      source.extend(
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
