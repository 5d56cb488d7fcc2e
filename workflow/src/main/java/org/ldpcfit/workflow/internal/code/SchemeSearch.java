package org.ldpcfit.workflow.internal.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Scheme;

/**
 * Chooses how a code that can adapt sends one message in a fixed number of slots, at one total
 * power: on how many streams, and with which modulation. Thresholds pick the likeliest {@link
 * Scheme}, and keep the close ones for a simulation.
 *
 * @param link with the scheme that was given
 * @param rate of the code under that scheme
 * @param highestRate that the code can have
 * @param code gives the code for a scheme, if it has one
 */
record SchemeSearch(
    Link link,
    Modem modem,
    double rate,
    double highestRate,
    Function<Scheme, Optional<SentCode>> code) {
  private static final List<Constellation> MODULATIONS =
      List.of(Constellation.QPSK, Constellation.QAM16, Constellation.QAM64, Constellation.QAM256);

  /** A threshold can flatter one choice over another by about this much. */
  private static final double CLOSE_DB = 1.2;

  /** Thresholds pool all drops, and so miss what fewer layers gain in a weak one. */
  private static final double CLOSE_BY_DROP_DB = 2.5;

  private static final int MOST_CHOICES = 5;

  /**
   * Above this rate a code needs so much more than its threshold that a lower rate may do better.
   */
  private static final double TRUSTED_RATE = 0.88;

  /** The search tries about so many numbers of streams, and then as many around the best. */
  private static final int STREAM_COUNTS = 12;

  private static final int LONG_BUDGET = 300;
  private static final int FEW_LAYERS = 8;

  private record Ranked(SentCode code, double thresholdDb) {}

  /** Those that are worth a simulation, from the one of the lowest threshold. */
  List<SentCode> likeliest(boolean picksStreams, boolean picksModulation) {
    List<Ranked> field = new ArrayList<>(ranked(link.constellation(), picksStreams));
    if (picksModulation) {
      int bits = link.constellation().bitsPerSymbol();
      addWhileBetter(
          MODULATIONS.stream().filter(other -> other.bitsPerSymbol() > bits).toList(),
          picksStreams,
          field);
      addWhileBetter(
          MODULATIONS.stream()
              .filter(other -> other.bitsPerSymbol() < bits)
              .sorted(Comparator.comparingInt(other -> -other.size()))
              .toList(),
          picksStreams,
          field);
    }
    field.sort(Comparator.comparingDouble(Ranked::thresholdDb));
    double closeDb =
        field.get(0).thresholdDb
            + (link.channel().drops().isPresent() ? CLOSE_BY_DROP_DB : CLOSE_DB);
    return Stream.concat(
            Stream.of(field.get(0)),
            field.stream().skip(1).filter(other -> other.thresholdDb < closeDb))
        .limit(MOST_CHOICES)
        .map(Ranked::code)
        .toList();
  }

  /** Each step away from the best modulation only costs more. */
  private void addWhileBetter(
      List<Constellation> modulations, boolean picksStreams, List<Ranked> field) {
    for (Constellation other : modulations) {
      double lowestDb = field.stream().mapToDouble(Ranked::thresholdDb).min().orElseThrow();
      List<Ranked> more = ranked(other, picksStreams);
      field.addAll(more);
      if (more.stream().noneMatch(choice -> choice.thresholdDb <= lowestDb)) {
        return;
      }
    }
  }

  private List<Ranked> ranked(Constellation points, boolean picksStreams) {
    int most = picksStreams ? antennas() : link.streams();
    if (fewestStreams(points, highestRate) > most) {
      return List.of();
    }
    return (picksStreams ? streamCounts(points) : IntStream.of(most))
        .boxed().toList().parallelStream()
            .flatMap(streams -> code.apply(new Scheme(streams, points)).stream())
            .map(sent -> sent.inBetterRowOrder(modem))
            .map(sent -> new Ranked(sent, sent.neededDb(ranking())))
            .toList();
  }

  private IntStream streamCounts(Constellation points) {
    int best = bestStreams(points);
    int trusted = Math.min(antennas(), fewestStreams(points, TRUSTED_RATE));
    // Without a precoder thresholds are rougher, and each of a few layers is a large step.
    IntStream others =
        link.isPrecoded()
            ? IntStream.empty()
            : IntStream.rangeClosed(fewestStreams(points, highestRate), antennas())
                .filter(count -> count == link.streams() || antennas() <= FEW_LAYERS);
    return IntStream.concat(IntStream.of(best, Math.max(best, trusted)), others).distinct();
  }

  private int antennas() {
    return link.channel().transmitAntennas();
  }

  /** So that the code's rate is no higher than this. Every user has as many. */
  private int fewestStreams(Constellation points, double highest) {
    return link.users()
        * (int)
            Math.ceil(
                rate / highest * link.scheme().bits() / points.bitsPerSymbol() / link.users()
                    - 1e-9);
  }

  private int bestStreams(Constellation points) {
    int most = antennas() / link.users();
    int fewest = fewestStreams(points, highestRate) / link.users();
    int step = Math.max(1, (most - fewest) / STREAM_COUNTS);
    int near = lowest(points, IntStream.iterate(most, each -> each >= fewest, each -> each - step));
    int fine = Math.max(1, 2 * step / STREAM_COUNTS);
    return link.users()
        * lowest(
            points,
            IntStream.rangeClosed(-step / fine, step / fine)
                .map(i -> near - i * fine)
                .filter(each -> each >= fewest && each <= most));
  }

  /** Of these numbers of streams for each user, the first with the lowest threshold. */
  private int lowest(Constellation points, IntStream choices) {
    int[] all = choices.toArray();
    double[] needed =
        Arrays.stream(all)
            .parallel()
            .mapToDouble(
                each ->
                    code.apply(new Scheme(each * link.users(), points))
                        .map(sent -> sent.neededDb(ranking()))
                        .orElse(Double.POSITIVE_INFINITY))
            .toArray();
    return all[
        IntStream.range(0, all.length)
            .reduce((best, next) -> needed[next] < needed[best] ? next : best)
            .orElseThrow()];
  }

  /** Thresholds without a budget are slow to settle, and a long budget ranks the choices alike. */
  private Modem ranking() {
    return modem.iterationsOn(link).isPresent()
        ? modem
        : modem
            .with(modem.receiver() == Receiver.MAMP ? Receiver.OAMP : modem.receiver())
            .detecting(LONG_BUDGET)
            .sweeping(1);
  }
}
