package org.ldpcfit.receiver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.internal.decode.BitMapping;
import org.ldpcfit.receiver.internal.decode.CodedSymbols;
import org.ldpcfit.receiver.internal.decode.FrameBatchDecoder;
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
  private final BitMapping mapping;
  private final CodedSymbols source;
  private final List<ComplexMatrix> symbols;
  private final List<TurboReceiver.Branch> rounds;
  private final TurboReceiver receiver;
  private @Nullable FrameBatchDecoder batch;

  DrawRunner(Link link, Settings settings, BitMapping mapping, int length) {
    var model = new ChannelModel(link, settings);
    this.settings = settings;
    this.length = length;
    streamGainDb = -10 * Math.log10(link.streamShare());
    this.mapping = mapping;
    symbols =
        IntStream.range(0, mapping.rounds())
            .mapToObj(round -> model.newSymbols(mapping.slots(round)))
            .toList();
    source =
        new CodedSymbols(
            mapping, link.constellation(), symbols, settings.modem().sweepsPerIterationOn(link));
    receiver =
        new TurboReceiver(
            new Stopping(
                settings.modem().iterationsOn(link).orElse(Modem.MOST_ITERATIONS),
                settings.stopsStalled() ? Stopping.USUAL_PATIENCE : Integer.MAX_VALUE),
            settings.modem().iteratesOn(link),
            CodedSymbols.priorsMatter(link.constellation()));
    rounds =
        IntStream.range(0, mapping.rounds())
            .mapToObj(
                round ->
                    new TurboReceiver.Branch(
                        model.newDetector(mapping.slots(round)), source.demapper(round)))
            .toList();
  }

  /** A draw's randomness depends on nothing but the seed, the SNR and its number. */
  static UniformRandomProvider random(long seed, Snr snr, long draw) {
    long state = 0;
    for (long part : new long[] {seed, Math.round(snr.db() * 1e6), draw}) {
      state = new SplittableRandom(state ^ part).nextLong();
    }
    var words = new SplittableRandom(state);
    return new XoShiRo256PlusPlus(
        words.nextLong(), words.nextLong(), words.nextLong(), words.nextLong());
  }

  /** The frames of these draws, in order. */
  List<Frame> run(Snr snr, long firstDraw, long endDraw) {
    if (mapping.decoding.batchesFrames()) {
      return runBatched(snr, firstDraw, (int) (endDraw - firstDraw));
    }
    List<Frame> frames = new ArrayList<>();
    for (long draw = firstDraw; draw < endDraw; draw++) {
      frames.addAll(trace(snr, draw, null));
    }
    return frames;
  }

  /**
   * A frame ends with the first round that leaves its message right. {@code listener} is told the
   * true MSE after each iteration.
   */
  List<Frame> trace(Snr snr, long draw, @Nullable DoubleConsumer listener) {
    UniformRandomProvider random = transmit(snr, draw);
    Frame[] frames = new Frame[mapping.frames];
    int[] iterations = {0};
    double seconds = 0;
    for (int round = 0;
        round < rounds.size() && Arrays.stream(frames).anyMatch(DrawRunner::isOpen);
        round++) {
      ComplexMatrix sent = symbols.get(round);
      send(round, snr, random);
      long started = System.nanoTime();
      if (round > 0) {
        source.restart();
      }
      receiver.receive(
          rounds.subList(
              settings.modem().harqMemory() == HarqMemory.SIGNALS ? 0 : round, round + 1),
          source,
          means -> {
            iterations[0]++;
            requireWanted();
            if (listener != null && rounds.size() == 1) {
              listener.accept(means.get().meanSquaredError(sent));
            }
          });
      seconds += (System.nanoTime() - started) / 1e9 / frames.length;
      List<BitMapping.Errors> errors = source.errors();
      for (int i = 0; i < frames.length; i++) {
        frames[i] =
            isOpen(frames[i])
                ? frame(draw * frames.length + i, errors.get(i), iterations[0], seconds, round)
                : frames[i];
      }
    }
    return List.of(frames);
  }

  private static boolean isOpen(@Nullable Frame frame) {
    return frame == null || frame.bitErrors() > 0;
  }

  private List<Frame> runBatched(Snr snr, long firstFrame, int count) {
    Frame[] finished = new Frame[count];
    batch = Objects.requireNonNullElseGet(batch, () -> mapping.decoding.newBatch().orElseThrow());
    int[] frameOf = new int[batch.count()];
    int[] sweeps = new int[batch.count()];
    byte[][] sent = new byte[batch.count()][];
    int busy = 0;
    for (int next = 0; next < finished.length || busy != 0; ) {
      for (; next < finished.length && Integer.bitCount(busy) < batch.count(); next++) {
        int lane = Integer.numberOfTrailingZeros(~busy);
        send(0, snr, transmit(snr, firstFrame + next));
        source.demapper(0).observe(rounds.get(0).detector().detect(means -> {}));
        batch.load(lane, source.llrs());
        busy |= 1 << lane;
        frameOf[lane] = next;
        sweeps[lane] = 0;
        sent[lane] = source.bits();
      }
      requireWanted();
      long started = System.nanoTime();
      batch.sweep();
      int decoded = batch.satisfied(busy);
      double secondsPerSweep = (System.nanoTime() - started) / 1e9 / batch.count();
      for (int lane = 0; lane < batch.count(); lane++) {
        if ((busy >> lane & 1) == 1
            && (++sweeps[lane] == receiver.stopping().mostIterations()
                || (decoded >> lane & 1) == 1)) {
          finished[frameOf[lane]] =
              frame(
                  firstFrame + frameOf[lane],
                  mapping.errors(sent[lane], batch.posteriors(lane)).get(0),
                  sweeps[lane],
                  sweeps[lane] * secondsPerSweep,
                  0);
          busy &= ~(1 << lane);
        }
      }
    }
    return List.of(finished);
  }

  /** Draws the messages, and returns the source of the channel and the noise. */
  private UniformRandomProvider transmit(Snr snr, long draw) {
    UniformRandomProvider random = random(settings.seed(), snr, draw);
    source.transmit(random, symbols);
    return settings.commonDraws() ? random(settings.seed(), snr, ~draw) : random;
  }

  private void send(int round, Snr snr, UniformRandomProvider random) {
    rounds.get(round).detector().send(symbols.get(round), snr.plusDb(streamGainDb), random);
  }

  private Frame frame(
      long number, BitMapping.Errors errors, int iterations, double seconds, int round) {
    return new Frame(
        number,
        Frame.classify(errors, length, source.diverged()),
        errors.informationBits(),
        iterations,
        seconds,
        mapping.frames,
        source.diverged(),
        rounds.size(),
        round + (errors.informationBits() > 0 ? 1 : 0));
  }

  private static void requireWanted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the frame is no longer needed");
    }
  }
}
