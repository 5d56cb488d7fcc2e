package org.ldpcfit.receiver.internal.decode;

import java.util.Arrays;
import org.ldpcfit.receiver.internal.kernel.Kernels;

/**
 * A decoder as the demodulator sees it: base-2 LLRs go in and come out, whatever its arithmetic.
 */
public final class LlrDecoder {
  private final MessagePassing decoder;
  private final Arithmetic arithmetic;
  private final Repeats repeats;
  private final Neighbours neighbours;

  /** The channel's part of the posteriors, in the decoder's steps. */
  private final float[] channelPart;

  private final float[] changes;
  private final float[] channelLlrs;
  private float[] posteriorLlrs = new float[0];
  private boolean converted;

  LlrDecoder(
      MessagePassing decoder,
      Arithmetic arithmetic,
      int sentBits,
      Repeats repeats,
      Neighbours neighbours) {
    this.repeats = repeats;
    this.neighbours = neighbours;
    this.decoder = decoder;
    this.arithmetic = arithmetic;
    channelPart = new float[sentBits];
    changes = new float[sentBits];
    channelLlrs = arithmetic.isFixed() ? new float[sentBits] : channelPart;
  }

  public void reset() {
    decoder.reset();
    Arrays.fill(channelPart, 0);
    converted = false;
  }

  /**
   * Exchanges the channel's part of each posterior, and keeps the checks' part. It may round the
   * LLRs.
   */
  public void setChannelLlrs(float[] llrs) {
    arithmetic.quantise(llrs);
    System.arraycopy(llrs, 0, changes, 0, llrs.length);
    Kernels.BEST.mix(1, changes, 0, -1, channelPart, 0, llrs.length);
    System.arraycopy(llrs, 0, channelPart, 0, llrs.length);
    repeats.addToFirst(changes);
    decoder.add(changes);
    converted = false;
  }

  /** Updates every check once, and tells whether the decisions then form a codeword. */
  public boolean sweep() {
    decoder.sweep();
    converted = false;
    return decoder.satisfied();
  }

  /** By position, and good until the next change. */
  public float[] posteriors() {
    if (!converted) {
      float[] steps = decoder.posteriors();
      repeats.copy(steps);
      neighbours.inform(steps, channelPart);
      posteriorLlrs =
          arithmetic.isFixed()
              ? asLlrs(steps, posteriorLlrs.length == 0 ? steps.clone() : posteriorLlrs)
              : steps;
      converted = true;
    }
    return posteriorLlrs;
  }

  /** What was last heard. */
  float[] channelLlrs() {
    return arithmetic.isFixed() ? asLlrs(channelPart, channelLlrs) : channelPart;
  }

  private float[] asLlrs(float[] steps, float[] llrs) {
    Kernels.BEST.mix(0, llrs, 0, arithmetic.step(), steps, 0, steps.length);
    return llrs;
  }
}
