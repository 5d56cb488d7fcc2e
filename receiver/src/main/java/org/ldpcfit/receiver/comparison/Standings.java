package org.ldpcfit.receiver.comparison;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.internal.search.Target;
import org.ldpcfit.receiver.internal.search.TheoryCheck;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.DropThresholds;
import org.ldpcfit.se.internal.text.Text;

/**
 * The SNR that each of several codes needs on one link.
 *
 * @param link with the first code's scheme
 * @param bound if the codes chose their schemes for a spectral efficiency
 * @param others the standings at further efficiencies
 */
public record Standings(
    Link link,
    Settings settings,
    List<Entry> entries,
    Optional<Bound> bound,
    List<Standings> others) {
  /** Throughputs or slots within this share of each other count as equal. */
  private static final double ALIKE = 0.002;

  /** A code that does so many times the work of another must say so beside its gain. */
  private static final double MORE_WORK = 1.1;

  public Standings {
    entries = List.copyOf(entries);
  }

  public Standings(Link link, Settings settings, List<Entry> entries) {
    this(link, settings, entries, Optional.empty(), List.of());
  }

  /**
   * What no code and no signal can pass at a spectral efficiency.
   *
   * @param outage under fading, the limit at the target frame error rate
   */
  public record Bound(Optional<Snr> limit, Optional<Snr> outage) {}

  /**
   * One code's result.
   *
   * @param length the bits that are sent
   */
  public record Entry(
      String name,
      int length,
      double rate,
      double edgesPerBit,
      Optional<Snr> limit,
      Optional<Snr> threshold,
      RequiredSnr needed,
      Choices choices,
      DropThresholds byDrop) {
    private Entry atTarget(int index) {
      return new Entry(
          name,
          length,
          rate,
          edgesPerBit,
          limit,
          threshold,
          needed.byTarget().get(index),
          choices,
          byDrop);
    }

    /** The message bits in a slot. */
    public double spectralEfficiency() {
      return rate * choices.scheme().bits();
    }

    public double edgesPerInformationBit() {
      return edgesPerBit / rate;
    }

    /** The decoder's edge updates for each message bit, near the SNR that it needs. */
    public OptionalDouble work() {
      return needed.sweeps().mean().stream()
          .map(sweeps -> sweeps * edgesPerInformationBit())
          .findAny();
    }

    /**
     * A sentence to follow its gain, if it works over a tenth more than the other; else nothing.
     */
    public String extraWorkOver(Entry other) {
      return needed.snr().isPresent() && other.needed.snr().isPresent()
          ? extraWork(work().orElse(Double.NaN), other.work().orElse(Double.NaN))
          : "";
    }

    /** Empty unless the link has drops. */
    public Optional<Snr> predicted() {
      return needed.target().isOfFrames() ? byDrop.snrAt(needed.target().rate()) : Optional.empty();
    }
  }

  public Entry first() {
    return entries.get(0);
  }

  public Entry last() {
    return entries.get(entries.size() - 1);
  }

  public Target target() {
    return last().needed.target();
  }

  /** The standings at each target, from the first. */
  public List<Standings> byTarget() {
    return IntStream.range(0, last().needed.byTarget().size())
        .mapToObj(
            target ->
                new Standings(
                    link,
                    settings,
                    entries.stream().map(entry -> entry.atTarget(target)).toList(),
                    bound,
                    List.of()))
        .toList();
  }

  /** The standings at each spectral efficiency, from the first. */
  public List<Standings> byEfficiency() {
    return Stream.concat(Stream.of(followedBy(List.of())), others.stream()).toList();
  }

  public Standings followedBy(List<Standings> further) {
    return new Standings(link, settings, entries, bound, further);
  }

  /** A code's name, with its streams and its modulation. */
  public String label(Entry entry) {
    return entry.name + " (" + entry.choices.scheme().descriptionOn(link.channel()) + ")";
  }

  /**
   * Whether the prediction by drop is worth showing. It is not if, at any target, it puts a code
   * ahead of one that the frames prove to be better.
   */
  public boolean trustsPrediction() {
    return byTarget().stream().noneMatch(Standings::isPredictedWrongly);
  }

  private boolean isPredictedWrongly() {
    ToDoubleFunction<Entry> predicted = entry -> entry.predicted().map(Snr::db).orElse(Double.NaN);
    return entries.stream()
        .anyMatch(
            better ->
                entries.stream()
                    .anyMatch(
                        worse ->
                            Gain.of(better.needed, worse.needed).lowDb() > 0
                                && predicted.applyAsDouble(worse)
                                    < predicted.applyAsDouble(better)));
  }

  /** The answer, in a sentence for each target and code. */
  public List<String> verdict() {
    String at = others.isEmpty() ? "" : Text.format("At %s bit/s/Hz, ", efficiencyInDigits());
    return Stream.concat(
            byTarget().stream()
                .flatMap(each -> each.entries.stream().map(entry -> at + each.verdict(entry))),
            conditions().stream())
        .toList();
  }

  private String verdict(Entry entry) {
    boolean ranked =
        !entry.equals(last())
            && !entry.needed.hasTooFewFrames()
            && !last().needed.hasTooFewFrames();
    return label(entry)
        + " "
        + entry.needed.inWords()
        + (ranked ? ", and " + Gain.of(entry.needed, last().needed).over(last().name) : "")
        + "."
        + (ranked ? entry.extraWorkOver(last()) : "");
  }

  /** What follows any verdict: the other efficiencies, the choices of scheme, and the receiver. */
  public List<String> conditions() {
    return Stream.of(
            overAllEfficiencies().stream(),
            entries.stream().filter(this::winsByItsScheme).map(this::adviceOnEfficiency),
            entries.stream()
                .filter(entry -> entries.size() > 1 && !entry.choices.held().isEmpty())
                .map(Standings::held),
            Stream.of("The receiver is " + settings.modem().description(link) + "."))
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  private Optional<String> overAllEfficiencies() {
    DoubleSummaryStatistics gains =
        byEfficiency().stream()
            .map(each -> Gain.of(each.first().needed, each.last().needed))
            .filter(gain -> Double.isFinite(gain.highDb() - gain.lowDb()))
            .flatMapToDouble(gain -> gain.db().stream())
            .summaryStatistics();
    return entries.size() < 2 || gains.getCount() < 2
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "Over %d efficiencies, the gain of %s over %s is %.2f dB in the mean, and from %.2f"
                    + " to %.2f dB.%s",
                gains.getCount(),
                first().name,
                last().name,
                gains.getAverage(),
                gains.getMin(),
                gains.getMax(),
                extraWork(meanWork(Standings::first), meanWork(Standings::last))));
  }

  private double meanWork(Function<Standings, Entry> code) {
    return byEfficiency().stream()
        .flatMapToDouble(each -> code.apply(each).work().stream())
        .average()
        .orElse(Double.NaN);
  }

  private static String extraWork(double own, double others) {
    String digits = own < 30 ? "%.1f" : "%.0f";
    return own > MORE_WORK * others
        ? Text.format(
            " Its decoder does more work: %s edge updates for each message bit, against %s.",
            Text.format(digits, own), Text.format(digits, others))
        : "";
  }

  private boolean winsByItsScheme(Entry entry) {
    return bound.isEmpty()
        && entry.choices.baseGraph().isPresent()
        && !entry.choices.scheme().equals(first().choices.scheme())
        && (Gain.of(first().needed, entry.needed).highDb() < 0
            || (first().needed.snr().isEmpty() && first().needed.db() > entry.needed.db()));
  }

  private String adviceOnEfficiency(Entry winner) {
    return Message.of(
            "%s wins by its choice of %s. To design a code with such a choice of its own, give %s"
                + " %s in place of the rate, the length, the streams and the modulation.",
            winner.name,
            winner.choices.scheme().descriptionOn(link.channel()),
            Parameter.SPECTRAL_EFFICIENCY.is(efficiencyInDigits()),
            Parameter.INFORMATION_BITS.is(Math.round(first().rate * first().length)))
        .forUsers();
  }

  private String efficiencyInDigits() {
    return BigDecimal.valueOf(first().spectralEfficiency())
        .round(new MathContext(4))
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String held(Entry entry) {
    return Text.format(
        "%s was held to the given %s, and may do better with a choice of its own.",
        entry.name, Message.joining(" and ", entry.choices.held()).text(Parameter::word));
  }

  /** What a reader must know of these numbers. */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>(settings.modem().caveatsOn(link));
    byEfficiency().forEach(each -> each.entries.forEach(entry -> each.addNotes(entry, notes)));
    return notes.stream().distinct().toList();
  }

  private void addNotes(Entry entry, List<Note> notes) {
    Entry last = last();
    double slotRatio = (double) entry.choices.scheme().bits() / last.choices.scheme().bits();
    notes.addAll(entry.choices.notes());
    TheoryCheck.of(entry.name, entry.needed.points(), link, entry.limit, entry::threshold)
        .ifPresent(notes::add);
    if (Math.abs(entry.rate / last.rate * slotRatio - 1) > ALIKE) {
      notes.add(Finding.RATES_DIFFER.of(entry.name, entry.rate, last.name, last.rate));
    }
    if (Math.abs(entry.length / slotRatio / last.length - 1) > ALIKE) {
      notes.add(Finding.LENGTHS_DIFFER.of(entry.name, entry.length, last.name, last.length));
    }
    if (entry.needed.byTarget().stream()
        .anyMatch(
            needed -> needed.snr().isPresent() && !needed.precise() && !needed.hasTooFewFrames())) {
      notes.add(Finding.WIDE_INTERVAL.of(entry.name));
    }
    if (entry.needed.points().stream().anyMatch(point -> point.diverged() > 0)) {
      notes.add(Finding.CODE_DIVERGED.of(entry.name));
    }
  }
}
