package org.ldpcfit.se.internal.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.internal.detector.StreamSinrs;
import org.ldpcfit.se.internal.text.Text;

/** Where a link's rates, thresholds or simulations may not mean what a reader expects. */
public final class LinkCaveats {

  private static final int MOST_NAMED = 8;

  /** With fewer, a frame error rate is uncertain by more than a factor of two. */
  private static final double FEWEST_FAILING_DROPS = 10;

  private LinkCaveats() {}

  public static List<Note> of(Link link) {
    List<Note> caveats = new ArrayList<>(link.channel().caveats());
    link.channel().drops().ifPresent(drops -> caveats.addAll(ofDrops(drops)));
    if (link.fading() == Fading.BLOCK && link.hasWeakDraws()) {
      caveats.add(Finding.BLOCK_FADING.of());
    }
    if (!link.channel().hasAlikeStreams() && link.streamSinrs().isEmpty()) {
      caveats.add(Finding.EIGENVALUES_ALONE.of());
    }
    if (!link.isPrecoded()
        && link.users() > 1
        && (!link.channel().isPresent() || link.channel().matrices().isEmpty())) {
      caveats.add(Finding.USERS_TAKEN_AS_EQUAL.of());
    }
    deadStreams(link).ifPresent(caveats::add);

    if (link.channelError() > 0) {
      caveats.add(Finding.CHANNEL_ERROR_AS_NOISE.of());
    }
    return caveats;
  }

  public static Optional<Note> deadStreams(Link link) {
    return link.streamSinrs()
        .map(StreamSinrs::deadStreams)
        .filter(dead -> !dead.isEmpty())
        .map(dead -> deadStreams(dead, link));
  }

  private static Note deadStreams(List<Integer> dead, Link link) {
    int[] antennas = Matrices.spaced(link.streams(), link.channel().transmitAntennas());
    String named =
        dead.stream()
            .limit(MOST_NAMED)
            .map(
                stream ->
                    stream
                        + (link.streamShare() < 1
                            ? " (antenna " + (antennas[stream - 1] + 1) + ")"
                            : ""))
            .collect(
                Collectors.joining(
                    ", ",
                    "",
                    dead.size() > MOST_NAMED
                        ? " and " + (dead.size() - MOST_NAMED) + " more"
                        : ""));
    return Finding.DEAD_STREAMS.of(
        dead.size() == 1
            ? "Stream " + named + " is dead: its column is zero"
            : "Streams " + named + " are dead: their columns are zero");
  }

  private static List<Note> ofDrops(Drops drops) {
    Note pooled = Finding.DROPS_POOLED.of();
    return drops.count().isEmpty()
        ? List.of(pooled)
        : List.of(
            pooled,
            Finding.FEW_DROPS.of(
                drops.samples(),
                Text.roughly(Math.min(1, FEWEST_FAILING_DROPS / drops.samples()))));
  }
}
