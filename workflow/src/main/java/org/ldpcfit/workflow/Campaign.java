package org.ldpcfit.workflow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.OutputFile;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.FrameSource;
import org.ldpcfit.receiver.Measurements;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.internal.store.WriteLock;

/**
 * A simulation whose counts are saved as they grow. Opening the same file again resumes it, and a
 * larger budget extends it.
 */
public final class Campaign implements AutoCloseable {
  private static final Duration SAVE_EVERY = Duration.ofSeconds(2);

  private final int informationBits;
  private final long firstFrame;
  private final @Nullable Path file;

  /** Written once, at the end: a table, or a device or pipe. */
  private final @Nullable Path finalOutput;

  private final @Nullable WriteLock lock;
  private Result result;
  private long lastSaved = System.nanoTime();

  private Campaign(
      Simulation simulation,
      Result result,
      @Nullable Path file,
      @Nullable Path finalOutput,
      @Nullable WriteLock lock) {
    this.finalOutput = finalOutput;
    this.informationBits = simulation.informationBits();
    this.firstFrame = result.shard().map(Shard::firstFrame).orElse(0L);
    this.result = result;
    this.file = file;
    this.lock = lock;
  }

  /** One that lives in memory alone. */
  public static Campaign unsaved(Simulation simulation, String label, Origin origin) {
    return new Campaign(
        simulation, Result.empty(simulation, label, Optional.empty(), origin), null, null, null);
  }

  /**
   * Refuses a file that another process is writing, or that holds anything but this experiment. A
   * name that ends in {@code .csv} gets a table, and the progress goes to that name with {@code
   * .json} added. A device or a pipe gets the final result alone.
   */
  public static Campaign open(
      Path out, Simulation simulation, String label, Optional<Shard> shard, Origin origin) {
    Path table = OutputFile.isCsv(out) ? out : null;
    Path file = progressFile(out);
    Result fresh = Result.empty(simulation, label, shard, origin);
    if (OutputFile.isStream(out)) {
      return new Campaign(simulation, fresh, null, out, null);
    }
    WriteLock lock = WriteLock.on(file);

    try {
      Result saved = Files.exists(file) ? Result.read(file) : fresh;
      saved
          .firstDifference(fresh)
          .ifPresent(
              key -> {
                throw new BadInputException(
                    "%s holds another experiment: it differs in %s. Choose another output, or"
                        + " delete it",
                    file, key);
              });
      Optional<Snr> threshold =
          saved
              .curve()
              .threshold()
              .or(
                  () ->
                      Thresholds.of(
                          simulation.transmission(),
                          simulation.link(),
                          simulation.settings().modem()));
      return new Campaign(
          simulation, saved.under(fresh).withThreshold(threshold), file, table, lock);
    } catch (RuntimeException refused) {
      lock.close();
      throw refused;
    }
  }

  /**
   * The simulation that continues the result in this file, if there is one. Version 1 decoded every
   * layered code as {@link Schedule#SPARSEST_FIRST}, versions 1 and 2 had known padding, and their
   * counts go on in those ways.
   */
  public static Simulation continuing(Path out, Simulation simulation) {
    Path file = progressFile(out);
    if (OutputFile.isStream(file) || !Files.isRegularFile(file)) {
      return simulation;
    }
    Result saved = Result.read(file);
    Simulation scheduled =
        simulation.settings().decodesByBlockRows(simulation.code()) && saved.wentSparsestFirst()
            ? Simulation.of(
                simulation.transmission(),
                simulation.link(),
                simulation.settings().with(Schedule.SPARSEST_FIRST))
            : simulation;
    return saved.hadKnownPadding() ? scheduled.withKnownPadding() : scheduled;
  }

  private static Path progressFile(Path out) {
    return OutputFile.isCsv(out) ? out.resolveSibling(out.getFileName() + ".json") : out;
  }

  /**
   * Brings each point up to the budget. A shard lists them all first, so that a merge sees what is
   * unfinished.
   */
  public Result run(List<Snr> snrs, Budget budget, FrameSource source, Progress progress) {
    if (result.shard().isPresent()) {
      result = result.with(snrs.stream().map(this::saved).toList());
    }
    snrs.forEach(snr -> run(snr, budget, source, progress));
    if (finalOutput != null && OutputFile.isCsv(finalOutput)) {
      result.writeCsv(finalOutput);
    } else if (finalOutput != null) {
      result.write(finalOutput);
    }
    return result;
  }

  /** These counts, for a {@link SnrSearch} to extend. */
  public Measurements measurements(FrameSource source, Progress progress) {
    return new Measurements() {
      @Override
      public List<ErrorCount> points() {
        return result.points();
      }

      @Override
      public void extend(Snr snr, Budget budget) {
        run(snr, budget, source, progress);
      }
    };
  }

  /**
   * However it ends, what was counted is saved. An interruption comes as an {@link InterruptedRun}.
   */
  public ErrorCount run(Snr snr, Budget budget, FrameSource source, Progress progress) {
    String stage = Text.format("Simulating %.2f dB", snr.db());
    ErrorCount[] latest = {saved(snr)};
    try {
      return source.extend(
          latest[0],
          budget,
          count -> {
            latest[0] = count;
            if (System.nanoTime() - lastSaved > SAVE_EVERY.toNanos()) {
              save(count);
            }
            progress.report(
                stage,
                Math.max(
                    count.frames(),
                    (long)
                        ((double) count.frameErrors() / budget.frameErrors() * budget.maxFrames())),
                budget.maxFrames());
          });
    } catch (CancellationException interrupted) {
      throw new InterruptedRun(
          latest[0].frames() > 0 ? result.with(List.of(latest[0])) : result, interrupted);
    } finally {
      save(latest[0]);
    }
  }

  /** What has been counted so far. */
  public Result result() {
    return result;
  }

  private ErrorCount saved(Snr snr) {
    return result.at(snr).orElseGet(() -> ErrorCount.startingAt(firstFrame, snr, informationBits));
  }

  private void save(ErrorCount count) {
    if (count.frames() > 0) {
      result = result.with(List.of(count));
      if (file != null) {
        result.write(file);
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
