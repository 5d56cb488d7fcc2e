package org.ldpcfit.workflow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.receiver.internal.search.SnrFinder;
import org.ldpcfit.report.internal.chart.EfficiencyChart;
import org.ldpcfit.report.internal.page.StandingsPage;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.detector.Outage;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.internal.code.Payload;
import org.ldpcfit.workflow.internal.code.SentCode;
import org.ldpcfit.workflow.internal.code.Transmitter;
import org.ldpcfit.workflow.internal.store.Header;
import org.ldpcfit.workflow.measure.CountsFolder;
import org.ldpcfit.workflow.measure.Execution;
import org.ldpcfit.workflow.measure.Experiment;
import org.ldpcfit.workflow.measure.Recording;
import org.ldpcfit.workflow.measure.Tally;

/**
 * Finds the SNR that each of several codes needs on one link and receiver. Codes of one length meet
 * the same channel draws and noise. A comparison is immutable, and each setter returns a new one.
 *
 * <pre>{@code
 * Standings standings = Comparison.on(link).add(Code.read(file)).add(Code.nr()).run();
 * }</pre>
 */
public final class Comparison {
  private final Link link;
  private final List<Transmitter> codes;
  private final List<Double> efficiencies;
  private final Settings settings;
  private final SnrSearch search;
  private final Execution execution;

  private Comparison(
      Link link,
      List<Transmitter> codes,
      List<Double> efficiencies,
      Settings settings,
      SnrSearch search,
      Execution execution) {
    this.link = link;
    this.codes = codes;
    this.efficiencies = efficiencies;
    this.settings = settings;
    this.search = search;
    this.execution = execution;
  }

  public static Comparison on(Link link) {
    return new Comparison(
        link, List.of(), List.of(), Settings.DEFAULT, SnrSearch.DEFAULT, Execution.DEFAULT);
  }

  /** Gains are measured against the code that is added last. */
  public Comparison add(Code code) {
    return add(Transmitter.of(code));
  }

  /** The same for a code that is denied some of its choices. */
  public Comparison add(Transmitter sender) {
    return new Comparison(
        link,
        Stream.concat(codes.stream(), Stream.of(sender.with(sender.code().built(Progress.NONE))))
            .toList(),
        efficiencies,
        settings,
        search,
        execution);
  }

  /**
   * At each of these spectral efficiencies, which are message bits in a slot. Every code picks its
   * streams and its modulation, and 5G takes the first code's message.
   */
  public Comparison carrying(double... bitsPerSlot) {
    List<Double> all = Arrays.stream(bitsPerSlot).boxed().distinct().toList();
    Require.efficiencies(all);
    return new Comparison(link, codes, all, settings, search, execution);
  }

  public Comparison receivedBy(Modem modem) {
    return with(settings.with(modem));
  }

  /** Replaces the receiver, the operator and the seed at once. */
  public Comparison with(Settings others) {
    return new Comparison(link, codes, efficiencies, others, search, execution);
  }

  public Comparison by(SnrSearch other) {
    return new Comparison(link, codes, efficiencies, settings, other, execution);
  }

  public Comparison with(Execution other) {
    return new Comparison(link, codes, efficiencies, settings, search, other);
  }

  /**
   * Takes the fast operator where it agrees with the dense one. Call it once the codes are added.
   */
  public Comparison throughQuickestOperator() {
    return with(received().quickestOn(link));
  }

  public Standings run() {
    Settings common = received();
    warn(search, common.modem(), link, execution.progress());
    return measure(fields(common), (code, experiment) -> experiment.recording());
  }

  /**
   * Saves each code's counts as they grow, and at the end the table, a chart and a page. The same
   * comparison resumes.
   */
  public Standings runIn(Path folder) {
    WholeFile.makeFolder(folder);
    List<String> names =
        Stream.concat(
                StandingsPage.FILES.stream(),
                EfficiencyChart.FILES.stream().filter(any -> efficiencies.size() > 1))
            .toList();
    names.forEach(name -> WholeFile.requireWritable(folder.resolve(name)));
    var counts = new CountsFolder(folder);
    counts.requireOwn(names);
    Settings common = received();
    counts.requireContinuable(link, common, Optional.empty(), List.of());
    warn(search, common.modem(), link, execution.progress());
    List<List<Experiment>> fields = fields(common);
    fields.forEach(counts::requireTodaysChoices);
    Standings standings = measure(fields, (code, experiment) -> counts.recording(experiment));
    EfficiencyChart.write(standings, folder);
    StandingsPage.write(standings, folder, Header.origin(execution.command(), settings.seed()));
    return standings;
  }

  /** Those that {@link #runIn} has left in a folder. */
  public static List<Path> filesIn(Path folder) {
    return Stream.concat(
            new CountsFolder(folder).files().stream(),
            Stream.concat(StandingsPage.FILES.stream(), EfficiencyChart.FILES.stream())
                .map(folder::resolve)
                .filter(Files::exists))
        .toList();
  }

  /** What the user should know before any work. */
  static void warn(SnrSearch search, Modem modem, Link link, Progress progress) {
    search.warnings().forEach(progress::note);
    modem.caveatsOn(link).forEach(progress::note);
  }

  /** All codes meet the receiver that suits the first. */
  Settings received() {
    Require.that(!codes.isEmpty(), "there are no codes to compare");
    Modem modem =
        efficiencies.isEmpty()
            ? codes.get(0).code().receiverOn(link, settings.modem())
            : settings.modem().on(link, efficiencies);
    return settings.with(modem).withCommonDraws(true);
  }

  /** For each efficiency, each code with its likeliest choices. */
  List<List<Experiment>> fields(Settings common) {
    return execution.compute(
        () ->
            efficiencies.isEmpty()
                ? List.of(atTheirSizes(common))
                : efficiencies.stream().map(each -> at(each, common)).toList());
  }

  /** A code that has no size takes that of the first. */
  private List<Experiment> atTheirSizes(Settings common) {
    Experiment first = Experiment.of(codes.get(0).on(link, common.modem()), common);
    return following(first, code -> code.beside(first.size(), link, common.modem()));
  }

  private List<Experiment> at(double efficiency, Settings common) {
    Experiment first =
        Experiment.of(codes.get(0).carrying(efficiency, link, common.modem()), common);
    Link chosen = first.code().link();
    Payload payload = first.payload();
    payload.missOf(efficiency).ifPresent(execution.progress()::note);
    return following(first, code -> code.matching(payload, chosen, common.modem()));
  }

  private List<Experiment> following(Experiment first, Function<Transmitter, SentCode> sending) {
    return Stream.concat(
            Stream.of(first),
            codes.stream()
                .skip(1)
                .map(code -> Experiment.of(sending.apply(code), first.settings())))
        .toList();
  }

  /** {@code recordings} says where the counts of a code go, by its place in the field. */
  Standings measure(
      List<List<Experiment>> fields, BiFunction<Integer, Experiment, Recording> recordings) {
    List<Standings> all = new ArrayList<>();
    for (List<Experiment> field : fields) {
      Execution part =
          execution.part((double) all.size() / fields.size(), (all.size() + 1.0) / fields.size());
      all.add(with(part).standings(field, recordings));
    }
    return all.get(0).followedBy(all.subList(1, all.size()));
  }

  private Standings standings(
      List<Experiment> field, BiFunction<Integer, Experiment, Recording> recordings) {
    int length = field.get(0).size().length().orElseThrow();
    List<Standings.Entry> entries = new ArrayList<>();
    for (Experiment experiment : field) {
      int place = entries.size();
      String name = experiment.code().name();
      Progress part =
          execution
              .progress()
              .part((double) place / field.size(), (place + 1.0) / field.size())
              .prefixed(name + ": ");
      entries.add(
          atItsBest(
              experiment,
              choice -> recordings.apply(place, choice).with(execution.reportingTo(part)),
              length,
              part));
    }
    Settings common = field.get(0).settings();
    return efficiencies.isEmpty()
        ? new Standings(link, common, entries)
        : new Standings(
            link.with(entries.get(0).choices().scheme()),
            common,
            entries,
            Optional.of(execution.compute(() -> bound(entries))),
            List.of());
  }

  private Standings.Bound bound(List<Standings.Entry> entries) {
    double efficiency = entries.get(0).spectralEfficiency();
    Limits limits =
        Limits.ofAnyScheme(
            link, efficiency, entries.stream().map(entry -> entry.choices().scheme()).toList());
    return new Standings.Bound(
        limits.forEfficiency(efficiency),
        search.targets().get(0).isOfFrames()
            ? Outage.snrOf(
                limits.link(), efficiency / link.channel().transmitAntennas(), search.fer())
            : Optional.empty());
  }

  /** A close choice gets a whole search only if a few frames leave it a chance. */
  private Standings.Entry atItsBest(
      Experiment likeliest,
      Function<Experiment, Recording> recordings,
      int length,
      Progress progress) {
    List<SentCode> choices =
        Stream.concat(Stream.of(likeliest.code()), likeliest.code().alternatives().stream())
            .toList();
    List<Standings.Entry> measured = new ArrayList<>();
    for (SentCode choice : choices) {
      Recording recording =
          recordings.apply(
              measured.isEmpty() ? likeliest : Experiment.of(choice, likeliest.settings()));
      SnrFinder finder = execution.compute(() -> recording.experiment().finder(search, length));
      try (Tally tally = recording.open()) {
        if (measured.isEmpty() || finder.mayBeat(best(measured).needed(), tally)) {
          RequiredSnr needed = finder.run(tally, progress);
          tally.finish();
          measured.add(execution.compute(() -> entry(recording.experiment(), needed, choices)));
        }
      }
    }
    return best(measured);
  }

  private static Standings.Entry best(List<Standings.Entry> measured) {
    return Collections.min(measured, Comparator.comparingDouble(entry -> entry.needed().db()));
  }

  private Standings.Entry entry(Experiment experiment, RequiredSnr needed, List<SentCode> choices) {
    SentCode code = experiment.code();
    Simulation simulation = experiment.simulation();
    Transmission sent = simulation.transmission();
    List<Note> notes = new ArrayList<>(experiment.adviceOnOamp(needed).stream().toList());
    if (choices.size() > 1) {
      notes.add(
          Finding.CLOSE_CHOICES_SIMULATED.of(
              code.name(),
              choices.stream()
                  .map(choice -> choice.link().scheme())
                  .filter(other -> !other.equals(code.link().scheme()))
                  .map(other -> other.descriptionOn(link.channel()))
                  .collect(Collectors.joining(", "))));
    }
    return new Standings.Entry(
        code.name(),
        sent.length(),
        simulation.rate(),
        (double) sent.codeBlocks() * sent.matrix().edgeCount() / sent.length(),
        simulation.limit(),
        experiment.threshold(),
        needed,
        code.choices().noting(notes),
        experiment.thresholdsByDrop());
  }
}
