package org.ldpcfit.se;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ldpcfit.se.internal.text.Text;

/** Where a link's rates, thresholds or simulations may not mean what a reader expects. */
final class LinkCaveats {

  private static final int MOST_NAMED = 8;

  /** With fewer, a frame error rate is uncertain by more than a factor of two. */
  private static final double FEWEST_FAILING_DROPS = 10;

  private LinkCaveats() {}

  static List<String> of(Link link) {
    List<String> caveats = new ArrayList<>();
    link.channel().drops().ifPresent(drops -> caveats.addAll(ofDrops(drops)));
    if (link.fading() == Fading.BLOCK && link.hasWeakDraws()) {
      caveats.add(
          "Each codeword meets one draw, and fails when that is weak. The limit and the threshold"
              + " describe the mean channel; the outage does not.");
    }
    if (!link.isPrecoded() && link.streamSinrs().isEmpty()) {
      caveats.add(
          "The matrices are not at hand, so limits and thresholds rest on their eigenvalues alone."
              + " Without a precoder those can promise several decibels too much.");
    }
    if (!link.isPrecoded() && link.users() > 1 && !link.channel().isPresent()) {
      caveats.add(
          "The matrices are not at hand, so limits and thresholds take the users as equally"
              + " strong.");
    }
    deadStreams(link).ifPresent(caveats::add);

    if (link.channelError() > 0) {
      caveats.add(
          "Limits and thresholds treat the channel error as extra noise, which is an approximation;"
              + " simulations do not.");
    }
    return caveats;
  }

  static Optional<String> deadStreams(Link link) {
    return link.streamSinrs()
        .map(StreamSinrs::deadStreams)
        .filter(dead -> !dead.isEmpty())
        .map(LinkCaveats::deadStreams);
  }

  private static String deadStreams(List<Integer> dead) {
    String named =
        dead.stream()
            .limit(MOST_NAMED)
            .map(String::valueOf)
            .collect(
                Collectors.joining(
                    ", ",
                    "",
                    dead.size() > MOST_NAMED
                        ? " and " + (dead.size() - MOST_NAMED) + " more"
                        : ""));
    return (dead.size() == 1
                ? "Stream %s is dead: its column is zero"
                : "Streams %s are dead: their columns are zero")
            .formatted(named)
        + " in every matrix, counted from 1. Without a precoder, whatever is sent there is lost.";
  }

  private static List<String> ofDrops(Drops drops) {
    String pooled =
        "Each codeword meets one drop, and fails when that is weak. The limit and the threshold"
            + " pool all drops; the outage and the prediction by drop do not.";
    return drops.count().isEmpty()
        ? List.of(pooled)
        : List.of(
            pooled,
            Text.format(
                "The file has %d drops, which support a frame error rate down to about %s."
                    + " Intervals rest on them, however many frames are sent.",
                drops.samples(),
                Text.chance(
                    Double.parseDouble(
                        Text.format(
                            "%.0e", Math.min(1, FEWEST_FAILING_DROPS / drops.samples()))))));
  }
}
