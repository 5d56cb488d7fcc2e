package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.FrameSource;
import org.ldpcfit.receiver.Measurements;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.measure.Experiment;
import org.ldpcfit.workflow.measure.Recording;
import org.ldpcfit.workflow.measure.Tally;

/**
 * A simulation whose counts are saved as they grow.
 *
 * @deprecated use {@link Experiment#savedIn}
 */
@Deprecated
public final class Campaign implements AutoCloseable {
  private final Tally tally;

  private Campaign(Recording recording, String label, Origin origin) {
    tally = recording.labelled(label).startedBy(origin.command()).open();
  }

  public static Campaign unsaved(Simulation simulation, String label, Origin origin) {
    return new Campaign(Experiment.of(simulation).recording(), label, origin);
  }

  public static Campaign open(
      Path out, Simulation simulation, String label, Optional<Shard> shard, Origin origin) {
    Recording whole = Experiment.of(simulation).recording().in(out);
    return new Campaign(
        shard
            .map(part -> whole.asShard(part.index(), part.count(), part.totalFrames()))
            .orElse(whole),
        label,
        origin);
  }

  public static Simulation continuing(Path out, Simulation simulation) {
    return Experiment.of(simulation).savedIn(out).experiment().simulation();
  }

  public Result run(List<Snr> snrs, Budget budget, FrameSource source, Progress progress) {
    tally.announce(snrs);
    snrs.forEach(snr -> run(snr, budget, source, progress));
    return new Result(tally.finish());
  }

  public ErrorCount run(Snr snr, Budget budget, FrameSource source, Progress progress) {
    return InterruptedRun.ifInterrupted(() -> tally.extend(snr, budget, source, progress));
  }

  public Measurements measurements(FrameSource source, Progress progress) {
    return new Measurements() {
      @Override
      public List<ErrorCount> points() {
        return tally.points();
      }

      @Override
      public void extend(Snr snr, Budget budget) {
        run(snr, budget, source, progress);
      }
    };
  }

  public Result result() {
    return new Result(tally.curve());
  }

  @Override
  public void close() {
    tally.close();
  }
}
