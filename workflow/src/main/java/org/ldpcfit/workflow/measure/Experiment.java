package org.ldpcfit.workflow.measure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Former;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.TheoryCheck;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.DropThresholds;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.code.SentCode;
import org.ldpcfit.workflow.internal.store.ExperimentJson;

/**
 * All that decides the fate of a frame: a code, a link, a receiver and a seed. It is immutable, and
 * each setter returns a new one.
 *
 * <pre>{@code
 * Curve curve = Experiment.of(code, link, modem).savedIn(Path.of("curve.json")).run(snrs);
 * }</pre>
 */
public final class Experiment {
  private static final int OAMP_FRAMES = 100;

  private final SentCode code;
  private final Settings settings;
  private final Set<Former> former;

  /** It holds the encoder, which can take seconds to make. */
  private @Nullable Simulation simulation;

  private @Nullable DropThresholds byDrop;

  Experiment(SentCode code, Settings settings, Set<Former> former) {
    settings.requireUsableOn(code.link());
    this.code = code;
    this.settings = settings;
    this.former = former;
  }

  /** The code makes its choices for this link and this receiver; see {@link Code#sentOn}. */
  public static Experiment of(Code code, Link link, Modem modem) {
    Modem chosen = code.receiverOn(link, modem);
    return of(code.sentOn(link, chosen), Settings.DEFAULT.with(chosen));
  }

  /**
   * For a code whose choices are made, such as one for hybrid ARQ from {@link Code#sentInRounds}.
   */
  public static Experiment of(SentCode code, Settings settings) {
    return new Experiment(code, settings, Set.of());
  }

  /** That of a simulation which a program has put together itself. */
  public static Experiment of(Simulation simulation) {
    var experiment =
        new Experiment(
            SentCode.of("", simulation.transmission(), simulation.link()),
            simulation.settings(),
            simulation.former());
    experiment.simulation = simulation;
    return experiment;
  }

  public Experiment withSeed(long seed) {
    return with(settings.withSeed(seed));
  }

  public Experiment through(Operator operator) {
    return with(settings.with(operator));
  }

  /** Replaces all settings. The code keeps its choices. */
  public Experiment with(Settings others) {
    return others.equals(settings) ? this : new Experiment(code, others, former);
  }

  public SentCode code() {
    return code;
  }

  public Settings settings() {
    return settings;
  }

  /** What sends its frames. */
  public synchronized Simulation simulation() {
    if (simulation == null) {
      simulation = Simulation.of(code.transmission(), code.link(), settings, former);
    }
    return simulation;
  }

  /**
   * What theory predicts of it under fading; empty on a link without drops, and under hybrid ARQ.
   */
  public synchronized DropThresholds thresholdsByDrop() {
    if (byDrop == null) {
      byDrop =
          code.asStored().rounds() > 1
              ? DropThresholds.NONE
              : code.thresholdsByDrop(settings.modem());
    }
    return byDrop;
  }

  /**
   * Simulates these SNRs in memory, on all cores, with the {@linkplain Budget#DEFAULT usual} number
   * of frames.
   */
  public Curve run(List<Snr> snrs) {
    return recording().run(snrs);
  }

  /** A run that lives in memory, whose frames, threads and label can be set. */
  public Recording recording() {
    return new Recording(this);
  }

  /**
   * A run whose counts are saved as they grow. If the file is there, the run {@linkplain
   * #continuing continues} it.
   */
  public Recording savedIn(Path file) {
    return Curve.savedIn(file).map(this::continuing).orElse(this).recording().in(file);
  }

  /**
   * This experiment with the choices that were made for the user when those counts were begun: the
   * order of rows, 5G's layers, and the schedule and the {@linkplain Former ways} of earlier
   * releases.
   */
  public Experiment continuing(Curve saved) {
    return continuing(saved.heading);
  }

  Experiment continuing(Heading saved) {
    SentCode ordered =
        Stream.concat(
                Stream.of(code),
                code.formerly().filter(any -> saved.wasBegunByAnEarlierRelease()).stream())
            .flatMap(choice -> choice.inEachRowOrder().stream())
            .filter(saved::isOf)
            .findFirst()
            .orElse(code);
    boolean sparsestFirst =
        saved.settings().schedule() == Schedule.SPARSEST_FIRST
            && settings.decodesByBlockRows(code.asStored().matrix());
    if (ordered.equals(code) && !sparsestFirst && former.equals(saved.former())) {
      return this;
    }
    return new Experiment(
        ordered, sparsestFirst ? settings.with(Schedule.SPARSEST_FIRST) : settings, saved.former());
  }

  /** What a reader of its counts must be told, in sentences. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(code.choices().notes());
    if (settings.sharedSlots()
        && !simulation().hasKnownPadding()
        && (simulation().codewordsPerBlock() > 1 || simulation().paddingShare() > 0)) {
      notes.add(
          Text.format(
              "Each channel draw carries %d codeword(s), and %.2f%% random padding.",
              simulation().codewordsPerBlock(), 100 * simulation().paddingShare()));
    }
    notes.addAll(simulation().caveats());
    return notes;
  }

  /** A warning if these counts of it lie far from its threshold. */
  public Optional<String> doubtOfTheory(List<ErrorCount> points) {
    return TheoryCheck.of(
        code.name().isEmpty() ? "this code" : code.name(),
        points,
        code.link(),
        simulation().limit(),
        () -> code.threshold(settings.modem()));
  }

  /** A sentence if MAMP never reached the target, and OAMP does in a few frames at its last SNR. */
  public Optional<String> adviceOnOamp(RequiredSnr needed) {
    if (settings.receiver() != Receiver.MAMP
        || code.link().isAwgn()
        || needed.db() != Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    ErrorCount last = needed.points().get(needed.points().size() - 1);
    try {
      ErrorCount oamp =
          with(settings.with(Receiver.OAMP))
              .simulation()
              .run(last.snr(), new Budget(OAMP_FRAMES, 1));
      return oamp.frameErrors() > 0 || last.ferLow() * OAMP_FRAMES < 1
          ? Optional.empty()
          : Optional.of(
              Text.format(
                  "MAMP never reaches the target with %s, but OAMP decodes all of %d frames at %.2f"
                      + " dB. MAMP converges too slowly on this channel; use --receiver oamp.",
                  code.name(), OAMP_FRAMES, last.snr().db()));
    } catch (BadInputException tooLargeForOamp) {
      return Optional.empty();
    }
  }

  ObjectNode storedForm() {
    return ExperimentJson.of(simulation());
  }
}
