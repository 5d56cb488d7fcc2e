package org.ldpcfit.workflow.code;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.code.QuasiCyclicCode;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.se.BaseMatrix;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.internal.store.DesignJson;
import org.ldpcfit.workflow.internal.store.Format;
import org.ldpcfit.workflow.internal.store.Json;

/**
 * What a design file says. Its thresholds are written for people and never read back, so a file may
 * be edited, or hold nothing but {@code lambda} and {@code rho}.
 *
 * @param links those that it was designed for; none if the file names no channel
 * @param designedFor the receiver that it was designed for
 * @param modem the receiver that it brings along to thresholds and simulations
 * @param notices what a reader of this file must be told
 */
public record SavedDesign(
    Blueprint code, List<Link> links, Modem designedFor, Modem modem, List<String> notices) {
  public SavedDesign {
    links = List.copyOf(links);
    notices = List.copyOf(notices);
  }

  public static SavedDesign read(Path file) {
    return read(file, String.valueOf(file.getFileName()));
  }

  static SavedDesign read(Path file, String name) {
    return Format.DESIGN.read(
        file,
        root -> {
          Blueprint code = code(name, root);
          List<Link> links = DesignJson.links(root, file);
          Modem modem = DesignJson.modem(root);
          return new SavedDesign(
              code,
              links,
              modem,
              DesignJson.applied(
                  modem,
                  links.isEmpty() ? 1 : Format.versionOf(root),
                  links.isEmpty() ? Modem.DEFAULT : Modem.of(Receiver.MAMP)),
              DesignJson.notices(root));
        });
  }

  private static Blueprint code(String name, JsonNode root) {
    OptionalInt length = Json.optionalInteger(root, "length");
    long seed = DesignJson.seed(root);
    Optional<QuasiCyclicCode> shifts = DesignJson.shifts(root);
    Optional<BaseMatrix> base = shifts.map(QuasiCyclicCode::base).or(() -> DesignJson.base(root));
    if (base.isEmpty()) {
      return new PegCode(
          name, DesignJson.ensemble(root), length, seed, root.path("repaired").asBoolean(), false);
    }
    var lifted =
        new LiftedCode(
            name,
            DesignJson.asSent(base.get(), root),
            length,
            seed,
            Format.versionOf(root) >= 3,
            shifts);
    return root.has("informationBits")
        ? new FamilyCode(
            lifted.ofLength(
                Json.integer(root, "lifting") * lifted.protograph().sentColumns().length),
            Json.integer(root, "informationBits"),
            length)
        : lifted;
  }

  /** Whether the file looks like a design, by its content or its name. */
  public static boolean isDesign(Path file) {
    boolean named = InputFile.extension(file).equals("json");
    // A look into a pipe would use up its start.
    if (!Files.isRegularFile(file)) {
      return named;
    }
    String start = InputFile.read(file, TextLines::preview).strip();
    return start.startsWith("{") || (named && !start.matches("(?s)[\\d#%].*|.*\\x00.*"));
  }

  /** Writes a design for infinite length; {@link FittedCode#write} writes one that has a matrix. */
  public static void write(Path file, Design design, String command, long seed) {
    Json.write(file, DesignJson.document(design, OptionalInt.empty(), command, seed));
  }

  /** The keys of a design, as its file and {@code --json} have them. */
  public static Map<String, @Nullable Object> keys(Design design) {
    return Json.plain(DesignJson.of(design));
  }
}
