package org.ldpcfit.receiver.internal.frames;

import java.util.ArrayList;
import java.util.List;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.internal.channel.DrawnChannel;
import org.ldpcfit.receiver.internal.channel.LinkDraws;
import org.ldpcfit.receiver.internal.channel.Occasion;
import org.ldpcfit.receiver.internal.detect.AmpDetector;
import org.ldpcfit.receiver.internal.detect.AwgnDetector;
import org.ldpcfit.receiver.internal.detect.CascadedDetector;
import org.ldpcfit.receiver.internal.detect.LinearStep;
import org.ldpcfit.receiver.internal.detect.MampStep;
import org.ldpcfit.receiver.internal.detect.MimoDetector;
import org.ldpcfit.receiver.internal.detect.OampStep;
import org.ldpcfit.receiver.internal.detect.StreamDetector;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.receiver.internal.linear.Resolvent;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.channel.ChannelMatrix;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/** Pairs a channel's draws with a detector, and knows which pairs work. */
public final class ChannelModel {
  private static final long MOST_ENTRIES = 40_000_000;

  /** With a fixed spectrum, the fast operator agrees with the dense one from this size up. */
  private static final int LARGE_HAAR_SYSTEM = 256;

  /** From this many antennas up, the fast operator behaves like a dense one. */
  private static final int LARGE_SYSTEM = 1000;

  /** The per-stream receivers invert a matrix of this size for every slot in every iteration. */
  private static final int MOST_STREAMS = 1024;

  /** Above so many streams, their time is worth a warning. */
  private static final int MANY_STREAMS = 128;

  /**
   * For one detection of 16 slots with the most streams, on one core. It goes with the cube of the
   * streams.
   */
  private static final double LONGEST_SECONDS = 6;

  private final Link link;
  private final Channel channel;
  private final Settings settings;

  /** Set before each draw of its detectors. */
  final Occasion occasion;

  ChannelModel(Link link, Settings settings) {
    this.link = link;
    this.channel = link.channel();
    this.settings = settings;
    occasion = new Occasion(settings.seed());
  }

  /** Refuses a channel that the operator, or the receiver on it, cannot hold. */
  public static void requireUsable(Link link, Settings settings) {
    Channel channel = link.channel();
    boolean fast = settings.operator() == Operator.FAST;
    boolean solves =
        settings.receiver() == Receiver.OAMP || settings.receiver() == Receiver.OAMP_SOLVE;
    int most =
        solves
            ? ChannelMatrix.LARGEST_SIDE
            : settings.receiver().isPerStream() ? MOST_STREAMS : Integer.MAX_VALUE;
    Require.that(
        Parameter.RECEIVER,
        !channel.isCheapToMultiply()
            || Math.max(channel.transmitAntennas(), channel.receiveAntennas()) <= most,
        "%s would invert this sparse matrix in full, and takes up to %d rows and columns; use mamp,"
            + " which needs only products",
        Text.word(settings.receiver()),
        most);
    Require.that(
        Parameter.OPERATOR,
        !fast || link.isPrecoded(),
        "the fast operator is a random precoder, so it cannot send through a matrix without one");
    Require.that(
        Parameter.OPERATOR,
        !fast
            || link.fading() != Fading.BLOCK
            || channel.hasFixedSpectrum()
            || channel.changesBySlot(),
        "the fast operator has a fixed spectrum, so it cannot fade; use the dense one, or %s",
        Parameter.FADING.is(Fading.NORMALIZED));
    Require.that(
        Parameter.OPERATOR,
        !fast || (link.channelError() == 0 && !settings.receiver().isPerStream()),
        "a channel error and the per-stream receivers need the matrix itself; use the dense"
            + " operator, or mamp or oamp on a known channel");
    Require.that(
        Parameter.RECEIVER,
        !settings.receiver().isPerStream() || channel.transmitAntennas() <= MOST_STREAMS,
        "ep, mmse-pic and lmmse take up to %d transmit antennas, not %d; use mamp or oamp",
        MOST_STREAMS,
        channel.transmitAntennas());
    channel.requirePresent();
    if (channel.changesBySlot()) {
      Require.that(
          link.streamShare() == 1 || link.channelError() == 0,
          "a channel error on a stack is simulated with all streams only");
      Require.that(
          Parameter.RECEIVER,
          !link.isPrecoded() || !settings.receiver().isPerStream(),
          "ep, mmse-pic and lmmse detect slot by slot, but a stack's precoder spans the codeword;"
              + " leave the precoder out, or use mamp");
      Require.that(
          Parameter.RECEIVER,
          settings.receiver() != Receiver.OAMP_SOLVE
              || !link.isPrecoded()
              || link.channelError() > 0,
          "behind a stack's precoder, oamp-solve would solve for a whole codeword at once; use"
              + " oamp, which gives the same estimates");
    }
    long entries =
        (long) channel.receiveAntennas()
            * Math.max(channel.transmitAntennas(), solves ? channel.receiveAntennas() : 0);
    Require.that(
        Parameter.OPERATOR,
        entries <= MOST_ENTRIES
            || channel.isCheapToMultiply()
            || (fast && settings.receiver() != Receiver.OAMP_SOLVE),
        "a dense channel of %s antennas is past the limit of %d entries; use the fast operator,"
            + " with mamp or oamp",
        channel.antennas(),
        MOST_ENTRIES);
  }

  /** Where another receiver would serve better, or where the budget is not spent as it reads. */
  public static List<Note> advice(Link link, Modem modem) {
    List<Note> advice = new ArrayList<>();
    if (!modem.receiver().isPerStream() && wantsAVarianceForEachStream(link)) {
      advice.add(
          Finding.ONE_VARIANCE.of(
              link.isPrecoded() ? "With so few antennas" : "Without a precoder",
              Text.word(modem.receiver()),
              Parameter.RECEIVER.is(Receiver.EP)));
    }
    if (modem.receiver().isPerStream() && link.streams() > MANY_STREAMS) {
      advice.add(
          Finding.SLOW_INVERSION.of(
              link.streams(),
              Text.roughly(LONGEST_SECONDS * Math.pow((double) link.streams() / MOST_STREAMS, 3)),
              16 * link.streams()));
    }
    if (modem.receiver() == Receiver.LMMSE && !link.isAwgn()) {
      advice.add(Finding.LMMSE_DETECTS_ONCE.of());
    }
    if (!modem.iteratesOn(link) && modem.sweeps().isPresent() && modem.detections().orElse(1) > 1) {
      advice.add(Finding.SWEEPS_IN_A_ROW.of(modem.iterationsOn(link).orElseThrow()));
    }
    return advice;
  }

  public static boolean wantsAVarianceForEachStream(Link link) {
    return link.channel().transmitAntennas() <= MOST_STREAMS && link.hasUnequalStreams();
  }

  public static boolean suitsFastOperator(Link link, Settings settings) {
    return link.channel().transmitAntennas()
            >= (link.channel().hasFixedSpectrum() ? LARGE_HAAR_SYSTEM : LARGE_SYSTEM)
        && !link.channel().changesBySlot()
        && !link.channel().isCheapToMultiply()
        && link.isPrecoded()
        && link.fading() != Fading.BLOCK
        && link.channelError() == 0
        && link.users() == 1
        && (settings.receiver() == Receiver.MAMP || settings.receiver() == Receiver.OAMP);
  }

  /**
   * Room for the symbols of a block. Where one matrix does not serve all slots, they are one long
   * vector.
   */
  ComplexMatrix newSymbols(int slots) {
    return link.isAwgn() || channel.changesBySlot()
        ? new ComplexMatrix(link.streams() * slots, 1)
        : new ComplexMatrix(link.streams(), slots);
  }

  MimoDetector newDetector(int slots) {
    if (link.isAwgn()) {
      return new AwgnDetector(slots);
    }
    return switch (settings.receiver()) {
      case AUTO, MAMP, OAMP, OAMP_SOLVE -> newAmp(slots);
      case CAS_MAMP -> new CascadedDetector(newAmp(slots), link.signal(), settings.iterations());
      case EP, MMSE_PIC, LMMSE ->
          new StreamDetector(
              newDraws(slots),
              newSymbols(slots),
              link.streams(),
              settings.receiver() == Receiver.MMSE_PIC,
              StreamDetector.highestSinr(link.constellation()));
    };
  }

  AmpDetector newAmp(int slots) {
    DrawnChannel drawn = newDraws(slots);
    int vectors = channel.changesBySlot() ? 1 : slots;
    LinearStep step =
        switch (settings.receiver()) {
          case OAMP -> new OampStep(drawn.known(), Resolvent::decomposing);
          case OAMP_SOLVE -> new OampStep(drawn.known(), Resolvent::solvingAnew);
          default -> new MampStep(drawn.known(), vectors);
        };
    return new AmpDetector(drawn, step, vectors);
  }

  private DrawnChannel newDraws(int slots) {
    return channel.drawnBy(
        new LinkDraws(
            link,
            slots,
            settings.operator() == Operator.FAST || link.isAwgn(),
            settings.operator() == Operator.GENERAL,
            occasion));
  }
}
