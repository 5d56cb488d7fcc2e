package org.ldpcfit.receiver.internal.decode;

import java.util.Optional;
import java.util.function.Supplier;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.receiver.internal.kernel.FrameBatchMemory;

/**
 * The decoders for some codewords whose bits lie at given positions. All threads share one plan.
 */
public final class DecodingPlan {
  /** With more edges, the frames of all lanes no longer fit in the cache. */
  private static final int MOST_EDGES_IN_BATCHES = 120_000;

  private final Arithmetic arithmetic;
  private final Supplier<MessagePassing> decoders;
  private final Optional<Supplier<FrameBatchDecoder>> batches;

  /** The order of the checks, whether the channel LLRs never change, and how the checks compute. */
  public record Method(
      boolean layered,
      boolean byBlockRows,
      boolean reversed,
      boolean constantChannel,
      Arithmetic arithmetic) {}

  /**
   * @param positions for each codeword, the position of each column
   * @param known the positions that are 0
   */
  public DecodingPlan(
      ParityCheckMatrix code, int[][] positions, int positionCount, int[] known, Method method) {
    arithmetic = method.arithmetic;
    if (method.byBlockRows) {
      var rows = new BlockRows(code.quasiCyclic().orElseThrow(), positions, method.reversed);
      decoders = () -> new BlockRowDecoder(rows, positionCount, known, arithmetic);
      batches = Optional.empty();
      return;
    }
    var graph = new CheckGroups(code, positions, positionCount);
    batches =
        arithmetic
            .frames(
                new FrameBatchMemory.Shape(
                    graph.variables, positionCount, graph.largestGroup(), method.layered))
            .filter(
                any ->
                    method.constantChannel
                        && positions.length == 1
                        && code.edgeCount() <= MOST_EDGES_IN_BATCHES)
            .map(memories -> () -> new FrameBatchDecoder(graph, known, arithmetic, memories.get()));
    decoders =
        () ->
            newBatch()
                .map(FrameBatchDecoder::oneFrame)
                .orElseGet(() -> new CheckGroupDecoder(graph, known, method.layered, arithmetic));
  }

  public LlrDecoder newDecoder(int sentBits) {
    return newDecoder(sentBits, Repeats.NONE, Neighbours.NONE);
  }

  LlrDecoder newDecoder(int sentBits, Repeats repeats, Neighbours neighbours) {
    return new LlrDecoder(decoders.get(), arithmetic, sentBits, repeats, neighbours);
  }

  public boolean batchesFrames() {
    return batches.isPresent();
  }

  public Optional<FrameBatchDecoder> newBatch() {
    return batches.map(Supplier::get);
  }
}
