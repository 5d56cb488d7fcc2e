package org.ldpcfit.receiver;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.receiver.internal.decode.DecodingPlan;
import org.ldpcfit.receiver.internal.kernel.CheckKernels;
import org.ldpcfit.receiver.internal.kernel.PlainChecks;
import org.ldpcfit.se.IterationBudget;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Require;

/**
 * Everything besides the code and the link that decides a frame's fate.
 *
 * @param iterations the most outer iterations; on AWGN, the decoder's sweeps
 * @param stopsStalled whether a frame that makes no progress for 40 iterations ends early
 * @param exactDecoder whether checks are updated in double precision, many times slower
 * @param commonDraws whether the channel and the noise have a random stream of their own, so that
 *     codes of one length meet the same ones
 */
public record Settings(
    Receiver receiver,
    Operator operator,
    Schedule schedule,
    int iterations,
    long seed,
    boolean stopsStalled,
    boolean exactDecoder,
    CheckRule checkRule,
    boolean commonDraws)
    implements Serializable {
  public static final Settings DEFAULT =
      new Settings(Receiver.MAMP, Operator.DENSE, Schedule.LAYERED, 250, 1, true, false);

  /** Below this lifting size, a block row leaves too many vector lanes empty. */
  private static final int SMALLEST_LIFTING = 64;

  public Settings {
    Require.between("the number of iterations", iterations, 1, 100_000);
  }

  /** With floating-point sum-product. */
  public Settings(
      Receiver receiver,
      Operator operator,
      Schedule schedule,
      int iterations,
      long seed,
      boolean stopsStalled,
      boolean exactDecoder) {
    this(
        receiver,
        operator,
        schedule,
        iterations,
        seed,
        stopsStalled,
        exactDecoder,
        CheckRule.SUM_PRODUCT,
        false);
  }

  public Settings with(Receiver other) {
    return new Settings(
        other,
        operator,
        schedule,
        iterations,
        seed,
        stopsStalled,
        exactDecoder,
        checkRule,
        commonDraws);
  }

  public Settings with(Operator other) {
    return new Settings(
        receiver,
        other,
        schedule,
        iterations,
        seed,
        stopsStalled,
        exactDecoder,
        checkRule,
        commonDraws);
  }

  public Settings with(Schedule other) {
    return new Settings(
        receiver,
        operator,
        other,
        iterations,
        seed,
        stopsStalled,
        exactDecoder,
        checkRule,
        commonDraws);
  }

  public Settings with(CheckRule other) {
    return new Settings(
        receiver,
        operator,
        schedule,
        iterations,
        seed,
        stopsStalled,
        exactDecoder,
        other,
        commonDraws);
  }

  /** With the iterations and the schedule that a design assumed. */
  public Settings with(IterationBudget budget) {
    return withIterations(budget.iterations())
        .with(budget.flooding() ? Schedule.FLOODING : Schedule.LAYERED);
  }

  public Settings withIterations(int most) {
    return new Settings(
        receiver,
        operator,
        schedule,
        most,
        seed,
        stopsStalled,
        exactDecoder,
        checkRule,
        commonDraws);
  }

  public Settings withSeed(long other) {
    return new Settings(
        receiver,
        operator,
        schedule,
        iterations,
        other,
        stopsStalled,
        exactDecoder,
        checkRule,
        commonDraws);
  }

  public Settings withCommonDraws() {
    return new Settings(
        receiver,
        operator,
        schedule,
        iterations,
        seed,
        stopsStalled,
        exactDecoder,
        checkRule,
        true);
  }

  /** Refuses a link that cannot be simulated with these settings. */
  public void requireUsableOn(Link link) {
    ChannelModel.requireUsable(link, this);
  }

  /** What a reader of results on this link must be told, in sentences. */
  public List<String> caveatsOn(Link link) {
    return Stream.concat(ChannelModel.advice(link, receiver).stream(), checkRule.caveats().stream())
        .toList();
  }

  /** With the fast operator if the link has so many antennas that it behaves like the dense one. */
  public Settings quickestOn(Link link) {
    return ChannelModel.suitsFastOperator(link) ? with(Operator.FAST) : this;
  }

  /** Whether the code is decoded block row by block row; see {@link Schedule#LAYERED}. */
  public boolean decodesByBlockRows(ParityCheckMatrix code) {
    return schedule == Schedule.LAYERED
        && code.quasiCyclic()
            .filter(blocks -> blocks.lifting() >= SMALLEST_LIFTING || checkRule.messageBits() > 0)
            .isPresent();
  }

  /** Channel LLRs that never change let some rules take a quicker form. */
  DecodingPlan.Method decoding(ParityCheckMatrix code, boolean constantChannel) {
    return new DecodingPlan.Method(
        schedule() != Schedule.FLOODING,
        decodesByBlockRows(code),
        checkRule()
            .arithmetic(exactDecoder ? new PlainChecks() : CheckKernels.BEST, constantChannel));
  }
}
