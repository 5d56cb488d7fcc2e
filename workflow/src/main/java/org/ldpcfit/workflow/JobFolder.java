package org.ldpcfit.workflow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.code.internal.format.CodeFiles;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.CodeFamily;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.report.Report;
import org.ldpcfit.report.internal.chart.EfficiencyChart;
import org.ldpcfit.report.internal.page.StandingsPage;
import org.ldpcfit.report.internal.table.WeighedScheme;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.code.Blueprint;
import org.ldpcfit.workflow.internal.code.DesignWriter;
import org.ldpcfit.workflow.internal.code.SavedDesign;
import org.ldpcfit.workflow.internal.store.Json;
import org.ldpcfit.workflow.internal.store.Migration;
import org.ldpcfit.workflow.internal.store.StoredRequest;
import org.ldpcfit.workflow.internal.store.WriteLock;
import org.ldpcfit.workflow.measure.CountsFolder;
import org.ldpcfit.workflow.measure.Curve;
import org.ldpcfit.workflow.measure.Experiment;
import org.ldpcfit.workflow.measure.Recording;

/**
 * The files of one job, which it holds the lock on until it is closed. The design file records what
 * was asked, so that no other job resumes here.
 */
final class JobFolder implements AutoCloseable {
  private static final String DESIGN = "design.json";
  private static final String MATRIX = "code.alist";
  private static final String SHIFTS = "code.qc";
  private static final String RESULT = "result.json";
  private static final String TABLE = "ber.csv";
  private static final String COMPARISON = "comparison";

  private static final String NOT_OURS =
      "%s is not the code of this run, and would be replaced; move it, or choose another folder";

  private final Path folder;
  private final DesignRequest request;

  /**
   * A family at an efficiency tries several schemes, so its counts lie beside those of the
   * baselines.
   */
  private final boolean choosesAgain;

  private final boolean compares;
  private final CountsFolder baselines;
  private final WriteLock lock;

  /** What a job reads again from its design file. */
  private record Begun(
      @Nullable StoredRequest request,
      @Nullable List<String> notes,
      @Nullable List<String> warnings,
      @Nullable String matrixDigest,
      @Nullable List<WeighedScheme> schemes) {}

  /** Makes the folder, and proves that every file can be written. */
  JobFolder(Path folder, DesignRequest request, boolean hasBaselines) {
    this.folder = folder;
    this.request = request;
    choosesAgain = request.efficiency().isPresent() && request.isNested();
    compares = hasBaselines || choosesAgain;
    WholeFile.makeFolder(folder);
    WholeFile.requireRoom(folder.resolve(RESULT));
    names().stream()
        .filter(name -> !name.equals(RESULT))
        .map(folder::resolve)
        .forEach(WholeFile::requireWritable);
    baselines = new CountsFolder(folder.resolve(COMPARISON));
    lock = WriteLock.on(folder.resolve(DESIGN));
  }

  /** In the order in which they are first written. */
  private static List<String> names(boolean quasiCyclic, boolean byEfficiency) {
    return Stream.of(
            List.of(DESIGN, MATRIX, SHIFTS, RESULT, TABLE),
            byEfficiency ? EfficiencyChart.FILES : List.<String>of(),
            Report.FILES)
        .flatMap(List::stream)
        .filter(name -> quasiCyclic || !name.equals(SHIFTS))
        .toList();
  }

  private List<String> names() {
    return names(
        request.isQuasiCyclic(),
        request.efficiency().filter(goal -> goal.efficiencies().size() > 1).isPresent());
  }

  /** Those of a finished job. */
  static List<Path> files(Path folder, boolean quasiCyclic, boolean byEfficiency) {
    return Stream.concat(
            names(quasiCyclic, byEfficiency).stream().map(folder::resolve),
            Comparison.filesIn(folder.resolve(COMPARISON)).stream())
        .toList();
  }

  static Optional<Curve> curveBeside(Path design) {
    return design.endsWith(DESIGN)
        ? Curve.savedIn(design.resolveSibling(RESULT))
        : Optional.empty();
  }

  /** Refuses a folder that holds anything of another job, or a file that no job wrote. */
  Optional<FittedCode> savedCode(Progress progress) {
    Optional<Begun> begun =
        Optional.of(folder.resolve(DESIGN))
            .filter(Files::exists)
            .map(file -> Migration.readDesign(file, root -> Json.as(root, Begun.class)));
    Optional<StoredRequest> saved = begun.map(Begun::request);
    baselines.requireContinuable(
        request.link(),
        request.settings(),
        Curve.savedIn(folder.resolve(RESULT)),
        saved.map(earlier -> earlier.continuedBy(request)).orElse(List.of()));
    saved
        .flatMap(earlier -> earlier.firstDifference(request))
        .ifPresent(
            key -> {
              throw new BadInputException(
                  "%s: it belongs to another run, which differs in %s; choose another folder, or"
                      + " empty this one",
                  folder.resolve(DESIGN), key);
            });
    if (compares) {
      baselines.requireOwn(StandingsPage.FILES);
    }
    if (saved.isEmpty()) {
      CountsFolder.requireAbsent(
          folder, Stream.concat(names().stream(), Stream.of(MATRIX + ".unsent")).toList());
    } else if (!holds(RESULT)) {
      CountsFolder.requireAbsent(folder, names().subList(names().indexOf(RESULT), names().size()));
    }
    return begun.map(keys -> code(keys, progress));
  }

  private FittedCode code(Begun begun, Progress progress) {
    SavedDesign design = SavedDesign.read(folder.resolve(DESIGN));
    Blueprint saved = design.code();
    List<Link> links =
        (request.efficiency().isPresent() ? request.with(design.links().get(0).scheme()) : request)
            .links();
    // The saved matrix outlives any later change to PEG.
    ParityCheckMatrix matrix =
        holds(MATRIX) && holds(RESULT)
            ? CodeFiles.read(folder.resolve(MATRIX))
            : saved.build(progress);
    Require.that(
        begun.matrixDigest == null || begun.matrixDigest.equals(matrix.fingerprint()),
        NOT_OURS,
        folder.resolve(MATRIX));
    FittedCode code =
        request.isNested()
            ? FittedCode.of(
                CodeFamily.of(matrix),
                saved.base().orElseThrow(),
                links,
                request.modem(),
                saved.seed())
            : new FittedCode(
                Design.of(saved.ensemble(), saved.base(), links, request.modem()),
                matrix,
                saved.seed());
    for (Note warning : quoted(begun.warnings, Finding.QUOTED_WARNING)) {
      code =
          code.design().warnings().stream().map(Note::forUsers).anyMatch(warning.forUsers()::equals)
              ? code
              : code.warning(warning);
    }
    return code.noting(quoted(begun.notes, Finding.QUOTED))
        .chosenAmong(Objects.requireNonNullElse(begun.schemes, List.of()));
  }

  private static List<Note> quoted(@Nullable List<String> sentences, Finding kind) {
    return Objects.requireNonNullElse(sentences, List.<String>of()).stream().map(kind::of).toList();
  }

  FittedCode saveDesign(FittedCode code, String command) {
    DesignWriter.write(
        folder.resolve(DESIGN),
        code,
        command,
        Json.object(
            Map.of("request", StoredRequest.of(request)),
            Map.of("notes", code.notes().stream().map(Note::forUsers).toList())));
    return code;
  }

  void saveMatrix(ParityCheckMatrix matrix) {
    for (String name : names().subList(1, names().indexOf(RESULT))) {
      Require.that(
          !holds(name) || CodeFiles.read(folder.resolve(name)).equals(matrix),
          NOT_OURS,
          folder.resolve(name));
      if (!holds(name)) {
        CodeFiles.write(matrix, folder.resolve(name));
      }
    }
  }

  void requireTodaysChoices(List<Experiment> field) {
    if (compares) {
      baselines.requireTodaysChoices(field);
      WholeFile.makeFolder(folder.resolve(COMPARISON));
    }
  }

  /** The job's own code is the first of its comparison. */
  Recording recording(int place, Experiment experiment) {
    return place == 0 && !choosesAgain
        ? experiment.savedIn(folder.resolve(RESULT)).labelled(experiment.label())
        : baselines.recording(experiment);
  }

  /** {@code own} is the experiment that the report is about. */
  void saveReport(Report report, Experiment own) {
    if (choosesAgain) {
      new CountsFolder(folder.resolve(COMPARISON)).copy(own, folder.resolve(RESULT));
    }
    Curve.read(folder.resolve(RESULT)).table().writeCsv(folder.resolve(TABLE));
    if (compares) {
      StandingsPage.write(report.standings(), folder.resolve(COMPARISON), report.origin());
    }
    report.writeTo(folder);
  }

  private boolean holds(String name) {
    return Files.exists(folder.resolve(name));
  }

  @Override
  public void close() {
    lock.close();
  }
}
