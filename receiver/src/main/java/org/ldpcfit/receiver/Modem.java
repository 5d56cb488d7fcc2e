package org.ldpcfit.receiver;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.receiver.internal.frames.ChannelModel;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.LinkCaveats;
import org.ldpcfit.se.internal.detector.Prediction;
import org.ldpcfit.se.internal.detector.Predictions;
import org.ldpcfit.se.internal.detector.ReceiverModel;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * A receiver, described once. Thresholds, designs, simulations and their files all take this value,
 * so they cannot be about different receivers.
 *
 * <pre>{@code
 * Modem modem = Modem.of(Receiver.EP).detecting(4).sweeping(6);
 * }</pre>
 *
 * @param receiver the detector
 * @param detections the most that it may run; empty for as many as it takes
 * @param sweeps of the decoder after each detection; empty for the usual two
 * @param checkRule the arithmetic; thresholds assume that it is as good as sum-product
 */
public record Modem(
    Receiver receiver,
    OptionalInt detections,
    OptionalInt sweeps,
    Schedule schedule,
    CheckRule checkRule,
    HarqMemory harqMemory)
    implements ReceiverModel, Serializable {
  /** With no budget, and with the detector that suits the link. */
  public static final Modem DEFAULT = of(Receiver.AUTO);

  /** Without a budget, a simulation gives up after so many iterations. */
  public static final int MOST_ITERATIONS = 250;

  /** Where MAMP needs more to match one LMMSE filter, too few are left for a tunnel. */
  private static final int ITERATIONS_FOR_THE_FILTER = 63;

  public Modem {
    detections.ifPresent(
        count ->
            Require.between(Parameter.ITERATIONS, "the number of iterations", count, 1, 100_000));
    sweeps.ifPresent(
        count -> Require.between(Parameter.SWEEPS, "the number of sweeps", count, 1, 1000));
  }

  /** With no budget, and a layered sum-product decoder. */
  public static Modem of(Receiver receiver) {
    return new Modem(
        receiver,
        OptionalInt.empty(),
        OptionalInt.empty(),
        Schedule.LAYERED,
        CheckRule.SUM_PRODUCT,
        HarqMemory.SIGNALS);
  }

  /**
   * With its detector chosen for this link, unless one is named. That is EP where the streams
   * {@linkplain Link#hasUnequalStreams are unequal}. Elsewhere it is MAMP, but OAMP under a budget,
   * in which MAMP's filter has no time to settle. A sparse channel always gets MAMP.
   */
  public Modem on(Link link) {
    if (receiver != Receiver.AUTO) {
      return this;
    }
    if (link.isAwgn() || link.channel().isCheapToMultiply()) {
      return with(Receiver.MAMP);
    }
    return with(
        ChannelModel.wantsAVarianceForEachStream(link)
            ? Receiver.EP
            : detections.isPresent() ? Receiver.OAMP : Receiver.MAMP);
  }

  /**
   * The same for work near this SNR. It takes OAMP also where MAMP would run out of iterations
   * there.
   */
  public Modem on(Link link, Supplier<Optional<Snr>> working) {
    Modem usual = on(link);
    return receiver == Receiver.AUTO
            && usual.receiver == Receiver.MAMP
            && !link.isAwgn()
            && !link.channel().isCheapToMultiply()
            && working.get().filter(snr -> isTooSlowForMamp(link, snr)).isPresent()
        ? with(Receiver.OAMP)
        : usual;
  }

  /** The same for work at these spectral efficiencies, whatever the scheme. */
  public Modem on(Link link, List<Double> efficiencies) {
    Link all = link.withStreams(link.channel().transmitAntennas());
    return on(all, () -> Limits.of(all).forEfficiency(Collections.max(efficiencies)));
  }

  private static boolean isTooSlowForMamp(Link link, Snr snr) {
    Snr effective = link.effective(snr);
    double settled =
        Predictions.LMMSE.on(link, OptionalInt.empty()).at(effective).get().applyAsDouble(1);
    DoubleUnaryOperator mamp =
        Predictions.MAMP.on(link, OptionalInt.of(MOST_ITERATIONS)).at(effective).get();
    return DoubleStream.generate(() -> mamp.applyAsDouble(1))
        .limit(ITERATIONS_FOR_THE_FILTER)
        .noneMatch(sinr -> sinr > 0.99 * settled);
  }

  public Modem detecting(int times) {
    return new Modem(receiver, OptionalInt.of(times), sweeps, schedule, checkRule, harqMemory);
  }

  public Modem sweeping(int times) {
    return new Modem(receiver, detections, OptionalInt.of(times), schedule, checkRule, harqMemory);
  }

  public Modem with(Receiver other) {
    return new Modem(other, detections, sweeps, schedule, checkRule, harqMemory);
  }

  public Modem with(Schedule other) {
    return new Modem(receiver, detections, sweeps, other, checkRule, harqMemory);
  }

  public Modem with(CheckRule other) {
    return new Modem(receiver, detections, sweeps, schedule, other, harqMemory);
  }

  public Modem with(HarqMemory other) {
    return new Modem(receiver, detections, sweeps, schedule, checkRule, other);
  }

  @Override
  public Prediction prediction() {
    return receiver.prediction();
  }

  @Override
  public boolean flooding() {
    return schedule == Schedule.FLOODING;
  }

  @Override
  public boolean reversed() {
    return schedule == Schedule.REVERSED;
  }

  /** Refuses a code that has no block rows to reverse. */
  public void requireSchedulable(String name, boolean quasiCyclic) {
    Require.that(
        Parameter.SCHEDULE,
        quasiCyclic || !reversed(),
        "the reversed schedule goes by block rows, and %s is not quasi-cyclic; %s designs one that"
            + " is",
        name,
        Parameter.STRUCTURE.is("qc"));
  }

  /** Such as "ep with 4 detections of 6 sweeps". */
  public String description(Link link) {
    OptionalInt budget = iterationsOn(link);
    String pace =
        budget.isEmpty()
            ? "no budget"
            : iteratesOn(link)
                ? counted(budget.getAsInt(), "detection")
                    + " of "
                    + counted(sweepsPerIterationOn(link), "sweep")
                : counted(budget.getAsInt(), "sweep");
    return (link.isAwgn() ? "a decoder" : Text.word(receiver))
        + " with "
        + pace
        + (reversed() ? ", from the last block row to the first" : "");
  }

  /** Such as "layered, with min-star checks in 6-bit fixed point". */
  public String decoderDescription() {
    return Text.word(schedule)
        + ", with "
        + checkRule.name()
        + " checks in "
        + (checkRule.messageBits() == 0
            ? "floating point"
            : checkRule.messageBits() + "-bit fixed point");
  }

  private static String counted(int count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }

  /** What a reader of results on this link must be told, of the link too. */
  public List<Note> caveatsOn(Link link) {
    return Stream.of(LinkCaveats.of(link), ChannelModel.advice(link, this), checkRule.caveats())
        .flatMap(List::stream)
        .toList();
  }

  /** Java cannot serialise an optional. */
  private Object writeReplace() {
    return new Stored(
        receiver,
        detections.stream().toArray(),
        sweeps.stream().toArray(),
        schedule,
        checkRule,
        harqMemory);
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Stored(
      Receiver receiver,
      int[] detections,
      int[] sweeps,
      Schedule schedule,
      CheckRule checkRule,
      HarqMemory harqMemory)
      implements Serializable {
    private Object readResolve() {
      return new Modem(
          receiver,
          IntStream.of(detections).findAny(),
          IntStream.of(sweeps).findAny(),
          schedule,
          checkRule,
          harqMemory);
    }
  }
}
