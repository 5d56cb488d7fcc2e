package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorShortMinSum.SHORTS;

import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import org.ldpcfit.receiver.internal.kernel.CheckKernels;
import org.ldpcfit.receiver.internal.kernel.FrameBatchMemory;

/**
 * {@link VectorShortMinSum} with a frame in each lane, for layered decoding. A posterior saturates
 * when it is next read, since the checks of a group may share it.
 */
final class VectorMinSumFrames implements FrameBatchMemory {
  private static final int FRAMES = SHORTS.length();
  private static final int CHECKS = CheckKernels.LANES;
  private static final ShortVector SIGN_BITS = ShortVector.broadcast(SHORTS, Short.MIN_VALUE);

  private final MethodHandle takeInputs =
      VectorCalls.outOfLine(VectorMinSumFrames.class, "takeInputs");
  private final MethodHandle answer = VectorCalls.outOfLine(VectorMinSumFrames.class, "answer");
  private final VectorShortMinSum rule;

  /** Where each edge's posteriors begin. */
  private final int[] places;

  private final short[] posteriors;
  private final short[] messages;
  private final short[] inputs;

  /** For each check of a group: its two least inputs, its sign, and its usual message. */
  private final short[] least = new short[CHECKS * FRAMES];

  private final short[] second = least.clone();
  private final short[] signs = least.clone();
  private final short[] usual = least.clone();

  /** A mask of zeros in a lane whose messages are still its last frame's. */
  private final short[] current = new short[FRAMES];

  VectorMinSumFrames(Shape shape, VectorShortMinSum rule) {
    this.rule = rule;
    places = Arrays.stream(shape.variables()).map(variable -> variable * FRAMES).toArray();
    posteriors = new short[(shape.variableCount() + 1) * FRAMES];
    messages = new short[places.length * FRAMES];
    inputs = new short[shape.largestGroup() * FRAMES];
  }

  @Override
  public int lanes() {
    return FRAMES;
  }

  @Override
  public void write(int lane, float[] values) {
    for (int i = 0; i < values.length; i++) {
      posteriors[i * FRAMES + lane] = (short) VectorShortMinSum.whole(values[i]);
    }
    current[lane] = 0;
  }

  @Override
  public void read(int lane, float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = rule.saturated(posteriors[i * FRAMES + lane]);
    }
  }

  @Override
  public void update(int firstEdge, int edges) {
    Arrays.fill(posteriors, posteriors.length - FRAMES, posteriors.length, rule.posteriorLimit());
    try {
      takeInputs.invokeExact(this, firstEdge, edges);
      rule.correct(least, usual);
      rule.correct(second, second);
      answer.invokeExact(this, firstEdge, edges);
    } catch (Throwable failure) {
      throw VectorCalls.unchecked(failure);
    }
  }

  void takeInputs(int firstEdge, int edges) {
    int[] places = this.places;
    short[] posteriors = this.posteriors;
    short[] messages = this.messages;
    short[] inputs = this.inputs;
    short[] least = this.least;
    short[] second = this.second;
    short[] signs = this.signs;
    ShortVector highest = ShortVector.broadcast(SHORTS, rule.posteriorLimit());
    ShortVector lowest = highest.neg();
    ShortVector largest = ShortVector.broadcast(SHORTS, rule.limit());
    ShortVector isCurrent = fromArray(SHORTS, current, 0);
    for (int check = 0; check < CHECKS; check++) {
      ShortVector first = largest;
      ShortVector next = largest;
      ShortVector sign = ShortVector.zero(SHORTS);
      for (int edge = check; edge < edges; edge += CHECKS) {
        int place = places[firstEdge + edge];
        ShortVector posterior = fromArray(SHORTS, posteriors, place).min(highest).max(lowest);
        posterior.intoArray(posteriors, place);
        ShortVector input =
            posterior.sub(fromArray(SHORTS, messages, (firstEdge + edge) * FRAMES).and(isCurrent));
        input.intoArray(inputs, edge * FRAMES);
        next = input.abs().max(first).min(next);
        first = input.abs().min(first);
        sign = input.lanewise(XOR, sign);
      }
      largest.min(first).intoArray(least, check * FRAMES);
      largest.min(next).intoArray(second, check * FRAMES);
      SIGN_BITS.and(sign).intoArray(signs, check * FRAMES);
    }
  }

  void answer(int firstEdge, int edges) {
    int[] places = this.places;
    short[] posteriors = this.posteriors;
    short[] messages = this.messages;
    short[] inputs = this.inputs;
    short[] least = this.least;
    short[] second = this.second;
    short[] signs = this.signs;
    short[] usual = this.usual;
    ShortVector isCurrent = fromArray(SHORTS, current, 0);
    for (int check = 0; check < CHECKS; check++) {
      ShortVector peak =
          fromArray(SHORTS, second, check * FRAMES).add(fromArray(SHORTS, least, check * FRAMES));
      ShortVector toOthers = fromArray(SHORTS, usual, check * FRAMES);
      ShortVector farSigns = fromArray(SHORTS, signs, check * FRAMES).or(VectorShortMinSum.FAR);
      for (int edge = check; edge < edges; edge += CHECKS) {
        int place = places[firstEdge + edge];
        int at = (firstEdge + edge) * FRAMES;
        ShortVector input = fromArray(SHORTS, inputs, edge * FRAMES);
        ShortVector strength = peak.sub(input.abs()).max(toOthers);
        ShortVector message = input.lanewise(XOR, farSigns).min(strength).max(strength.neg());
        message
            .sub(fromArray(SHORTS, messages, at).and(isCurrent))
            .add(fromArray(SHORTS, posteriors, place))
            .intoArray(posteriors, place);
        message.intoArray(messages, at);
      }
    }
  }

  @Override
  public void endSweep() {
    Arrays.fill(current, (short) -1);
  }

  @Override
  public int failing(int firstEdge, int edges) {
    ShortVector any = ShortVector.zero(SHORTS);
    for (int check = firstEdge; check < firstEdge + CHECKS; check++) {
      ShortVector parity = ShortVector.zero(SHORTS);
      for (int edge = check; edge < firstEdge + edges; edge += CHECKS) {
        parity = fromArray(SHORTS, posteriors, places[edge]).lanewise(XOR, parity);
      }
      any = SIGN_BITS.and(parity).or(any);
    }
    SIGN_BITS.and(any).intoArray(signs, 0);
    int lanes = 0;
    for (int lane = 0; lane < FRAMES; lane++) {
      lanes |= signs[lane] >>> 31 << lane;
    }
    return lanes;
  }
}
