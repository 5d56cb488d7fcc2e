package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.internal.DesignJson;
import org.ldpcfit.workflow.internal.Json;
import org.ldpcfit.workflow.internal.LinkJson;

/**
 * What a design file says. Thresholds are written for people and never read back, so a file may be
 * edited, or hold nothing but {@code lambda} and {@code rho}.
 *
 * @param length the length that it was fitted to; with the seed, it rebuilds the same matrix
 */
public record DesignFile(Ensemble ensemble, List<Link> links, OptionalInt length, long seed) {

  public DesignFile {
    links = List.copyOf(links);
  }

  public static DesignFile read(Path file) {
    return Json.read(
        file,
        DesignJson.FORMAT,
        DesignJson.VERSION,
        root -> {
          Ensemble ensemble = DesignJson.ensemble(root);
          List<Link> links = List.of();
          if (root.has("channels")) {
            Constellation constellation = LinkJson.constellation(root.path("modulation"));
            links =
                Json.items(root, "channels").stream()
                    .map(channel -> Link.of(LinkJson.channel(channel), constellation))
                    .toList();
          }
          return new DesignFile(
              ensemble,
              links,
              root.has("length")
                  ? OptionalInt.of(Json.integer(root, "length"))
                  : OptionalInt.empty(),
              root.has("seed") ? Json.whole(root, "seed") : Settings.DEFAULT.seed());
        });
  }

  public static void write(Path file, Design design, OptionalInt length, Origin origin) {
    Json.write(file, DesignJson.document(design, length, origin));
  }
}
