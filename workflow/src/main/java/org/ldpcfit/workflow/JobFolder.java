package org.ldpcfit.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ldpcfit.code.CodeFamily;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.format.CodeFiles;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.report.Report;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Require;
import org.ldpcfit.workflow.code.Blueprint;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.code.SavedDesign;
import org.ldpcfit.workflow.internal.design.CodeRequest;
import org.ldpcfit.workflow.internal.design.Structure;
import org.ldpcfit.workflow.internal.store.Format;
import org.ldpcfit.workflow.internal.store.Json;
import org.ldpcfit.workflow.internal.store.RequestJson;
import org.ldpcfit.workflow.internal.store.WriteLock;
import org.ldpcfit.workflow.measure.Curve;

/**
 * The files of one job. The design file records what was asked, so that no other job resumes here.
 */
final class JobFolder {
  private static final String DESIGN = "design.json";
  private static final String MATRIX = "code.alist";
  private static final String SHIFTS = "code.qc";
  private static final String RESULT = "result.json";
  private static final String TABLE = "ber.csv";
  static final String COMPARISON = "comparison";
  private static final List<String> FINDINGS =
      Stream.concat(Stream.of(TABLE), Report.FILES.stream()).toList();

  private final Path folder;
  private final CodeRequest request;

  private JobFolder(Path folder, CodeRequest request) {
    this.folder = folder;
    this.request = request;
  }

  /** Makes the folder, and proves that every file can be written. */
  static JobFolder prepare(Path folder, CodeRequest request) {
    var prepared = new JobFolder(folder, request);
    requireWritable(folder, prepared.hasShifts());
    return prepared;
  }

  static void requireWritable(Path folder, boolean shifts) {
    WholeFile.makeFolder(folder);
    for (Path file : files(folder, shifts)) {
      if (file.endsWith(RESULT)) {
        WholeFile.requireRoom(file);
      } else {
        WholeFile.requireWritable(file);
      }
    }
  }

  private boolean hasShifts() {
    return !(request.structure() instanceof Structure.Peg);
  }

  static List<Path> files(Path folder, boolean shifts) {
    return Stream.concat(Stream.of(DESIGN, MATRIX, SHIFTS, RESULT, TABLE), Report.FILES.stream())
        .filter(name -> !name.equals(SHIFTS) || shifts)
        .map(folder::resolve)
        .toList();
  }

  /** That of the job which was begun in this folder, if one was. */
  static Optional<Operator> savedOperator(Path folder) {
    Path design = folder.resolve(DESIGN);
    if (!Files.isRegularFile(design)) {
      return Optional.empty();
    }
    return Format.DESIGN.read(
        design,
        root ->
            Optional.of(root.path("request"))
                .filter(request -> request.has("operator"))
                .map(request -> Json.word(request, "operator", Operator.class)));
  }

  /** The counts of the job that wrote this design file, if they are still beside it. */
  static Optional<Curve> curveBeside(Path design) {
    return design.endsWith(DESIGN)
        ? Curve.savedIn(design.resolveSibling(RESULT))
        : Optional.empty();
  }

  WriteLock lock() {
    return WriteLock.on(folder.resolve(DESIGN));
  }

  /** Refuses a folder that holds anything of another job, or a file that no job wrote. */
  void requireOwn() {
    Path comparison = folder.resolve(COMPARISON);
    ComparisonFolder.requireContinuable(
        Stream.concat(
                Curve.savedIn(result()).stream(), ComparisonFolder.curves(comparison).stream())
            .toList(),
        request.goal().links().get(0),
        request.settings(),
        RequestJson.flagsToContinue(savedRequest(), request.storedForm()));
    if (!holds(DESIGN)) {
      Require.that(
          !holds(RESULT),
          "%s holds a result without its design; choose another folder, or empty it",
          folder);
      ComparisonFolder.requireOwn(comparison);
    } else {
      Json.firstDifference(savedRequest(), request.storedForm())
          .ifPresent(
              key -> {
                throw new BadInputException(
                    "%s: it belongs to another run, which differs in %s; choose another folder, or"
                        + " empty this one",
                    folder.resolve(DESIGN), key);
              });
    }
    // A job writes its design first, then its matrix, and its findings only after its counts.
    List<String> unwritten =
        holds(RESULT)
            ? List.of()
            : holds(DESIGN)
                ? FINDINGS
                : Stream.concat(
                        Stream.of(MATRIX, MATRIX + ".unsent", SHIFTS)
                            .filter(name -> !name.equals(SHIFTS) || hasShifts()),
                        FINDINGS.stream())
                    .toList();
    ComparisonFolder.requireAbsent(folder, unwritten);
  }

  private JsonNode savedRequest() {
    return holds(DESIGN)
        ? Format.DESIGN.read(
            folder.resolve(DESIGN), root -> RequestJson.read(root, request.goal().links()))
        : Json.object();
  }

  Optional<FittedCode> savedCode(Progress progress) {
    requireOwn();
    if (!holds(DESIGN)) {
      return Optional.empty();
    }
    Blueprint saved = SavedDesign.read(folder.resolve(DESIGN)).code();
    // The saved matrix outlives any later change to PEG.
    ParityCheckMatrix matrix =
        holds(MATRIX) && holds(RESULT)
            ? CodeFiles.read(folder.resolve(MATRIX))
            : saved.build(progress);
    DesignRequest goal = request.goal();
    FittedCode code =
        request.structure() instanceof Structure.Nested
            ? FittedCode.of(CodeFamily.of(matrix), goal.links(), goal.modem(), saved.seed())
            : new FittedCode(
                Design.of(saved.ensemble(), saved.base(), goal.links(), goal.modem())
                    .withWarnings(sentences("warnings")),
                matrix,
                saved.seed());
    return Optional.of(code.noting(sentences("notes")));
  }

  FittedCode saveDesign(FittedCode code, String command) {
    code.write(
        folder.resolve(DESIGN),
        command,
        Map.of("notes", code.notes(), "request", request.storedForm()));
    return code;
  }

  private List<String> sentences(String key) {
    return Format.DESIGN.read(
        folder.resolve(DESIGN),
        root ->
            root.has(key)
                ? Json.items(root, key).stream().map(JsonNode::asText).toList()
                : List.of());
  }

  /** Opens the saved counts, and once they have proved to be this code's, writes its matrix. */
  Path result() {
    return folder.resolve(RESULT);
  }

  void saveMatrix(ParityCheckMatrix matrix) {
    for (String name : hasShifts() ? List.of(MATRIX, SHIFTS) : List.of(MATRIX)) {
      Require.that(
          !holds(name) || CodeFiles.read(folder.resolve(name)).equals(matrix),
          "%s is not the code of this run, and would be replaced; move it, or choose another"
              + " folder",
          folder.resolve(name));
    }
    CodeFiles.write(matrix, folder.resolve(MATRIX));
    if (hasShifts()) {
      CodeFiles.write(matrix, folder.resolve(SHIFTS));
    }
  }

  void saveResult(Curve curve) {
    curve.write(folder.resolve(RESULT));
  }

  void saveFindings(Outcome outcome) {
    outcome.curve().table().writeCsv(folder.resolve(TABLE));
    outcome.report().writeTo(folder);
  }

  private boolean holds(String name) {
    return Files.exists(folder.resolve(name));
  }
}
