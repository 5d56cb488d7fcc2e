package org.ldpcfit.receiver.internal.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.code.internal.matrix.BitPlanes;
import org.ldpcfit.receiver.Frame;
import org.ldpcfit.receiver.HarqMemory;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.internal.channel.Occasion;
import org.ldpcfit.receiver.internal.decode.BitMapping;
import org.ldpcfit.receiver.internal.decode.CodedSymbols;
import org.ldpcfit.receiver.internal.decode.FrameBatchDecoder;
import org.ldpcfit.receiver.internal.detect.Stopping;
import org.ldpcfit.receiver.internal.detect.TurboReceiver;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/** Simulates the codewords of one channel draw at a time. Each thread has its own. */
public final class DrawRunner {
  private final Settings settings;
  private final Occasion occasion;
  private final int length;
  private final double channelGainDb;
  private final double streamGainDb;
  private final BitMapping mapping;
  private final CodedSymbols source;
  private final List<ComplexMatrix> symbols;
  private final List<TurboReceiver.Branch> rounds;
  private final TurboReceiver receiver;
  private @Nullable FrameBatchDecoder batch;

  /** The messages of a draw, as bits by position, and the source of its channel and its noise. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Draw(long number, byte[] bits, UniformRandomProvider random) {}

  public DrawRunner(Link link, Settings settings, BitMapping mapping, int length) {
    var model = new ChannelModel(link, settings);
    this.settings = settings;
    occasion = model.occasion;
    this.length = length;
    channelGainDb = link.channel().gainDb();
    streamGainDb = channelGainDb - 10 * Math.log10(link.streamShare());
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
  public static UniformRandomProvider random(long seed, double snrDb, long draw) {
    long state = 0;
    for (long part : new long[] {seed, Math.round(snrDb * 1e6), draw}) {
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
    draws(snr, firstDraw, endDraw)
        .forEachRemaining(draw -> frames.addAll(receive(snr, draw, null)));
    return frames;
  }

  /** {@code listener} is told the true MSE after each iteration. */
  public List<Frame> trace(Snr snr, long draw, DoubleConsumer listener) {
    return receive(snr, draws(snr, draw, draw + 1).next(), listener);
  }

  /** A frame ends with the first round that leaves its message right. */
  private List<Frame> receive(Snr snr, Draw draw, @Nullable DoubleConsumer listener) {
    source.transmit(draw.bits, symbols);
    Frame[] frames = new Frame[mapping.frames];
    int[] iterations = {0};
    double seconds = 0;
    for (int round = 0;
        round < rounds.size() && Arrays.stream(frames).anyMatch(DrawRunner::isOpen);
        round++) {
      ComplexMatrix sent = symbols.get(round);
      send(round, snr, draw);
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
                ? frame(
                    draw.number * frames.length + i,
                    errors.get(i),
                    iterations[0],
                    source.sweepsDone(),
                    seconds,
                    round)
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
    Iterator<Draw> draws = draws(snr, firstFrame, firstFrame + count);
    Draw[] inLane = new Draw[batch.count()];
    int[] sweeps = new int[batch.count()];

    int busy = 0;
    while (draws.hasNext() || busy != 0) {
      while (draws.hasNext() && Integer.bitCount(busy) < batch.count()) {
        int lane = Integer.numberOfTrailingZeros(~busy);
        inLane[lane] = draws.next();
        source.transmit(inLane[lane].bits, symbols);
        send(0, snr, inLane[lane]);
        source.demapper(0).observe(rounds.get(0).detector().detect(means -> {}));
        batch.load(lane, source.llrs());
        busy |= 1 << lane;

        sweeps[lane] = 0;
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
          finished[(int) (inLane[lane].number - firstFrame)] =
              frame(
                  inLane[lane].number,
                  mapping.errors(inLane[lane].bits, batch.posteriors(lane)).get(0),
                  sweeps[lane],
                  sweeps[lane],
                  sweeps[lane] * secondsPerSweep,
                  0);
          busy &= ~(1 << lane);
        }
      }
    }
    return List.of(finished);
  }

  /** Eight at a time are encoded, as they are needed. */
  private Iterator<Draw> draws(Snr snr, long first, long end) {
    return LongStream.iterate(first, from -> from < end, from -> from + Byte.SIZE)
        .boxed()
        .flatMap(from -> encoded(snr, from, (int) Math.min(Byte.SIZE, end - from)))
        .iterator();
  }

  private Stream<Draw> encoded(Snr snr, long first, int count) {
    List<UniformRandomProvider> randoms =
        IntStream.range(0, count)
            .mapToObj(i -> random(settings.seed(), snr.db() + channelGainDb, first + i))
            .toList();
    byte[] planes = mapping.drawBits(randoms);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Draw(
                    first + i,
                    BitPlanes.word(planes, i),
                    settings.commonDraws()
                        ? random(settings.seed(), snr.db() + channelGainDb, ~(first + i))
                        : randoms.get(i)));
  }

  private void send(int round, Snr snr, Draw draw) {
    occasion.set(draw.number, round);
    rounds
        .get(round)
        .detector()
        .send(symbols.get(round), Snr.nearest(snr.db() + streamGainDb), draw.random);
  }

  private Frame frame(
      long number,
      BitMapping.Errors errors,
      int iterations,
      int sweeps,
      double seconds,
      int round) {
    return new Frame(
        number,
        Frame.classify(errors, length, source.diverged()),
        errors.informationBits(),
        iterations,
        seconds,
        mapping.frames,
        source.diverged(),
        rounds.size(),
        round + (errors.informationBits() > 0 ? 1 : 0),
        new Sweeps(sweeps, 1));
  }

  private static void requireWanted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the frame is no longer needed");
    }
  }
}
