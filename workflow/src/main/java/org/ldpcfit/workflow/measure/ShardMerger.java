package org.ldpcfit.workflow.measure;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.internal.store.Shard;

/** Checks that shard files tile one experiment, and adds them up. */
final class ShardMerger {
  private static final int MOST_NAMED = 20;

  private ShardMerger() {}

  private record Part(Path file, Curve curve, Shard shard) {
    static Part read(Path file) {
      Curve curve = Curve.read(file);
      return new Part(
          file,
          curve,
          Optional.ofNullable(curve.heading.shard())
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "%s is not a shard; only results of %s can be merged",
                          file, Parameter.SHARD)));
    }

    List<Snr> snrs() {
      return curve.points().stream().map(ErrorCount::snr).toList();
    }
  }

  static Curve merge(List<Path> files, String command) {
    Require.that(!files.isEmpty(), "there are no shards to merge");
    SortedMap<Integer, Part> parts = new TreeMap<>();
    Part first = Part.read(files.get(0));
    for (Path file : files) {
      Part part = Part.read(file);
      part.curve
          .firstDifference(first.curve)
          .ifPresent(
              key -> {
                throw new BadInputException(
                    "%s and %s are different experiments: they differ in %s",
                    first.file, file, key);
              });
      Require.that(
          part.shard.count() == first.shard.count()
              && part.shard.totalFrames() == first.shard.totalFrames(),
          "%s and %s split the frames differently, so they may overlap",
          first.file,
          file);
      Part twin = parts.put(part.shard.index(), part);
      if (twin != null) {
        throw new BadInputException(
            "%s and %s overlap: both are shard %d/%d",
            twin.file, file, part.shard.index(), part.shard.count());
      }
      Require.that(
          part.curve.points().stream().allMatch(point -> part.shard.budget().isSpentBy(point)),
          "%s is unfinished; run shard %d/%d again to complete it",
          file,
          part.shard.index(),
          part.shard.count());
      Require.that(
          part.snrs().equals(first.snrs()),
          "%s and %s have different SNR points",
          first.file,
          file);
    }
    List<String> missing =
        IntStream.rangeClosed(1, first.shard.count())
            .filter(index -> !parts.containsKey(index))
            .mapToObj(index -> index + "/" + first.shard.count())
            .toList();
    Require.that(
        missing.isEmpty(),
        "%d of the shards %s missing: %s%s",
        missing.size(),
        missing.size() == 1 ? "is" : "are",
        missing.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")),
        missing.size() > MOST_NAMED ? ", ..." : "");
    return new Curve(
        first.curve.heading.merged(command),
        first.file,
        first.snrs().stream()
            .map(
                snr ->
                    parts.values().stream()
                        .map(part -> part.curve.at(snr).orElseThrow())
                        .reduce(ErrorCount::plus)
                        .orElseThrow())
            .toList());
  }
}
