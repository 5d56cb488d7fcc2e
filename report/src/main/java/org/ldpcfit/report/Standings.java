package org.ldpcfit.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.DropThresholds;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Signal;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/**
 * The SNR that each of several codes needs on one link.
 *
 * @param origin the command and the version that measured it
 */
public record Standings(Link link, Settings settings, List<Entry> entries, String origin) {
  /** What {@link #writeTo} writes. */
  public static final List<String> FILES =
      List.of("comparison.csv", "comparison.png", "comparison.html");

  private static final int FEWEST_FAILURES = 5;

  public Standings {
    entries =
        ranksWronglyAtAnyTarget(entries)
            ? entries.stream().map(Entry::withoutPrediction).toList()
            : List.copyOf(entries);
    Require.that(!entries.isEmpty(), "there are no codes to compare");
  }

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
    /** On a link without drops. */
    public Entry(
        String name,
        int length,
        double rate,
        double edgesPerBit,
        Optional<Snr> limit,
        Optional<Snr> threshold,
        RequiredSnr needed,
        Choices choices) {
      this(name, length, rate, edgesPerBit, limit, threshold, needed, choices, DropThresholds.NONE);
    }

    /**
     * For one code block on one stream.
     *
     * @deprecated give its {@link Choices} too
     */
    @Deprecated
    public Entry(
        String name,
        int length,
        double rate,
        double edgesPerBit,
        Optional<Snr> limit,
        Optional<Snr> threshold,
        RequiredSnr needed) {
      this(
          name,
          length,
          rate,
          edgesPerBit,
          limit,
          threshold,
          needed,
          new Choices(1, 1, OptionalInt.empty(), List.of()));
    }

    /** With this after the notes of its choices. */
    public Entry noting(String note) {
      return new Entry(
          name,
          length,
          rate,
          edgesPerBit,
          limit,
          threshold,
          needed,
          choices.noting(List.of(note)),
          byDrop);
    }

    private Entry withoutPrediction() {
      return new Entry(name, length, rate, edgesPerBit, limit, threshold, needed, choices);
    }

    private Entry atTarget(int index) {
      return new Entry(
          name,
          length,
          rate,
          edgesPerBit,
          limit,
          threshold,
          needed.byFer().get(index),
          choices,
          byDrop);
    }

    double edgesPerInformationBit() {
      return edgesPerBit / rate;
    }
  }

  /**
   * How a code is sent.
   *
   * @param baseGraph 1 or 2, if it is 5G NR
   * @param notes what was chosen for it, in sentences
   * @param blocks its sizes, if it is quasi-cyclic
   * @param modulation empty if all codes of the comparison have that of the link
   * @param held what it could have chosen, and was not allowed to
   */
  public record Choices(
      int streams,
      int codeBlocks,
      OptionalInt baseGraph,
      List<String> notes,
      Optional<Blocks> blocks,
      Optional<Constellation> modulation,
      List<String> held) {
    /** For a code that is not quasi-cyclic. */
    public Choices(int streams, int codeBlocks, OptionalInt baseGraph, List<String> notes) {
      this(streams, codeBlocks, baseGraph, notes, Optional.empty(), Optional.empty(), List.of());
    }

    /** With these after its notes. */
    private Choices noting(List<String> more) {
      return new Choices(
          streams,
          codeBlocks,
          baseGraph,
          Stream.concat(notes.stream(), more.stream()).toList(),
          blocks,
          modulation,
          held);
    }

    /** As keys of {@code --json}. */
    public Map<String, @Nullable Object> keys() {
      Map<String, @Nullable Object> keys = new LinkedHashMap<>();
      keys.put("streams", streams);
      modulation.ifPresent(points -> keys.put("modulation", points.name()));
      keys.put("codeBlocks", codeBlocks);
      keys.put("baseGraph", baseGraph.isPresent() ? baseGraph.getAsInt() : null);
      keys.put("k", blocks.map(Blocks::informationBits).orElse(null));
      keys.put("n", blocks.map(Blocks::columns).orElse(null));
      keys.put("lifting", blocks.map(Blocks::lifting).orElse(null));
      return keys;
    }
  }

  /** The message bits of a quasi-cyclic code, the columns of its matrix, and its Z. */
  public record Blocks(int informationBits, int columns, int lifting) {}

  /** Each code, with its gain over the last. */
  public Table<Entry> table() {
    return StandingsTable.of(
        entries,
        "gain dB",
        entry ->
            entry.equals(last())
                ? new Gain(OptionalDouble.of(0), 0, 0)
                : Gain.of(entry.needed, last().needed));
  }

  /** Each code but the first, with the first one's gain over it. */
  public Table<Entry> baselines() {
    return StandingsTable.of(
        entries.subList(1, entries.size()),
        StandingsTable.OUR_GAIN,
        entry -> Gain.of(entries.get(0).needed, entry.needed));
  }

  private static boolean ranksWronglyAtAnyTarget(List<Entry> entries) {
    return !entries.isEmpty()
        && IntStream.range(0, entries.get(0).needed.byFer().size())
            .anyMatch(
                target ->
                    ranksWronglyByDrop(
                        entries.stream().map(entry -> entry.atTarget(target)).toList()));
  }

  /** Whether the prediction by drop puts a code ahead of one that the frames prove to be better. */
  private static boolean ranksWronglyByDrop(List<Entry> entries) {
    ToDoubleFunction<Entry> predicted =
        entry -> entry.byDrop.snrAt(entry.needed.fer()).map(Snr::db).orElse(Double.NaN);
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

  /** What a link sends, such as "2 streams of 16qam". */
  public static String scheme(Link link) {
    return scheme(link, link.streams(), link.signal());
  }

  private static String scheme(Link link, int streams, Signal signal) {
    return (link.channel().transmitAntennas() == 1
            ? ""
            : streams + (streams == 1 ? " stream of " : " streams of "))
        + signal.name();
  }

  /** A code's name, with its streams and its modulation. */
  String label(Entry entry) {
    return entry.name
        + " ("
        + scheme(link, entry.choices.streams, entry.choices.modulation.orElse(link.constellation()))
        + ")";
  }

  /** A sentence for each code that was denied a choice which the others might have lost by. */
  List<String> restrictions() {
    return entries.stream()
        .filter(entry -> entries.size() > 1 && !entry.choices.held.isEmpty())
        .map(
            entry ->
                Text.format(
                    "%s was held to the given %s, and may do better with a choice of its own.",
                    entry.name, String.join(" and ", entry.choices.held)))
        .distinct()
        .toList();
  }

  /** The answer, in a sentence for each target and code. */
  public List<String> verdict() {
    return Stream.concat(
            byFer().stream().flatMap(each -> each.entries.stream().map(each::verdict)),
            restrictions().stream())
        .toList();
  }

  private String verdict(Entry entry) {
    boolean ranked =
        !entry.equals(last())
            && !entry.needed.hasTooFewFrames()
            && !last().needed.hasTooFewFrames();
    return label(entry)
        + " "
        + needs(entry.needed)
        + (ranked ? ", and " + Gain.of(entry.needed, last().needed).over(last().name) : "")
        + ".";
  }

  /** The standings at each target frame error rate, from the first. */
  public List<Standings> byFer() {
    return IntStream.range(0, last().needed.byFer().size())
        .mapToObj(
            target ->
                new Standings(
                    link,
                    settings,
                    entries.stream().map(entry -> entry.atTarget(target)).toList(),
                    origin))
        .toList();
  }

  public double fer() {
    return last().needed.fer();
  }

  /** As the end of a sentence that begins with the code. */
  static String needs(RequiredSnr needed) {
    String target = "a frame error rate of " + Text.chance(needed.fer());
    if (needed.snr().isEmpty()) {
      return needed.db() > 0
              && needed.points().get(needed.points().size() - 1).fer() >= needed.fer()
          ? Text.format(
              "did not reach %s at any SNR up to %.2f dB",
              target, needed.points().get(needed.points().size() - 1).snr().db())
          : Text.format(
              "was under %s at every SNR from %.2f dB", target, needed.points().get(0).snr().db());
    }
    if (needed.hasTooFewFrames()) {
      return Text.format(
          "needs more frames to be measured at %s: that takes %d at one SNR, and %d were sent in"
              + " all",
          target, needed.fewestFrames(), needed.frames());
    }
    if (needed.low().isPresent() && needed.high().isPresent()) {
      return Text.format(
          "needs %.2f dB for %s (95%% interval %.2f to %.2f)",
          needed.db(), target, needed.lowDb(), needed.highDb());
    }
    return Text.format(
        "needs perhaps %.2f dB for %s, but the frames are too few to bound that%s",
        needed.db(),
        target,
        needed.low().isPresent()
            ? Text.format(": they show only that it needs more than %.2f dB", needed.lowDb())
            : needed.high().isPresent()
                ? Text.format(": they show only that %.2f dB is enough", needed.highDb())
                : "");
  }

  /** What a reader must know of these numbers, in sentences. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(link.caveats());
    notes.addAll(settings.caveatsOn(link));
    entries.forEach(entry -> notes.addAll(StandingsNotes.of(entry, last(), link)));
    return notes;
  }

  public Chart chart() {
    return ErrorChart.of(
        link.description(),
        entries.stream()
            .map(
                entry ->
                    new ErrorChart.Curve(
                        label(entry),
                        drawn(entry.needed),
                        entry.limit.filter(any -> sendsAsTheLinkDoes(entry)),
                        entry.threshold,
                        entry.byDrop,
                        link.channel().snrScale()))
            .toList());
  }

  /** Only its frame error rates. */
  public Chart ferChart() {
    return chart().lastPanel();
  }

  /** The limit of other streams, or of another modulation, is not the channel's. */
  private boolean sendsAsTheLinkDoes(Entry entry) {
    return entry
        .choices
        .modulation
        .map(points -> points.equals(link.signal()) && entry.choices.streams == link.streams())
        .orElse(true);
  }

  /**
   * Its curve. Without one, all but the few frames that only bracketed the answer, which would bend
   * the line.
   */
  static List<ErrorCount> drawn(RequiredSnr needed) {
    if (!needed.curve().isEmpty()) {
      return needed.points().stream()
          .filter(point -> needed.curve().contains(point.snr()))
          .toList();
    }
    return needed.points().stream()
        .filter(
            point ->
                needed.snr().isEmpty()
                    || needed.byFer().stream().anyMatch(each -> point.snr().db() == each.lowDb())
                    || point.frameErrors() >= FEWEST_FAILURES
                    || (20 * point.frames() >= needed.frames()
                        && (point.frameErrors() > 0 || point.snr().db() >= needed.highDb())))
        .toList();
  }

  /** Writes the table, the chart, and a page that has both. */
  public void writeTo(Path folder) {
    WholeFile.makeFolder(folder);
    Chart chart = chart();
    Table.stacked(
            byFer().stream()
                .map(
                    each ->
                        each.table()
                            .hidden("fer", any -> each.fer())
                            .hidden("receiver", any -> Table.word(settings.receiver()))
                            .naming(link.channel().snrScale()))
                .toList())
        .writeCsv(folder.resolve(FILES.get(0)));
    chart.write(folder.resolve(FILES.get(1)));
    new Page("Codes compared on " + link.description(), verdict(), link.channel().snrScale())
        .table(table(), true)
        .targets(this, false)
        .text(
            Text.format(
                "The receiver is %s. The decoder is %s. Gains are over the last code. The decoder's"
                    + " work is its mean sweeps times the ones of the matrix, for each message bit."
                    + " Bars are 95%% intervals. The search's further probes are in each code's own"
                    + " table.",
                settings.modem().description(link), settings.modem().decoderDescription()))
        .chart(chart, "Error rates against SNR")
        .list("Notes", notes())
        .write(folder.resolve(FILES.get(2)), origin);
  }

  private Entry last() {
    return entries.get(entries.size() - 1);
  }
}
