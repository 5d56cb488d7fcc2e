package org.ldpcfit.workflow.internal.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Scheme;

/**
 * Finds the {@link Scheme}s that may need the least SNR for one payload, at one total power. It
 * knows a code only by its threshold under each scheme, and asks for each once.
 */
public final class SchemeSearch {
  /** A threshold can flatter one choice over another by about this much. */
  private static final double CLOSE_DB = 1.2;

  /**
   * Thresholds miss what fewer layers gain in a weak drop, since they pool all drops. Behind a
   * precoder they also take a few streams for many.
   */
  private static final double CLOSE_IF_ROUGH_DB = 2.5;

  private static final int MOST_CHOICES = 5;

  /**
   * Above this rate a code needs so much more than its threshold that a lower rate may do better.
   */
  private static final double TRUSTED_RATE = 0.88;

  private static final int FEW_LAYERS = 8;

  private final Schemes schemes;
  private final Link link;
  private final Payload payload;
  private final int steps;
  private final ToDoubleFunction<Scheme> threshold;
  private final Map<Scheme, Double> known = new ConcurrentHashMap<>();

  /**
   * @param steps it tries about so many numbers of streams, and then as many around the best
   * @param threshold in dB; infinite if the code never decodes
   */
  public SchemeSearch(
      Schemes schemes, Payload payload, int steps, ToDoubleFunction<Scheme> threshold) {
    this.schemes = schemes;
    this.link = schemes.link();
    this.payload = payload;
    this.steps = steps;
    this.threshold = threshold;
  }

  /** Those of the given modulation, and of others for as long as each step away from it gains. */
  public List<Scheme> candidates() {
    List<Constellation> modulations = schemes.modulations();
    int given = modulations.indexOf(link.constellation());
    List<Scheme> field = new ArrayList<>(candidates(link.constellation()));
    for (int step : new int[] {1, -1}) {
      for (int at = given + step; at >= 0 && at < modulations.size(); at += step) {
        double lowestDb = lowestDb(field);
        List<Scheme> more = candidates(modulations.get(at));
        field.addAll(more);
        if (!more.isEmpty() && lowestDb(more) > lowestDb + (hasFewLayers() ? marginDb() : 0)) {
          break;
        }
      }
    }
    return field;
  }

  /** Of these, the ones that only a simulation can tell apart, from the lowest threshold. */
  public <T> List<T> close(List<T> field, ToDoubleFunction<T> thresholdDb) {
    List<T> ranked = field.stream().sorted(Comparator.comparingDouble(thresholdDb)).toList();
    double closeDb = thresholdDb.applyAsDouble(ranked.get(0)) + marginDb();
    return ranked.stream()
        .filter(other -> thresholdDb.applyAsDouble(other) <= closeDb)
        .limit(MOST_CHOICES)
        .toList();
  }

  private double marginDb() {
    return link.channel().drops().isPresent() || (link.isPrecoded() && hasFewLayers())
        ? CLOSE_IF_ROUGH_DB
        : CLOSE_DB;
  }

  /** Then each layer is a large step, and a denser modulation may only pay once it saves one. */
  private boolean hasFewLayers() {
    return link.allowsOtherStreams() && link.channel().transmitAntennas() <= FEW_LAYERS;
  }

  public double neededDb(Scheme scheme) {
    // computeIfAbsent would block other schemes for the seconds that a threshold can take.
    Double db = known.get(scheme);
    if (db == null) {
      db = threshold.applyAsDouble(scheme);
      known.put(scheme, db);
    }
    return db;
  }

  /** Infinite if none of them decodes. */
  public double lowestDb(List<Scheme> field) {
    return field.parallelStream()
        .mapToDouble(this::neededDb)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<Scheme> candidates(Constellation points) {
    List<Scheme> fitting =
        Arrays.stream(schemes.streams(payload, points))
            .mapToObj(streams -> new Scheme(streams, points))
            .toList();
    if (fitting.size() < 2) {
      return fitting;
    }
    Scheme best = best(fitting);
    Scheme trusted =
        fitting.stream()
            .filter(
                scheme ->
                    scheme.streams() >= best.streams()
                        && payload.informationBits()
                            <= TRUSTED_RATE * payload.slots() * scheme.bits() + 1e-6)
            .findFirst()
            .orElse(fitting.get(fitting.size() - 1));
    // Without a precoder thresholds are rougher, so the given streams are tried too.
    Stream<Scheme> others =
        fitting.stream()
            .filter(
                scheme ->
                    hasFewLayers() || (!link.isPrecoded() && scheme.streams() == link.streams()));
    return Stream.concat(Stream.of(best, trusted), others).distinct().toList();
  }

  private Scheme best(List<Scheme> fitting) {
    int last = fitting.size() - 1;
    int step = Math.max(1, last / steps);
    int fine = Math.max(1, 2 * step / steps);
    int near =
        fitting.indexOf(
            lowest(
                IntStream.iterate(last, at -> at >= 0, at -> at - step)
                    .mapToObj(fitting::get)
                    .toList()));
    return lowest(
        IntStream.rangeClosed(-step / fine, step / fine)
            .map(i -> near - i * fine)
            .filter(at -> at >= 0 && at <= last)
            .mapToObj(fitting::get)
            .toList());
  }

  /** The first of these with the lowest threshold. */
  private Scheme lowest(List<Scheme> field) {
    double lowestDb = lowestDb(field);
    return field.stream().filter(scheme -> neededDb(scheme) == lowestDb).findFirst().orElseThrow();
  }
}
