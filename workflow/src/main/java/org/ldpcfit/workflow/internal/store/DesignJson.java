package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.QuasiCyclicCode;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.CheckRule;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.BaseMatrix;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.DegreeDistribution;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Require;

/** A design's keys, the same in a file and in {@code --json}. The top ones are the worst link's. */
public final class DesignJson {

  private DesignJson() {}

  public static ObjectNode of(Design design) {
    ObjectNode node = Json.object();
    node.set("lambda", Json.tree(design.ensemble().variableDegrees().edgeFractions()));
    node.set("rho", Json.tree(design.ensemble().checkDegrees().edgeFractions()));
    design
        .base()
        .ifPresent(
            base -> node.put("baseRows", base.rowCount()).put("baseColumns", base.columnCount()));
    design
        .base()
        .flatMap(base -> base.sendingOrder(design.worst().link().constellation()))
        .ifPresent(order -> node.set("levelOrder", Json.tree(order)));
    design
        .base()
        .map(BaseMatrix::puncturedColumns)
        .filter(columns -> columns.length > 0)
        .ifPresent(columns -> node.set("puncturedColumns", Json.tree(columns)));
    node.put("method", design.method()).put("rate", design.rate()).setAll(of(design.worst()));
    design
        .channelLimit(design.worst())
        .ifPresent(
            limit ->
                node.put("channelLimitSnrDb", limit.db())
                    .put("channelGapDb", design.worst().threshold().db() - limit.db()));
    node.put("streams", design.worst().link().streams())
        .put("edgesPerBit", design.edgesPerBit())
        .setAll(of(design.modem()));
    node.set("warnings", Json.tree(design.warnings()));
    node.set("modulation", LinkJson.of(design.worst().link().constellation()));
    ArrayNode channels = node.putArray("channels");
    design
        .fits()
        .forEach(
            fit ->
                channels
                    .addObject()
                    .<ObjectNode>setAll(LinkJson.channelOf(fit.link()))
                    .setAll(of(fit)));
    return node;
  }

  /** All of a design file but its shifts. */
  public static ObjectNode document(Design design, OptionalInt length, String command, long seed) {
    ObjectNode root = Format.DESIGN.header(command, seed);
    length.ifPresent(bits -> root.put("length", bits));
    root.put("repaired", true).setAll(of(design));
    design.base().ifPresent(base -> root.set("base", of(base)));
    for (int i = 0; i < design.fits().size(); i++) {
      Json.putAll(
          (ObjectNode) root.path("channels").path(i),
          design.fits().get(i).link().channel().storedSource());
    }
    return root;
  }

  /** The thresholds of a family's members, each on its worst link. */
  public static <T> Table<T> members(
      List<T> members, Function<T, Design> design, Function<T, ParityCheckMatrix> matrix) {
    Function<T, Design.Fit> fit = design.andThen(Design::worst);
    return new Table<>(members)
        .column("rate", "rate", "%.4f", design.andThen(Design::rate))
        .column("length", "length", "%d", matrix.andThen(ParityCheckMatrix::transmittedLength))
        .column(
            "thresholdSnrDb", "threshold dB", "%.3f", member -> fit.apply(member).threshold().db())
        .hidden("limitSnrDb", member -> fit.apply(member).limit().db())
        .column("gapDb", "gap dB", "%.3f", fit.andThen(Design.Fit::gapDb))
        .column("edgesPerBit", "edges a bit", "%.2f", design.andThen(Design::edgesPerBit));
  }

  public static List<Link> links(JsonNode root, Path file) {
    if (!root.has("channels")) {
      return List.of();
    }
    Constellation constellation = LinkJson.constellation(root.path("modulation"));
    return Json.items(root, "channels").stream()
        .map(channel -> LinkJson.link(channel, constellation, file, Format.versionOf(root)))
        .toList();
  }

  public static List<String> notices(JsonNode root) {
    JsonNode channel = root.at("/channels/0");
    return channel.has("matrixDigest") && !channel.has("matrixEntries")
        ? List.of(
            "This design was made with --no-precoder, but version 1 of its format kept only the"
                + " singular values, so a precoder is assumed here. Give --matrix to simulate the"
                + " matrix itself.")
        : List.of();
  }

  public static long seed(JsonNode root) {
    return root.has("seed") ? Json.whole(root, "seed") : Settings.DEFAULT.seed();
  }

  /**
   * The usual receiver with that of the design. Before version 3, a file brought only its budget
   * along.
   */
  public static Modem applied(Modem designed, int version, Modem usual) {
    if (version >= 3) {
      return designed;
    }
    return designed.detections().isEmpty()
        ? usual
        : usual.detecting(designed.detections().getAsInt()).with(designed.schedule());
  }

  /**
   * Without the keys that have their usual values. The detections keep the name that they were
   * released with.
   */
  private static ObjectNode of(Modem modem) {
    ObjectNode node = RecordJson.of(modem);
    ObjectNode usual = RecordJson.of(Modem.DEFAULT);
    usual.remove("receiver");
    if (modem.detections().isPresent()) {
      node.set("iterationBudget", node.remove("detections"));
      usual.remove("schedule");
    }
    if (!modem.checkRule().equals(CheckRule.SUM_PRODUCT)) {
      usual.remove(List.of("checkRule", "messageBits"));
    }
    node.properties().removeIf(key -> key.getValue().equals(usual.get(key.getKey())));
    return node.without("harqMemory");
  }

  public static Modem modem(JsonNode root) {
    Modem modem = RecordJson.read(root, Modem.of(Receiver.MAMP), Modem.class);
    return root.has("iterationBudget")
        ? modem.detecting(Json.integer(root, "iterationBudget"))
        : modem;
  }

  private static ObjectNode of(Design.Fit fit) {
    return Json.object()
        .put("thresholdSnrDb", fit.threshold().db())
        .put("limitSnrDb", fit.limit().db())
        .put("gapDb", fit.gapDb())
        .put("limitIsBound", fit.limitIsBound());
  }

  /** The number of edges at each row and column. */
  public static JsonNode of(BaseMatrix base) {
    int[][] entries = new int[base.rowCount()][base.columnCount()];
    for (int row = 0; row < entries.length; row++) {
      for (int column : base.row(row)) {
        entries[row][column]++;
      }
    }
    return Json.tree(entries);
  }

  public static Optional<BaseMatrix> base(JsonNode root) {
    return root.has("base") ? Optional.of(BaseMatrix.of(table(root, "base"))) : Optional.empty();
  }

  /** With the punctured columns and the bit levels that the file names. */
  public static BaseMatrix asSent(BaseMatrix base, JsonNode root) {
    BaseMatrix sent = base;
    for (int column :
        root.has("puncturedColumns") ? columns(root, "puncturedColumns") : new int[0]) {
      sent = sent.withUnsent(column, 1, 0);
    }
    Require.that(
        sent.sentColumns().length > base.columnCount() - base.rowCount(),
        "\"puncturedColumns\" leaves no more sent columns than the message has");
    return root.has("levelOrder")
        ? sent.sentInOrder(
            columns(root, "levelOrder"),
            LinkJson.constellation(root.path("modulation")).bitsPerSymbol())
        : sent;
  }

  private static int[] columns(JsonNode root, String key) {
    List<JsonNode> items = Json.items(root, key);
    Require.that(items.stream().allMatch(JsonNode::isInt), "\"%s\" must list whole numbers", key);
    return items.stream().mapToInt(JsonNode::intValue).toArray();
  }

  public static Optional<QuasiCyclicCode> shifts(JsonNode root) {
    Optional<QuasiCyclicCode> code =
        root.has("shifts")
            ? Optional.of(QuasiCyclicCode.of(Json.integer(root, "lifting"), table(root, "shifts")))
            : Optional.empty();
    Require.that(
        code.isEmpty() || base(root).stream().allMatch(code.get().base()::equals),
        "\"base\" and \"shifts\" disagree; delete one of them");
    return code;
  }

  private static int[][] table(JsonNode root, String key) {
    List<JsonNode> rows = Json.items(root, key);
    Require.that(
        rows.stream().allMatch(row -> row.isArray() && row.valueStream().allMatch(JsonNode::isInt)),
        "\"%s\" must be rows of whole numbers",
        key);
    return rows.stream()
        .map(row -> row.valueStream().mapToInt(JsonNode::intValue).toArray())
        .toArray(int[][]::new);
  }

  public static Ensemble ensemble(JsonNode root) {
    return new Ensemble(degrees(root, "lambda"), degrees(root, "rho"));
  }

  private static DegreeDistribution degrees(JsonNode root, String key) {
    Require.that(
        root.path(key).isObject(),
        "\"%s\" is missing; it holds fractions of edges by degree, as in {\"2\": 0.3, \"3\": 0.7}",
        key);
    Map<Integer, Double> fractions = new TreeMap<>();
    for (var entry : root.path(key).properties()) {
      Require.that(
          entry.getKey().matches("\\d{1,8}"),
          "%s in \"%s\" is not a degree",
          TextLines.quote(entry.getKey()),
          key);
      Require.that(
          entry.getValue().isNumber(),
          "the fraction of degree %s in \"%s\" is not a number",
          entry.getKey(),
          key);
      fractions.put(Integer.valueOf(entry.getKey()), entry.getValue().doubleValue());
    }
    return DegreeDistribution.of(fractions);
  }
}
