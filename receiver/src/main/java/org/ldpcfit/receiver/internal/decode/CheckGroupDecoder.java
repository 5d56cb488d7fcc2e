package org.ldpcfit.receiver.internal.decode;

import java.util.Arrays;
import org.ldpcfit.receiver.internal.kernel.CheckKernels;
import org.ldpcfit.receiver.internal.kernel.CheckUpdate;
import org.ldpcfit.receiver.internal.kernel.Kernels;
import org.ldpcfit.receiver.internal.kernel.LayerKernels;

/**
 * Decodes any code, sixteen checks at a time. The checks of a group all read the same posteriors.
 */
final class CheckGroupDecoder implements MessagePassing {
  private static final int WIDTH = CheckKernels.LANES;

  private final CheckGroups graph;
  private final int[] known;
  private final Arithmetic arithmetic;

  /** One for each variable, and one more for the filler. */
  private final float[] posteriors;

  private final float[] updated;
  private final float[] messages;
  private final float[] inputs;
  private final float[] fresh;
  private final float[] scratch;

  CheckGroupDecoder(CheckGroups graph, int[] known, boolean layered, Arithmetic arithmetic) {
    this.graph = graph;
    this.known = known;
    this.arithmetic = arithmetic;
    posteriors = new float[graph.variableCount + 1];
    updated = layered ? posteriors : new float[posteriors.length];
    messages = new float[graph.variables.length];
    inputs = new float[graph.largestGroup()];
    fresh = new float[inputs.length];
    scratch = new float[CheckUpdate.SCRATCH * inputs.length];
  }

  @Override
  public void reset() {
    Arrays.fill(messages, 0);
    Arrays.fill(posteriors, 0);
    for (int position : known) {
      posteriors[position] = arithmetic.certain();
    }
    posteriors[graph.variableCount] = Float.MAX_VALUE;
  }

  @Override
  public void add(float[] changes) {
    Kernels.BEST.mix(1, posteriors, 0, 1, changes, 0, changes.length);
    arithmetic.saturate(posteriors, 0, changes.length);
  }

  /** Changes are added, so checks of one group may share a variable. */
  @Override
  public void sweep() {
    copyIfFlooding(posteriors, updated);
    for (int group = 0; group + 1 < graph.start.length; group++) {
      int from = graph.start[group];
      int length = graph.start[group + 1] - from;
      gather(graph.variables, from, length, posteriors, inputs);
      LayerKernels.BEST.subtract(inputs, messages, from, length);
      arithmetic.rule().update(inputs, length, WIDTH, fresh, 0, scratch);
      LayerKernels.BEST.exchange(fresh, messages, from, length);
      scatter(graph.variables, from, length, fresh, updated);
      if (arithmetic.isFixed() && updated == posteriors) {
        saturate(from, from + length);
      }
    }
    if (updated != posteriors) {
      arithmetic.saturate(updated, 0, graph.variableCount);
    }
    copyIfFlooding(updated, posteriors);
  }

  private static void gather(
      int[] variables, int from, int length, float[] source, float[] values) {
    for (int i = 0; i < length; i++) {
      values[i] = source[variables[from + i]];
    }
  }

  private static void scatter(
      int[] variables, int from, int length, float[] changes, float[] target) {
    for (int i = 0; i < length; i++) {
      target[variables[from + i]] += changes[i];
    }
  }

  private void saturate(int from, int to) {
    for (int edge = from; edge < to; edge++) {
      posteriors[graph.variables[edge]] = arithmetic.saturated(posteriors[graph.variables[edge]]);
    }
    posteriors[graph.variableCount] = Float.MAX_VALUE;
  }

  private static void copyIfFlooding(float[] from, float[] to) {
    if (from != to) {
      System.arraycopy(from, 0, to, 0, from.length);
    }
  }

  @Override
  public boolean satisfied() {
    for (int group = 0; group + 1 < graph.start.length; group++) {
      for (int check = 0; check < WIDTH; check++) {
        int parity = 0;
        for (int at = graph.start[group] + check; at < graph.start[group + 1]; at += WIDTH) {
          parity ^= Float.floatToRawIntBits(posteriors[graph.variables[at]]);
        }
        if (parity < 0) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public float[] posteriors() {
    return posteriors;
  }
}
