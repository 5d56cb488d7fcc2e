package org.ldpcfit.workflow.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.code.Code;

class ShardMergerTest {
  private static final Experiment EXPERIMENT =
      Experiment.of(
          Code.nr(120, 240),
          Link.of(Channel.awgn(), Constellation.QPSK),
          Modem.DEFAULT.detecting(5));
  private static final List<Snr> SNRS = List.of(Snr.ofDb(1.5));

  @TempDir Path folder;

  private Path shard(int index, long seed) {
    Path file = folder.resolve(index + "-" + seed + ".json");
    EXPERIMENT.withSeed(seed).savedIn(file).asShard(index, 3, 50).run(SNRS);
    return file;
  }

  @Test
  void shardsInAnyOrderGiveTheWholeRun() {
    assertThat(ShardMerger.merge(List.of(shard(3, 1), shard(1, 1), shard(2, 1)), "merge").points())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("seconds", "receiverSeconds")
        .isEqualTo(EXPERIMENT.recording().spending(Budget.ofFrames(50)).run(SNRS).points());
  }

  @Test
  void missingAndForeignShardsAreRefused() {
    assertThatThrownBy(() -> ShardMerger.merge(List.of(shard(1, 1), shard(3, 1)), "merge"))
        .hasMessageContaining("missing");
    assertThatThrownBy(
            () -> ShardMerger.merge(List.of(shard(1, 1), shard(2, 2), shard(3, 1)), "merge"))
        .hasMessageContaining("seed");
  }
}
