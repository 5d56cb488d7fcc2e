package org.ldpcfit.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ldpcfit.code.CodeFamily;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.format.CodeFiles;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.report.Report;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Require;
import org.ldpcfit.workflow.internal.store.Format;
import org.ldpcfit.workflow.internal.store.Json;
import org.ldpcfit.workflow.internal.store.WriteLock;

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

  private final Path folder;
  private final ObjectNode identity;

  private JobFolder(Path folder, ObjectNode identity) {
    this.folder = folder;
    this.identity = identity;
  }

  /** Makes the folder, and proves that every file can be written. */
  static JobFolder prepare(Path folder, ObjectNode identity) {
    WholeFile.makeFolder(folder);
    for (Path file : files(folder, identity)) {
      if (file.endsWith(RESULT)) {
        WholeFile.requireRoom(file);
      } else {
        WholeFile.requireWritable(file);
      }
    }
    return new JobFolder(folder, identity);
  }

  static List<Path> files(Path folder, ObjectNode identity) {
    return Stream.concat(Stream.of(DESIGN, MATRIX, SHIFTS, RESULT, TABLE), Report.FILES.stream())
        .filter(name -> !name.equals(SHIFTS) || identity.has("lifting"))
        .map(folder::resolve)
        .toList();
  }

  WriteLock lock() {
    return WriteLock.on(folder.resolve(DESIGN));
  }

  /** Refuses a folder that holds anything of another job. */
  void requireOwn() {
    if (!holds(DESIGN)) {
      Require.that(
          !holds(RESULT),
          "%s holds a result without its design; choose another folder, or empty it",
          folder);
      return;
    }
    JsonNode request = Format.DESIGN.read(folder.resolve(DESIGN), root -> root.path("request"));
    Json.firstDifference(request, identity)
        .ifPresent(
            key -> {
              throw new BadInputException(
                  "%s: it belongs to another run, which differs in %s; choose another folder, or"
                      + " empty this one",
                  folder.resolve(DESIGN), key);
            });
  }

  Optional<CodeFitter.Code> savedCode(DesignRequest request, Progress progress) {
    requireOwn();
    if (!holds(DESIGN)) {
      return Optional.empty();
    }
    DesignFile saved = DesignFile.read(folder.resolve(DESIGN));
    // The saved matrix outlives any later change to PEG.
    ParityCheckMatrix matrix =
        holds(MATRIX) && holds(RESULT)
            ? CodeFiles.read(folder.resolve(MATRIX))
            : Construction.of(saved).build(progress).matrix();
    if (saved.informationBits().isPresent()) {
      return Optional.of(
          QuasiCyclicFitter.ofFamily(CodeFamily.of(matrix), request, sentences("notes")));
    }
    return Optional.of(
        new CodeFitter.Code(
            saved.evaluate(request.links(), request.modem()).withWarnings(sentences("warnings")),
            matrix,
            sentences("notes")));
  }

  CodeFitter.Code saveDesign(CodeFitter.Code code, Origin origin) {
    ObjectNode document = DesignFile.document(code, origin);
    document.set("notes", Json.tree(code.notes()));
    Json.write(folder.resolve(DESIGN), document.set("request", identity));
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

  Simulation continuing(Simulation simulation) {
    return Campaign.continuing(folder.resolve(RESULT), simulation);
  }

  /** Opens the saved counts, and once they have proved to be this code's, writes its matrix. */
  Campaign open(Simulation simulation, ParityCheckMatrix matrix, Origin origin) {
    Campaign campaign =
        Campaign.open(
            folder.resolve(RESULT),
            simulation,
            simulation.link().description(),
            Optional.empty(),
            origin);
    try {
      saveMatrix(matrix);
      return campaign;
    } catch (RuntimeException failed) {
      campaign.close();
      throw failed;
    }
  }

  void saveMatrix(ParityCheckMatrix matrix) {
    CodeFiles.write(matrix, folder.resolve(MATRIX));
    if (identity.has("lifting")) {
      CodeFiles.write(matrix, folder.resolve(SHIFTS));
    }
  }

  void saveResult(Result result) {
    result.writeUnlessLosing(folder.resolve(RESULT));
  }

  void saveFindings(Outcome outcome) {
    outcome.result().writeCsv(folder.resolve(TABLE));
    outcome.report().writeTo(folder);
  }

  private boolean holds(String name) {
    return Files.exists(folder.resolve(name));
  }
}
