package org.ldpcfit.workflow.measure;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.code.internal.send.RowOrder;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.receiver.internal.search.SnrFinder;
import org.ldpcfit.receiver.internal.search.TheoryCheck;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.DropThresholds;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.internal.code.CodeSize;
import org.ldpcfit.workflow.internal.code.Payload;
import org.ldpcfit.workflow.internal.code.SentCode;
import org.ldpcfit.workflow.internal.code.Transmitter;
import org.ldpcfit.workflow.internal.store.StoredExperiment;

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

  /** It holds the encoder, which can take seconds to make. */
  private @Nullable Simulation simulation;

  private @Nullable DropThresholds byDrop;
  private boolean evolved;
  private Optional<Snr> threshold = Optional.empty();

  private Experiment(SentCode code, Settings settings) {
    settings.requireUsableOn(code.link());
    this.code = code;
    this.settings = settings;
  }

  /** The code makes its choices for this link and this receiver; see {@link Transmitter}. */
  public static Experiment of(Code code, Link link, Modem modem) {
    Modem chosen = code.receiverOn(link, modem);
    return of(Transmitter.of(code).on(link, chosen), Settings.DEFAULT.with(chosen));
  }

  /**
   * For a code whose choices are made, such as one for hybrid ARQ from {@link
   * Transmitter#inRounds}.
   */
  public static Experiment of(SentCode code, Settings settings) {
    return new Experiment(code, settings);
  }

  public Experiment withSeed(long seed) {
    return with(settings.withSeed(seed));
  }

  /** Replaces all settings. The code keeps its choices. */
  public Experiment with(Settings others) {
    return others.equals(settings) ? this : new Experiment(code, others);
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
      simulation = Simulation.of(code.transmission(), code.link(), settings);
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

  /** With the choices that were made for the user when those counts were begun. */
  Experiment continuing(Curve saved) {
    StoredExperiment begun = saved.heading.experiment();
    // The digest of the code holds its order of rows.
    Stream<RowOrder> orders =
        code.asStored().matrix().quasiCyclic().stream()
            .flatMap(any -> Stream.of(RowOrder.values()));
    RowOrder order =
        orders
            .filter(each -> code.asStored().inRowOrder(each).fingerprint().equals(begun.code()))
            .findFirst()
            .orElse(code.rowOrder());
    Settings drawn = settings.withCommonDraws(begun.draws().commonDraws());
    return order == code.rowOrder() ? with(drawn) : new Experiment(code.inRowOrder(order), drawn);
  }

  public synchronized Optional<Snr> threshold() {
    if (!evolved) {
      threshold = code.threshold(settings.modem());
      evolved = true;
    }
    return threshold;
  }

  /** Its message bits, and the bits that it sends. */
  public CodeSize size() {
    return CodeSize.of(simulation().informationBits(), simulation().transmission().length());
  }

  public Payload payload() {
    return Payload.of(
        simulation().informationBits(), simulation().transmission().length(), code.link().scheme());
  }

  /** Its code, its scheme and its rate. */
  public String label() {
    return Text.format(
        "%s, %s, rate %.2f",
        code.name(),
        code.link().scheme().descriptionOn(code.link().channel()),
        simulation().rate());
  }

  /**
   * For the SNR that it needs, from a little above its forecast, on the grid of a code of this
   * length.
   */
  public SnrFinder finder(SnrSearch search, int length) {
    Snr forecast =
        thresholdsByDrop()
            .snrAt(Math.max(search.fer(), 0.01))
            .or(this::threshold)
            .or(simulation()::limit)
            .orElse(Snr.ofDb(10));
    return new SnrFinder(
        search, code.link(), length, forecast.plusDb(Math.min(3, 50 / Math.sqrt(length))));
  }

  /** What a reader of its counts must be told. */
  public List<Note> notes() {
    return Stream.concat(code.choices().notes().stream(), simulation().caveats().stream()).toList();
  }

  /** A warning if these counts of it lie far from its threshold. */
  public Optional<Note> doubtOfTheory(List<ErrorCount> points) {
    return TheoryCheck.of(code.name(), points, code.link(), simulation().limit(), this::threshold);
  }

  /** A note if MAMP never reached the target, and OAMP does in a few frames at its last SNR. */
  public Optional<Note> adviceOnOamp(RequiredSnr needed) {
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
              Finding.OAMP_DECODES.of(
                  code.name(), OAMP_FRAMES, last.snr().db(), Parameter.RECEIVER.is(Receiver.OAMP)));
    } catch (BadInputException tooLargeForOamp) {
      return Optional.empty();
    }
  }

  StoredExperiment storedForm() {
    return StoredExperiment.of(simulation());
  }
}
