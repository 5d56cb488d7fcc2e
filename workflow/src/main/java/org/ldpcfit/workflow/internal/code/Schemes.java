package org.ldpcfit.workflow.internal.code;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.workflow.code.Code;

/**
 * The schemes that a link offers to a code of these sizes.
 *
 * @param link with the scheme that was given
 * @param held which of {@code STREAMS} and {@code MODULATION} must stay as they were given
 */
public record Schemes(Link link, Set<Parameter> held, Code.Sizes sizes) {
  private static final List<Constellation> MODULATIONS =
      List.of(Constellation.QPSK, Constellation.QAM16, Constellation.QAM64, Constellation.QAM256);

  /**
   * A refusal looks for an efficiency that is up to this factor from the one that was asked for.
   */
  private static final double FURTHEST = 10_000;

  private static final double NEGLIGIBLE_MISS = 0.005;

  private Stream<Parameter> offered() {
    return link.allowsOtherStreams()
        ? Stream.of(Parameter.STREAMS, Parameter.MODULATION)
        : Stream.of(Parameter.MODULATION);
  }

  /** What is left to choose. */
  List<Parameter> choices() {
    return offered().filter(choice -> !held.contains(choice)).toList();
  }

  /** What the link would let a code choose, and its user does not. */
  List<Parameter> denied() {
    return offered().filter(held::contains).toList();
  }

  String choicesInWords() {
    return choices().size() > 1
        ? "choice of streams and modulation"
        : choices().contains(Parameter.STREAMS) ? "number of streams" : "modulation";
  }

  /** From the smallest. The given one replaces the QAM of its size. */
  List<Constellation> modulations() {
    Constellation given = link.constellation();
    return Stream.concat(
            Stream.of(given),
            MODULATIONS.stream()
                .filter(
                    other ->
                        !held.contains(Parameter.MODULATION)
                            && other.bitsPerSymbol() != given.bitsPerSymbol()))
        .sorted(Comparator.comparingInt(Constellation::size))
        .toList();
  }

  /**
   * The numbers of streams on which the payload's slots hold one of the code's lengths, from the
   * fewest. If there is none, the one on which its longest length misses those slots least serves,
   * unless that is by over half a slot and more than negligible.
   */
  int[] streams(Payload payload, Constellation points) {
    IntToDoubleFunction length = streams -> payload.slots() * streams * points.bitsPerSymbol();
    int[] exact =
        allowedStreams()
            .filter(
                streams ->
                    length.applyAsDouble(streams) >= sizes.shortest() - 1e-6
                        && length.applyAsDouble(streams) <= sizes.longest() + 1e-6)
            .toArray();
    ToDoubleFunction<Integer> missInSlots =
        streams ->
            link.users()
                * payload.slots()
                * Math.abs(sizes.longest() / length.applyAsDouble(streams) - 1);
    return exact.length > 0
        ? exact
        : allowedStreams().boxed().min(Comparator.comparingDouble(missInSlots)).stream()
            .filter(
                streams ->
                    missInSlots.applyAsDouble(streams)
                        <= Math.max(0.5 + 1e-9, NEGLIGIBLE_MISS * link.users() * payload.slots()))
            .mapToInt(streams -> streams)
            .toArray();
  }

  /** Every user has as many. */
  private IntStream allowedStreams() {
    return choices().contains(Parameter.STREAMS)
        ? IntStream.rangeClosed(1, link.channel().transmitAntennas() / link.users())
            .map(each -> each * link.users())
        : IntStream.of(link.streams());
  }

  public boolean fits(Payload payload, Scheme scheme) {
    return modulations().contains(scheme.constellation())
        && Arrays.stream(streams(payload, scheme.constellation()))
            .anyMatch(count -> count == scheme.streams());
  }

  public boolean anyFits(Payload payload) {
    return modulations().stream().anyMatch(points -> streams(payload, points).length > 0);
  }

  /** The code's own message at this efficiency. */
  public Payload at(double efficiency) {
    return Payload.at(efficiency, sizes.informationBits(), link);
  }

  /**
   * The payload nearest to this that fits a scheme. If that never decodes, about the highest that
   * does.
   */
  public Optional<Payload> nearest(Payload asked, Predicate<Payload> decodes) {
    return Stream.of(
            firstThatFits(asked.efficiency(), 0.999), firstThatFits(asked.efficiency(), 1.001))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(other -> Math.abs(Math.log(other.slots() / asked.slots()))))
        .flatMap(fitting -> highestThatDecodes(fitting, decodes));
  }

  /** For a payload that the code cannot carry. */
  public InfeasibleException refusal(String code, Payload asked, Optional<Payload> nearest) {
    return new InfeasibleException(
        "no scheme%s carries %.4g bit/s/Hz, which is %d bits%s in %.0f slots, with %s on this link"
            + " and receiver%s",
        denied().isEmpty()
            ? ""
            : " with the given " + Message.joining(" and ", denied()).text(Parameter::word),
        asked.efficiency(),
        asked.informationBits(),
        link.users() > 1 ? " of each user" : "",
        asked.slots() * link.users(),
        code,
        nearest
            .map(
                other ->
                    Message.of(
                        "; the %s that one does is %s",
                        other.slots() > asked.slots() && sizes.shortest() < sizes.longest()
                            ? "highest"
                            : "nearest",
                        Parameter.SPECTRAL_EFFICIENCY.is(other.efficiencyToType(link))))
            .orElse(Message.of("")));
  }

  private Optional<Payload> firstThatFits(double efficiency, double factor) {
    return DoubleStream.iterate(
            1, share -> share < FURTHEST && share > 1 / FURTHEST, share -> share * factor)
        .mapToObj(share -> at(efficiency * share))
        .distinct()
        .filter(this::anyFits)
        .findFirst();
  }

  /** It halves the efficiency until that decodes, and then bisects. */
  private Optional<Payload> highestThatDecodes(Payload fitting, Predicate<Payload> decodes) {
    double failing = fitting.efficiency();
    Optional<Payload> carried = Optional.of(fitting);
    for (;
        carried.isPresent() && !decodes.test(carried.get());
        carried =
            firstThatFits(failing / 2, 0.999)
                .filter(lower -> lower.efficiency() > fitting.efficiency() / 300)) {
      failing = carried.get().efficiency();
    }
    while (carried.isPresent() && failing > 1.05 * carried.get().efficiency()) {
      double middle = Math.sqrt(failing * carried.get().efficiency());
      Payload trial = at(middle);
      if (trial.slots() < carried.get().slots() && decodes.test(trial)) {
        carried = Optional.of(trial);
      } else {
        failing = middle;
      }
    }
    return carried;
  }
}
