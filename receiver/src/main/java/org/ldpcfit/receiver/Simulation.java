package org.ldpcfit.receiver;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.receiver.internal.decode.BitMapping;
import org.ldpcfit.receiver.internal.decode.CodedSymbols;
import org.ldpcfit.receiver.internal.frames.DrawRunner;
import org.ldpcfit.receiver.internal.frames.FrameSource;
import org.ldpcfit.receiver.internal.frames.ThreadedFrames;
import org.ldpcfit.receiver.internal.kernel.Accelerated;
import org.ldpcfit.receiver.internal.search.Measurements;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Require;

/**
 * Sends encoded random messages over a link and counts the errors. A frame is one message. Its fate
 * depends only on the settings, the SNR and its number.
 *
 * <pre>{@code
 * ErrorCount errors = Simulation.of(code, link).run(Snr.ofDb(3.5), Budget.DEFAULT);
 * }</pre>
 */
public final class Simulation implements Serializable {
  private static final long serialVersionUID = 1;

  /** Short blocks are handed to threads in batches of about this many edges. */
  private static final int EDGES_PER_TASK = 200_000;

  /** The lanes run empty at the end of each batch, so theirs are long. */
  private static final int EDGES_PER_TASK_IN_LANES = 8_000_000;

  private static final int FEWEST_FRAMES_PER_TASK_IN_LANES = 1024;

  private final Transmission code;
  private final Link link;
  private final Settings settings;

  private final transient Encoder encoder;
  private final transient BitMapping mapping;

  private Simulation(Transmission code, Link link, Settings asked) {
    settings = asked.with(asked.modem().on(link));
    settings.requireUsableOn(link);

    Require.that(
        code.levels().stream().allMatch(levels -> levels == link.constellation().bitsPerSymbol()),
        "this transmission is for another modulation than %s",
        link.signal().name());
    this.code = code;
    this.link = link;

    this.encoder = Encoder.of(code.matrix());
    Require.information(encoder.dimension());
    this.mapping =
        new BitMapping(
            code,
            encoder,
            link,
            sharesSlots(),
            settings.decoding(
                code,
                link.isAwgn()
                    && !code.repeatsBits()
                    && code.rounds() == 1
                    && !CodedSymbols.priorsMatter(link.constellation()),
                true));
  }

  public static Simulation of(ParityCheckMatrix code, Link link) {
    return of(code, link, Settings.DEFAULT);
  }

  public static Simulation of(ParityCheckMatrix code, Link link, Settings settings) {
    return of(Transmission.of(code), link, settings);
  }

  /** A frame fails if any of its code blocks does. */
  public static Simulation of(Transmission code, Link link, Settings settings) {
    return new Simulation(code, link, settings);
  }

  /** Without interference, codewords that share a slot do not affect each other. */
  private boolean sharesSlots() {
    return settings.sharedSlots() || link.isAwgn();
  }

  /** Whether it has padding that acts as the code's own bits do; see {@link BitMapping}. */
  public boolean padsLikeTheCode() {
    return !sharesSlots() && paddingShare() > 0;
  }

  /** What a reader of its results must be told. */
  public List<Note> caveats() {
    List<Note> caveats = new ArrayList<>(settings.modem().caveatsOn(link));
    if (code.rounds() > 1 && link.channel().drops().isPresent()) {
      caveats.add(Finding.ROUNDS_MEET_OTHER_DROPS.of());
    }
    if (settings.sharedSlots() && (codewordsPerBlock() > 1 || paddingShare() > 0)) {
      caveats.add(Finding.SLOTS_SHARED.of(codewordsPerBlock(), 100 * paddingShare()));
    }
    return caveats;
  }

  /** A warning with its cause, if this JVM cannot run the vector kernels. */
  public static Optional<Note> whySlow() {
    return Accelerated.OBSTACLE.map(cause -> Finding.NO_VECTOR_KERNELS.of(cause));
  }

  /** Simulates one SNR on all cores. */
  public ErrorCount run(Snr snr, Budget budget) {
    return onThreads(Runtime.getRuntime().availableProcessors())
        .extend(ErrorCount.startingAt(0, snr, informationBits()), budget, count -> {})
        .restingOn(link.dropsInFile());
  }

  /** Empty counts for a search to fill, on this many threads. */
  public Measurements measurements(int threads, Progress progress) {
    return Measurements.of(onThreads(threads), informationBits(), progress);
  }

  public FrameSource onThreads(int threads) {
    return new ThreadedFrames(
        this::newRunner,
        threads,
        mapping.frames,
        mapping.decoding.batchesFrames()
            ? Math.max(
                FEWEST_FRAMES_PER_TASK_IN_LANES, EDGES_PER_TASK_IN_LANES / code().edgeCount())
            : Math.max(1, EDGES_PER_TASK / code().edgeCount() / mapping.frames));
  }

  /** A frame, and the true symbol MSE of its block after each iteration. */
  public record Replay(Frame frame, List<Double> mse) {}

  public Replay replay(Snr snr, long frame) {
    Require.that(frame >= 0, "frames are numbered from 0, so there is no frame %d", frame);
    List<Double> mse = new ArrayList<>();
    List<Frame> frames = newRunner().trace(snr, frame / mapping.frames, mse::add);
    return new Replay(frames.get((int) (frame % mapping.frames)), List.copyOf(mse));
  }

  /** Of one code block. */
  public ParityCheckMatrix code() {
    return code.matrix();
  }

  public Transmission transmission() {
    return code;
  }

  /** Of a frame. */
  public int informationBits() {
    return code.codeBlocks() * encoder.dimension();
  }

  /** Information bits for each sent bit. */
  public double rate() {
    return (double) informationBits() / code.length();
  }

  /** The ones of the matrix for each information bit. A sweep updates each of them once. */
  public double edgesPerInformationBit() {
    return (double) code().edgeCount() / encoder.dimension();
  }

  public Encoder encoder() {
    return encoder;
  }

  public Link link() {
    return link;
  }

  public Settings settings() {
    return settings;
  }

  /** How many codewords share one channel draw. */
  public int codewordsPerBlock() {
    return mapping.frames;
  }

  /** The share of sent bits that only fill the last slot of a draw. */
  public double paddingShare() {
    return mapping.paddingShare();
  }

  /** For each transmit antenna. */
  public double informationBitsPerSymbol() {
    return rate() * link.streamShare() * link.constellation().bitsPerSymbol();
  }

  /** What Eb/N0 is measured against. */
  public double bitsOfTheSnr() {
    return link.bitsOfTheSnr(informationBitsPerSymbol());
  }

  /** The SNR below which no code of this rate works with this detector, if there is one. */
  public Optional<Snr> limit() {
    return Limits.of(link).forBits(informationBitsPerSymbol(), settings.modem().prediction());
  }

  public BitMapping mapping() {
    return mapping;
  }

  private DrawRunner newRunner() {
    return new DrawRunner(link, settings, mapping, code.codeBlocks() * code().columnCount());
  }

  /** Rebuilds the encoder and the mapping, which are not serialised. */
  private Object readResolve() {
    return new Simulation(code, link, settings);
  }
}
