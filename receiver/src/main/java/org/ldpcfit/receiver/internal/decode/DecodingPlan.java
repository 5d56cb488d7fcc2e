package org.ldpcfit.receiver.internal.decode;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.QuasiCyclicCode;
import org.ldpcfit.receiver.internal.kernel.RatioKernels;

/**
 * The decoders for some codewords whose bits lie at given positions. All threads share one plan.
 */
public final class DecodingPlan {

  /** With more edges, the frames of all lanes no longer fit in the cache. */
  private static final int MOST_EDGES_IN_LANES = 120_000;

  final Arithmetic arithmetic;
  private final Supplier<MessagePassing> decoders;
  private final @Nullable Supplier<FrameBatchDecoder> lanes;

  /**
   * @param positions for each codeword, the position of each column
   * @param known the positions that are 0
   * @param blocks the structure to decode by, if any
   */
  public DecodingPlan(
      ParityCheckMatrix code,
      int[][] positions,
      int positionCount,
      int[] known,
      boolean layered,
      Optional<QuasiCyclicCode> blocks,
      Arithmetic arithmetic) {
    this.arithmetic = arithmetic;

    if (blocks.isPresent()) {
      var rows = new BlockRows(blocks.get(), positions);
      decoders = () -> new BlockRowDecoder(rows, positionCount, known, arithmetic);
      lanes = null;
      return;
    }
    var graph =
        new CheckGroups(
            Arrays.stream(positions)
                .flatMap(
                    position ->
                        IntStream.range(0, code.rowCount())
                            .mapToObj(
                                row ->
                                    Arrays.stream(code.row(row))
                                        .map(column -> position[column])
                                        .toArray()))
                .toList(),
            positionCount);
    if (arithmetic.ratios().isPresent()
        && positions.length == 1
        && code.edgeCount() <= MOST_EDGES_IN_LANES) {
      RatioKernels kernels = arithmetic.ratios().get();
      Supplier<FrameBatchDecoder> newBatch =
          () -> new FrameBatchDecoder(graph, known, layered, kernels);
      decoders = () -> newBatch.get().oneFrame();
      lanes = newBatch;
    } else {
      decoders = () -> new CheckGroupDecoder(graph, known, layered, arithmetic);
      lanes = null;
    }
  }

  /** Makes a plan once the positions are known. */
  @FunctionalInterface
  public interface Maker {
    DecodingPlan of(int[][] positions, int positionCount, int[] known);
  }

  public LlrDecoder newDecoder(int sentBits) {
    return new LlrDecoder(decoders.get(), arithmetic, sentBits);
  }

  public boolean batchesFrames() {
    return lanes != null;
  }

  public FrameBatchDecoder newBatch() {
    return Objects.requireNonNull(lanes).get();
  }
}
