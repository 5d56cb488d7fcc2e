package org.ldpcfit.receiver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.internal.decode.BlockLayout;
import org.ldpcfit.receiver.internal.decode.CodedPayload;
import org.ldpcfit.receiver.internal.decode.Denoiser;
import org.ldpcfit.receiver.internal.decode.UncodedPayload;
import org.ldpcfit.receiver.internal.kernel.Kernels;
import org.ldpcfit.receiver.internal.kernel.PlainKernels;
import org.ldpcfit.receiver.internal.linear.Block;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/** Simulates the codewords of one channel draw at a time. Each thread has its own. */
final class BlockRunner {
  /** The cascaded detector has nothing more to learn once it makes no progress for this long. */
  private static final int CASCADE_PATIENCE = 15;

  private final Settings settings;
  private final int length;
  private final int codewords;
  private final CodedPayload payload;
  private final Block symbols;
  private final @Nullable OuterLoop loop;
  private final @Nullable Denoiser symbolBySymbol;

  BlockRunner(Link link, Settings settings, BlockLayout layout, int length) {
    this.settings = settings;
    this.length = length;
    codewords = layout.codewords;
    payload =
        new CodedPayload(
            layout,
            link.constellation(),
            settings.schedule() == Schedule.LAYERED,
            settings.exactDecoder() ? new PlainKernels() : Kernels.BEST);
    symbols = new Block(link.channel().transmitAntennas(), layout.slots);
    loop =
        link.channel() instanceof Channel.Awgn
            ? null
            : new OuterLoop(settings.operator().create(link), settings.receiver(), layout.slots);
    symbolBySymbol =
        settings.receiver() == Receiver.CAS_MAMP
            ? new UncodedPayload(link.signal(), symbols.length * symbols.count)
            : null;
  }

  /** A block's randomness depends on nothing but the seed, the SNR and its number. */
  static UniformRandomProvider random(long seed, Snr snr, long block) {
    long state = 0;
    for (long part : new long[] {seed, Math.round(snr.db() * 1e6), block}) {
      state = new SplittableRandom(state ^ part).nextLong();
    }
    return RandomSource.XO_SHI_RO_256_PP.create(new SplittableRandom(state).longs(4).toArray());
  }

  /** {@code trace} hears the true MSE after each iteration. */
  List<Frame> run(Snr snr, long block, @Nullable DoubleConsumer trace) {
    UniformRandomProvider random = random(settings.seed(), snr, block);
    payload.transmit(random, symbols);
    long started;
    int iterations;
    if (loop == null) {
      Block received = symbols.copy().addNoise(snr.noiseVariance(), random);
      started = System.nanoTime();
      iterations = decode(received, snr.noiseVariance(), trace);
    } else {
      loop.send(symbols, snr, random);
      started = System.nanoTime();
      iterations = receive(loop, snr, trace);
    }
    double seconds = (System.nanoTime() - started) / 1e9 / codewords;
    List<Frame> frames = new ArrayList<>();
    for (int word = 0; word < codewords; word++) {
      CodedPayload.Errors errors = payload.errors(word);
      frames.add(
          new Frame(
              block * codewords + word,
              Frame.classify(errors, length),
              errors.informationBits(),
              iterations,
              seconds));
    }
    return frames;
  }

  private int receive(OuterLoop mimo, Snr snr, @Nullable DoubleConsumer trace) {
    Runnable observer = observer(trace, () -> mimo.means);
    if (symbolBySymbol == null) {
      return mimo.receive(
          snr,
          payload,
          settings.iterations(),
          settings.stopsStalled() ? OuterLoop.PATIENCE : Integer.MAX_VALUE,
          observer);
    }
    int detection =
        mimo.receive(snr, symbolBySymbol, settings.iterations(), CASCADE_PATIENCE, observer);
    return detection + decode(mimo.observation, mimo.variance(), trace);
  }

  private int decode(Block received, double variance, @Nullable DoubleConsumer trace) {
    return payload.decode(
        received,
        variance,
        settings.iterations(),
        observer(
            trace,
            () -> {
              Block means = symbols.copy();
              payload.means(means);
              return means;
            }));
  }

  private Runnable observer(@Nullable DoubleConsumer trace, Supplier<Block> means) {
    return () -> {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the frame is no longer needed");
      }
      if (trace != null) {
        trace.accept(OuterLoop.meanSquaredError(means.get(), symbols));
      }
    };
  }
}
