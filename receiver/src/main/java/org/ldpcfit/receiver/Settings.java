package org.ldpcfit.receiver;

import java.io.Serializable;
import java.util.List;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.code.internal.send.RowOrder;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.receiver.internal.decode.DecodingPlan;
import org.ldpcfit.receiver.internal.frames.ChannelModel;
import org.ldpcfit.receiver.internal.frames.Operator;
import org.ldpcfit.receiver.internal.kernel.CheckKernels;
import org.ldpcfit.receiver.internal.kernel.PlainChecks;
import org.ldpcfit.se.Link;

/**
 * Everything besides the code and the link that decides a frame's fate.
 *
 * @param stopsStalled whether a frame that makes no progress for 40 iterations ends early
 * @param exactDecoder whether checks are updated in double precision, many times slower
 * @param commonDraws whether the channel and the noise have a random stream of their own, so that
 *     codes of one length meet the same ones
 * @param sharedSlots whether codewords that do not fill whole slots are detected together, which
 *     makes them act as one longer code
 */
public record Settings(
    Modem modem,
    Operator operator,
    long seed,
    boolean stopsStalled,
    boolean exactDecoder,
    boolean commonDraws,
    boolean sharedSlots)
    implements Serializable {
  public static final Settings DEFAULT =
      new Settings(Modem.DEFAULT, Operator.DENSE, 1, true, false, false, false);

  /** Below this lifting size, a block row leaves too many vector lanes empty. */
  private static final int SMALLEST_LIFTING = 64;

  public Settings with(Modem other) {
    return new Settings(
        other, operator, seed, stopsStalled, exactDecoder, commonDraws, sharedSlots);
  }

  public Settings with(Operator other) {
    return new Settings(modem, other, seed, stopsStalled, exactDecoder, commonDraws, sharedSlots);
  }

  public Settings withSeed(long other) {
    return new Settings(
        modem, operator, other, stopsStalled, exactDecoder, commonDraws, sharedSlots);
  }

  public Settings withCommonDraws(boolean common) {
    return new Settings(modem, operator, seed, stopsStalled, exactDecoder, common, sharedSlots);
  }

  public Settings sharingSlots() {
    return new Settings(modem, operator, seed, stopsStalled, exactDecoder, commonDraws, true);
  }

  public Settings with(Receiver other) {
    return with(modem.with(other));
  }

  public Settings with(Schedule other) {
    return with(modem.with(other));
  }

  public Settings with(CheckRule other) {
    return with(modem.with(other));
  }

  public Settings withIterations(int most) {
    return with(modem.detecting(most));
  }

  public Receiver receiver() {
    return modem.receiver();
  }

  public Schedule schedule() {
    return modem.schedule();
  }

  public CheckRule checkRule() {
    return modem.checkRule();
  }

  /** The most detections that are simulated. */
  public int iterations() {
    return modem.detections().orElse(Modem.MOST_ITERATIONS);
  }

  /** Refuses a link that cannot be simulated with these settings. */
  public void requireUsableOn(Link link) {
    ChannelModel.requireUsable(link, this);
  }

  /** With the fast operator if the link has so many antennas that it behaves like the dense one. */
  public Settings quickestOn(Link link) {
    return ChannelModel.suitsFastOperator(link, with(modem.on(link))) ? with(Operator.FAST) : this;
  }

  /** Whether the code is decoded block row by block row; see {@link Schedule#LAYERED}. */
  public boolean decodesByBlockRows(Transmission code) {
    int lifting = code.matrix().quasiCyclic().map(QuasiCyclicCode::lifting).orElse(0);
    return lifting > 0
        && switch (schedule()) {
          case REVERSED -> true;
          case LAYERED ->
              lifting >= SMALLEST_LIFTING || checkRule().messageBits() > 0 || code.needsBlockRows();
          case FLOODING, SPARSEST_FIRST -> false;
        };
  }

  /**
   * Those that are open to a code on this link, from the one that it takes unless another is
   * better.
   */
  public List<RowOrder> rowOrders(Transmission code, Link link) {
    if (schedule() != Schedule.LAYERED
        || modem.iterationsOn(link).isEmpty()
        || code.matrix().quasiCyclic().isEmpty()) {
      return List.of(RowOrder.STORED);
    }
    return decodesByBlockRows(code)
        ? List.of(RowOrder.STORED, RowOrder.SPARSEST_FIRST, RowOrder.REVERSED)
        : List.of(RowOrder.SPARSEST_FIRST, RowOrder.TOP_DOWN, RowOrder.REVERSED);
  }

  /**
   * Channel LLRs that never change let some rules take a quicker form. So do block rows, if {@code
   * onRatios} allows it.
   */
  DecodingPlan.Method decoding(Transmission code, boolean constantChannel, boolean onRatios) {
    boolean byBlockRows = decodesByBlockRows(code);
    modem.requireSchedulable("this code", code.matrix().quasiCyclic().isPresent());
    return new DecodingPlan.Method(
        !modem.flooding(),
        byBlockRows,
        modem.reversed(),
        constantChannel,
        checkRule()
            .arithmetic(
                exactDecoder ? new PlainChecks() : CheckKernels.BEST,
                constantChannel || (onRatios && byBlockRows)));
  }
}
