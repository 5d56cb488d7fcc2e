package org.ldpcfit.receiver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.internal.decode.BitMapping;
import org.ldpcfit.receiver.internal.decode.CodedSymbols;
import org.ldpcfit.receiver.internal.decode.FrameBatchDecoder;
import org.ldpcfit.receiver.internal.detect.MimoDetector;
import org.ldpcfit.receiver.internal.detect.Stopping;
import org.ldpcfit.receiver.internal.detect.TurboReceiver;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/** Simulates the codewords of one channel draw at a time. Each thread has its own. */
final class DrawRunner {
  private final Settings settings;
  private final int length;
  private final double streamGainDb;
  private final BitMapping layout;
  private final CodedSymbols source;
  private final ComplexMatrix symbols;
  private final MimoDetector detector;
  private final TurboReceiver receiver;
  private @Nullable FrameBatchDecoder lanes;

  DrawRunner(Link link, Settings settings, BitMapping layout, int length) {
    var model = new ChannelModel(link, settings);
    this.settings = settings;
    this.length = length;
    streamGainDb = -10 * Math.log10(link.streamShare());
    this.layout = layout;
    symbols = model.newSymbols(layout.slots);
    source =
        new CodedSymbols(
            layout, link.constellation(), symbols, settings.modem().sweepsPerIterationOn(link));
    receiver =
        new TurboReceiver(
            new Stopping(
                settings.modem().iterationsOn(link).orElse(Modem.MOST_ITERATIONS),
                settings.stopsStalled() ? Stopping.USUAL_PATIENCE : Integer.MAX_VALUE),
            settings.modem().iteratesOn(link));
    detector = model.newDetector(layout.slots);
  }

  /** A block's randomness depends on nothing but the seed, the SNR and its number. */
  static UniformRandomProvider random(long seed, Snr snr, long block) {
    long state = 0;
    for (long part : new long[] {seed, Math.round(snr.db() * 1e6), block}) {
      state = new SplittableRandom(state ^ part).nextLong();
    }
    var words = new SplittableRandom(state);
    return new XoShiRo256PlusPlus(
        words.nextLong(), words.nextLong(), words.nextLong(), words.nextLong());
  }

  /** The frames of these blocks, in order. */
  List<Frame> run(Snr snr, long firstBlock, long endBlock) {
    if (layout.decoding.batchesFrames()) {
      return runBatched(snr, firstBlock, (int) (endBlock - firstBlock));
    }
    List<Frame> frames = new ArrayList<>();
    for (long block = firstBlock; block < endBlock; block++) {
      frames.addAll(trace(snr, block, null));
    }
    return frames;
  }

  /** {@code listener} hears the true MSE after each iteration. */
  List<Frame> trace(Snr snr, long block, @Nullable DoubleConsumer listener) {
    send(snr, block);
    long started = System.nanoTime();
    int[] iterations = {0};
    receiver.receive(
        detector,
        source,
        means -> {
          iterations[0]++;
          requireWanted();
          if (listener != null) {
            listener.accept(means.get().meanSquaredError(symbols));
          }
        });
    double seconds = (System.nanoTime() - started) / 1e9 / layout.frames;
    List<Frame> frames = new ArrayList<>();
    for (BitMapping.Errors errors : source.errors()) {
      frames.add(frame(block * layout.frames + frames.size(), errors, iterations[0], seconds));
    }
    return frames;
  }

  private List<Frame> runBatched(Snr snr, long firstFrame, int count) {
    Frame[] finished = new Frame[count];
    lanes = Objects.requireNonNullElseGet(lanes, () -> layout.decoding.newBatch().orElseThrow());
    int[] frameOf = new int[lanes.count()];
    int[] sweeps = new int[lanes.count()];
    byte[][] sent = new byte[lanes.count()][];
    int busy = 0;
    for (int next = 0; next < finished.length || busy != 0; ) {
      for (; next < finished.length && Integer.bitCount(busy) < lanes.count(); next++) {
        int lane = Integer.numberOfTrailingZeros(~busy);
        send(snr, firstFrame + next);
        lanes.load(lane, source.demodulate(detector.detect(means -> {})));
        busy |= 1 << lane;
        frameOf[lane] = next;
        sweeps[lane] = 0;
        sent[lane] = source.bits();
      }
      requireWanted();
      long started = System.nanoTime();
      lanes.sweep();
      int decoded = lanes.satisfied(busy);
      double secondsPerSweep = (System.nanoTime() - started) / 1e9 / lanes.count();
      for (int lane = 0; lane < lanes.count(); lane++) {
        if ((busy >> lane & 1) == 1
            && (++sweeps[lane] == receiver.stopping().mostIterations()
                || (decoded >> lane & 1) == 1)) {
          finished[frameOf[lane]] =
              frame(
                  firstFrame + frameOf[lane],
                  layout.errors(sent[lane], lanes.posteriors(lane)).get(0),
                  sweeps[lane],
                  sweeps[lane] * secondsPerSweep);
          busy &= ~(1 << lane);
        }
      }
    }
    return List.of(finished);
  }

  private void send(Snr snr, long block) {
    UniformRandomProvider random = random(settings.seed(), snr, block);
    source.transmit(random, symbols);
    detector.send(
        symbols,
        snr.plusDb(streamGainDb),
        settings.commonDraws() ? random(settings.seed(), snr, ~block) : random);
  }

  private Frame frame(long number, BitMapping.Errors errors, int iterations, double seconds) {
    return new Frame(
        number,
        Frame.classify(errors, length, source.diverged()),
        errors.informationBits(),
        iterations,
        seconds,
        layout.frames,
        source.diverged());
  }

  private static void requireWanted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the frame is no longer needed");
    }
  }
}
