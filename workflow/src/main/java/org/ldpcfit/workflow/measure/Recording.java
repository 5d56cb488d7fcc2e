package org.ldpcfit.workflow.measure;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.internal.frames.FrameSource;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.internal.store.Shard;

/**
 * How an {@link Experiment} is run: where its counts go, how many frames it sends, and on what.
 * None of this changes a frame. It is immutable, and each setter returns a new one.
 */
public final class Recording implements Cloneable {
  final Experiment experiment;
  Optional<Path> output = Optional.empty();
  Optional<Shard> shard = Optional.empty();
  String label;
  Execution execution = Execution.DEFAULT;
  Optional<Function<Simulation, FrameSource>> elsewhere = Optional.empty();
  private Budget perPoint = Budget.DEFAULT;

  Recording(Experiment experiment) {
    this.experiment = experiment;
    label =
        String.join(
            ", ",
            experiment.label(),
            Text.word(experiment.settings().receiver()),
            experiment.code().link().setting());
  }

  /**
   * Saves the counts as they grow. A name that ends in {@code .csv} gets a table, and the progress
   * goes to that name with {@code .json} added. A device or a pipe gets the final result alone.
   */
  Recording in(Path file) {
    return changed(copy -> copy.output = Optional.of(file));
  }

  /** The frames at each SNR. */
  public Recording spending(Budget frames) {
    return changed(
        copy -> {
          copy.perPoint = frames;
          copy.shard = Optional.empty();
        });
  }

  /**
   * Simulates only part {@code index} of {@code count}, from 1, of so many frames at each SNR.
   * {@link Curve#merge} joins the parts.
   */
  public Recording asShard(int index, int count, long totalFrames) {
    var part = new Shard(index, count, totalFrames);
    return spending(part.budget()).changed(copy -> copy.shard = Optional.of(part));
  }

  /** The curve's name in charts. */
  public Recording labelled(String name) {
    return changed(copy -> copy.label = name);
  }

  /** Takes the frames from elsewhere, such as a cluster. */
  public Recording on(Function<Simulation, FrameSource> frames) {
    return changed(copy -> copy.elsewhere = Optional.of(frames));
  }

  public Recording with(Execution other) {
    return changed(copy -> copy.execution = other);
  }

  public Experiment experiment() {
    return experiment;
  }

  /**
   * Brings each point up to its frames, and returns all that is counted, earlier points included.
   */
  public Curve run(List<Snr> snrs) {
    output.flatMap(Curve::savedIn).ifPresent(saved -> saved.requireTodaysScale(snrs));
    try (Tally tally = open()) {
      tally.announce(snrs);
      for (int i = 0; i < snrs.size(); i++) {
        tally.extend(
            snrs.get(i),
            perPoint,
            execution.progress().partInSteps((double) i / snrs.size(), (i + 1.0) / snrs.size()),
            Text.format("Simulating %.2f dB", snrs.get(i).db()));
      }
      return tally.finish();
    }
  }

  /**
   * Locks the file, for a search to extend its counts. It refuses a file that another process is
   * writing, or that holds anything but this experiment.
   */
  public Tally open() {
    return Tally.of(this);
  }

  private Recording changed(Consumer<Recording> change) {
    try {
      var copy = (Recording) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
