package org.ldpcfit.receiver.internal.decode;

import java.util.Arrays;
import org.ldpcfit.receiver.internal.kernel.FrameBatchMemory;
import org.ldpcfit.receiver.internal.kernel.Kernels;

/**
 * Decodes frames side by side, in the order of {@link CheckGroupDecoder}. A lane takes a new frame
 * as soon as its own is done, and no frame's fate depends on its neighbours.
 */
public final class FrameBatchDecoder {
  private final int[] groupStart;
  private final int[] known;
  private final Arithmetic arithmetic;
  private final FrameBatchMemory memory;
  private final float[] oneFrame;

  FrameBatchDecoder(
      CheckGroups graph, int[] known, Arithmetic arithmetic, FrameBatchMemory memory) {
    this.arithmetic = arithmetic;
    this.known = known;
    groupStart = graph.start;
    this.memory = memory;
    oneFrame = new float[graph.variableCount];
  }

  public int count() {
    return memory.lanes();
  }

  /** Starts a new frame in this lane. It may round the LLRs. */
  public void load(int lane, float[] channelLlrs) {
    arithmetic.quantise(channelLlrs);
    start(lane, channelLlrs);
  }

  private void start(int lane, float[] steps) {
    // Added to zeros, since a rounded −0 would count as a decision for 1.
    Arrays.fill(oneFrame, 0);
    Kernels.BEST.mix(1, oneFrame, 0, 1, steps, 0, steps.length);
    for (int position : known) {
      oneFrame[position] += arithmetic.certain();
      arithmetic.saturate(oneFrame, position, position + 1);
    }
    memory.write(lane, oneFrame);
  }

  public void sweep() {
    for (int group = 0; group + 1 < groupStart.length; group++) {
      memory.update(groupStart[group], groupStart[group + 1] - groupStart[group]);
    }
    memory.endSweep();
  }

  /** Of these lanes, a bit for each, those whose decisions form a codeword. */
  public int satisfied(int lanes) {
    int passing = lanes;
    for (int group = 0; group + 1 < groupStart.length && passing != 0; group++) {
      passing &= ~memory.failing(groupStart[group], groupStart[group + 1] - groupStart[group]);
    }
    return passing;
  }

  /** In the decoder's steps, and good until the next call. */
  public float[] posteriors(int lane) {
    memory.read(lane, oneFrame);
    return oneFrame;
  }

  /** A decoder of one frame, so that a replay gets the very same messages. It hears only once. */
  MessagePassing oneFrame() {
    return new MessagePassing() {
      @Override
      public void reset() {}

      @Override
      public void add(float[] channelLlrs) {
        start(0, channelLlrs);
      }

      @Override
      public void sweep() {
        FrameBatchDecoder.this.sweep();
      }

      @Override
      public boolean satisfied() {
        return FrameBatchDecoder.this.satisfied(1) == 1;
      }

      @Override
      public float[] posteriors() {
        return FrameBatchDecoder.this.posteriors(0);
      }
    };
  }
}
