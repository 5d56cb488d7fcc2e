package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.BITS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.ONE;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SIGN;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SIGNS;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SPECIES;

import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * {@link VectorMinSum} in floating point with a frame in each lane. It gives the messages of {@link
 * VectorRuleFrames}, but a check at a time, which stores half as much.
 *
 * <p>All checks of a group must hear the same posteriors. So a change to a variable that several of
 * them share goes to a spare place first, and is added when the group is done.
 */
final class VectorFloatMinSumFrames extends VectorFrames {
  private final MethodHandle answer =
      VectorCalls.outOfLine(VectorFloatMinSumFrames.class, "answer");

  private final VectorMinSum rule;

  /** Check by check: where each edge reads, and where its change goes. */
  private final int[] sources;

  private final int[] targets;

  /** By a group's first edge, over {@link #CHECKS}: the places of the changes that wait. */
  private final int[][] waiting;

  private final int firstSpare;

  VectorFloatMinSumFrames(Shape shape, VectorMinSum rule) {
    super(shape, Float.MAX_VALUE, 0, shape.largestGroup());
    this.rule = rule;
    sources = new int[places.length];
    targets = new int[places.length];
    waiting = new int[places.length / CHECKS][];
    firstSpare = (shape.variableCount() + 1) * FRAMES;
  }

  /** A group's size is first known when it is updated. Returns the places whose changes wait. */
  private int[] layOut(int firstEdge, int edges) {
    Map<Integer, Long> uses =
        Arrays.stream(places, firstEdge, firstEdge + edges)
            .boxed()
            .collect(Collectors.groupingBy(place -> place, Collectors.counting()));
    IntStream.Builder shared = IntStream.builder();
    for (int edge = 0, spare = firstSpare; edge < edges; edge++) {
      int place = places[firstEdge + edge];
      int byCheck = firstEdge + edge % CHECKS * (edges / CHECKS) + edge / CHECKS;
      sources[byCheck] = place;
      targets[byCheck] = place;
      // The filler is too certain for a change to move it.
      if (uses.getOrDefault(place, 0L) > 1 && place != firstSpare - FRAMES) {
        shared.add(place);
        targets[byCheck] = spare;
        spare += FRAMES;
      }
    }
    return shared.build().toArray();
  }

  @Override
  public void update(int firstEdge, int edges) {
    if (waiting[firstEdge / CHECKS] == null) {
      waiting[firstEdge / CHECKS] = layOut(firstEdge, edges);
    }
    try {
      answer.invokeExact(this, firstEdge, edges / CHECKS);
    } catch (Throwable failure) {
      throw VectorCalls.unchecked(failure);
    }
    int spare = firstSpare;
    for (int place : waiting[firstEdge / CHECKS]) {
      fromArray(SPECIES, updated, spare)
          .add(fromArray(SPECIES, updated, place))
          .intoArray(updated, place);
      FloatVector.zero(SPECIES).intoArray(updated, spare);
      spare += FRAMES;
    }
  }

  void answer(int firstEdge, int degree) {
    int[] sources = this.sources;
    int[] targets = this.targets;
    float[] posteriors = this.posteriors;
    float[] updated = this.updated;
    float[] messages = this.messages;
    float scale = rule.scale;
    float offset = rule.offset;
    IntVector largest = IntVector.broadcast(BITS, Float.floatToIntBits(rule.limit));
    FloatVector isCurrent = ONE.sub(fromArray(SPECIES, stale, 0));
    for (int first = firstEdge; first < firstEdge + CHECKS * degree; first += degree) {
      IntVector least = largest;
      IntVector second = largest;
      IntVector signs = IntVector.zero(BITS);
      for (int edge = first; edge < first + degree; edge++) {
        IntVector input =
            fromArray(SPECIES, posteriors, sources[edge])
                .sub(fromArray(SPECIES, messages, edge * FRAMES).mul(isCurrent))
                .reinterpretAsInts();
        IntVector size = input.and(~SIGN);
        second = size.max(least).min(second);
        least = size.min(least);
        signs = input.lanewise(XOR, signs);
      }
      IntVector sign = SIGNS.and(signs);
      IntVector smallest = largest.min(least);
      IntVector usual =
          smallest.reinterpretAsFloats().mul(scale).sub(offset).reinterpretAsInts().max(0).or(sign);
      IntVector toLeast =
          largest
              .min(second)
              .reinterpretAsFloats()
              .mul(scale)
              .sub(offset)
              .reinterpretAsInts()
              .max(0)
              .or(sign);
      for (int edge = first; edge < first + degree; edge++) {
        FloatVector old = fromArray(SPECIES, messages, edge * FRAMES).mul(isCurrent);
        IntVector input =
            fromArray(SPECIES, posteriors, sources[edge]).sub(old).reinterpretAsInts();
        FloatVector message =
            usual
                .blend(toLeast, input.and(~SIGN).eq(smallest))
                .lanewise(XOR, input.and(SIGN))
                .reinterpretAsFloats();
        int target = targets[edge];
        message.sub(old).add(fromArray(SPECIES, updated, target)).intoArray(updated, target);
        message.intoArray(messages, edge * FRAMES);
      }
    }
  }
}
