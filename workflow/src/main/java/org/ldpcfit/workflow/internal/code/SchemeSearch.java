package org.ldpcfit.workflow.internal.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.workflow.code.Code;

/**
 * Chooses how a code that can adapt sends one message in a fixed number of slots, at one total
 * power: on how many streams, and with which modulation. Thresholds pick the likeliest {@link
 * Scheme}, and keep the close ones for a simulation.
 *
 * @param link with the scheme that was given
 * @param held which of {@code STREAMS} and {@code MODULATION} must stay as they were given
 * @param code gives the code for a scheme that fits its sizes, if it has one
 */
record SchemeSearch(
    Link link,
    Modem modem,
    Set<Parameter> held,
    Payload payload,
    Code.Sizes sizes,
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

  private Stream<Parameter> offered() {
    return link.allowsOtherStreams()
        ? Stream.of(Parameter.STREAMS, Parameter.MODULATION)
        : Stream.of(Parameter.MODULATION);
  }

  /** What is left to choose. */
  List<Parameter> choices() {
    return offered().filter(choice -> !held.contains(choice)).toList();
  }

  /** What the link would let it choose, and its user does not. */
  List<Parameter> denied() {
    return offered().filter(held::contains).toList();
  }

  String choicesInWords() {
    return choices().size() > 1
        ? "choice of streams and modulation"
        : picksStreams() ? "number of streams" : "modulation";
  }

  private boolean picksStreams() {
    return choices().contains(Parameter.STREAMS);
  }

  /** Those that are worth a simulation, from the one of the lowest threshold. */
  List<SentCode> likeliest() {
    List<Ranked> field = new ArrayList<>(ranked(link.constellation()));
    if (choices().contains(Parameter.MODULATION)) {
      int bits = link.constellation().bitsPerSymbol();
      addWhileBetter(
          MODULATIONS.stream().filter(other -> other.bitsPerSymbol() > bits).toList(), field);
      addWhileBetter(
          MODULATIONS.stream()
              .filter(other -> other.bitsPerSymbol() < bits)
              .sorted(Comparator.comparingInt(other -> -other.size()))
              .toList(),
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
  private void addWhileBetter(List<Constellation> modulations, List<Ranked> field) {
    for (Constellation other : modulations) {
      double lowestDb = field.stream().mapToDouble(Ranked::thresholdDb).min().orElseThrow();
      List<Ranked> more = ranked(other);
      field.addAll(more);
      if (more.stream().noneMatch(choice -> choice.thresholdDb <= lowestDb)) {
        return;
      }
    }
  }

  private List<Ranked> ranked(Constellation points) {
    int[] fitting = streamsThatFit(points);
    return (fitting.length > 1 ? likelyStreams(points, fitting) : Arrays.stream(fitting))
        .boxed().toList().parallelStream()
            .flatMap(streams -> code.apply(new Scheme(streams, points)).stream())
            .map(sent -> sent.inBetterRowOrder(modem))
            .map(sent -> new Ranked(sent, sent.neededDb(ranking())))
            .toList();
  }

  /** From the fewest. Every user has as many. */
  private int[] streamsThatFit(Constellation points) {
    IntStream allowed =
        picksStreams()
            ? IntStream.rangeClosed(1, antennas() / link.users()).map(each -> each * link.users())
            : IntStream.of(link.streams());
    return allowed
        .filter(
            streams ->
                bits(streams, points) >= sizes.shortest() - 1e-6
                    && payload.lengthUnder(new Scheme(streams, points)) <= sizes.longest())
        .toArray();
  }

  private double bits(int streams, Constellation points) {
    return payload.slots() * streams * points.bitsPerSymbol();
  }

  private IntStream likelyStreams(Constellation points, int[] fitting) {
    int best = bestStreams(points, fitting);
    int trusted =
        Arrays.stream(fitting)
            .filter(
                streams -> payload.informationBits() <= TRUSTED_RATE * bits(streams, points) + 1e-6)
            .findFirst()
            .orElse(fitting[fitting.length - 1]);
    // Without a precoder thresholds are rougher, and each of a few layers is a large step.
    IntStream others =
        Arrays.stream(fitting)
            .filter(
                count ->
                    !link.isPrecoded() && (count == link.streams() || antennas() <= FEW_LAYERS));
    return IntStream.concat(IntStream.of(best, Math.max(best, trusted)), others).distinct();
  }

  private int antennas() {
    return link.channel().transmitAntennas();
  }

  private int bestStreams(Constellation points, int[] fitting) {
    int last = fitting.length - 1;
    int step = Math.max(1, last / STREAM_COUNTS);
    int fine = Math.max(1, 2 * step / STREAM_COUNTS);
    IntToDoubleFunction neededDb =
        at ->
            code.apply(new Scheme(fitting[at], points))
                .map(sent -> sent.neededDb(ranking()))
                .orElse(Double.POSITIVE_INFINITY);
    int near = lowest(IntStream.iterate(last, at -> at >= 0, at -> at - step), neededDb);
    return fitting[
        lowest(
            IntStream.rangeClosed(-step / fine, step / fine)
                .map(i -> near - i * fine)
                .filter(at -> at >= 0 && at <= last),
            neededDb)];
  }

  /** The first of these with the lowest threshold. */
  private static int lowest(IntStream choices, IntToDoubleFunction neededDb) {
    int[] all = choices.toArray();
    double[] needed = Arrays.stream(all).parallel().mapToDouble(neededDb).toArray();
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
