package org.ldpcfit.workflow.internal.code;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.report.Table;
import org.ldpcfit.report.internal.table.WeighedScheme;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.store.Header;
import org.ldpcfit.workflow.internal.store.Json;
import org.ldpcfit.workflow.internal.store.StoredCode;
import org.ldpcfit.workflow.internal.store.StoredLink;
import org.ldpcfit.workflow.internal.store.StoredModem;

/** A design as a file, and as the keys of JSON. The top figures are those of its worst link. */
public final class DesignWriter {
  private DesignWriter() {}

  /** One for infinite length. */
  public static void write(Path file, Design design, String command, long seed) {
    Json.write(
        file,
        Header.design(command, seed),
        keys(design),
        StoredCode.of(design, Optional.empty(), OptionalInt.empty()),
        channels(design, true));
  }

  /** {@code more} holds further keys. */
  public static void write(Path file, FittedCode code, String command, Object more) {
    OptionalInt message =
        isCutToItsMessage(code) ? OptionalInt.of(code.informationBits()) : OptionalInt.empty();
    Json.write(
        file,
        Header.design(command, code.seed()),
        keys(code),
        StoredCode.of(code.design(), Optional.of(code.matrix()), message),
        channels(code.design(), true),
        more);
  }

  public static Map<String, @Nullable Object> keys(Design design) {
    Map<String, Object> figures = new TreeMap<>();
    design
        .base()
        .ifPresent(
            base ->
                figures.putAll(
                    Map.of("baseRows", base.rowCount(), "baseColumns", base.columnCount())));
    design
        .channelLimit(design.worst())
        .ifPresent(
            limit ->
                figures.putAll(
                    Map.of(
                        "channelLimitSnrDb",
                        limit.db(),
                        "channelGapDb",
                        design.worst().threshold().db() - limit.db())));
    Link link = design.worst().link();
    Map<String, @Nullable Object> keys =
        Json.keys(
            StoredCode.of(design, Optional.empty(), OptionalInt.empty()),
            Figures.of(design.worst()),
            new Summary(
                design.method(),
                design.rate(),
                design.rate() * link.scheme().bits(),
                link.streams(),
                design.edgesPerBit(),
                design.warnings().stream().map(Note::forUsers).toList(),
                StoredLink.of(link).modulation()),
            figures,
            StoredModem.of(design.modem()),
            channels(design, false));
    keys.keySet().removeAll(List.of("base", "repaired", "encodable"));
    return keys;
  }

  public static Map<String, @Nullable Object> keys(FittedCode code) {
    FittedCode headline = code.headline();
    Map<String, @Nullable Object> keys = keys(headline.design());
    keys.put("nrThresholdSnrDb", code.besideNr().nrThresholdDb());
    keys.put("awgnLossDb", code.besideNr().awgnLossDb().orElse(null));
    code.shifts()
        .ifPresent(
            blocks ->
                keys.putAll(
                    new TreeMap<>(
                        Map.of(
                            "baseRows",
                            blocks.baseRows(),
                            "baseColumns",
                            blocks.baseColumns(),
                            "lifting",
                            blocks.lifting()))));
    keys.put("k", code.informationBits());
    keys.put("n", headline.matrix().transmittedLength());
    if (!code.schemes().isEmpty()) {
      keys.put("schemes", WeighedScheme.table(code.schemes()).records());
    }
    if (isCutToItsMessage(code)) {
      keys.put("informationBits", code.informationBits());
    }
    if (!code.members().isEmpty()) {
      keys.put("members", members(code).records());
    }
    return keys;
  }

  /** Whether its blocks and its length alone would not give its matrix again. */
  private static boolean isCutToItsMessage(FittedCode code) {
    return !code.members().isEmpty()
        || !code.matrix().shortened().isEmpty()
        || code.shifts()
            .filter(blocks -> code.matrix().transmittedLength() % blocks.lifting() != 0)
            .isPresent();
  }

  /** The thresholds of a family's members, each on its worst link. */
  public static Table<FittedCode> members(FittedCode family) {
    return new Table<>(family.members())
        .column("rate", "rate", "%.4f", FittedCode::nominalRate)
        .column("length", "length", "%d", member -> member.matrix().transmittedLength())
        .column(
            "thresholdSnrDb",
            "threshold dB",
            "%.3f",
            member -> member.design().worst().threshold().db())
        .hidden("limitSnrDb", member -> member.design().worst().limit().db())
        .column("gapDb", "gap dB", "%.3f", member -> member.design().worst().gapDb())
        .column("edgesPerBit", "edges a bit", "%.2f", member -> member.design().edgesPerBit())
        .column("nrThresholdSnrDb", "5G dB", "%.3f", member -> member.besideNr().nrThresholdDb())
        .column(
            "awgnLossDb",
            "loss on AWGN",
            "%.3f",
            member -> member.besideNr().awgnLossDb().orElse(null));
  }

  /** Only a file says where each channel came from. */
  private static Object channels(Design design, boolean withSource) {
    return Map.of(
        "channels",
        design.fits().stream()
            .map(
                fit ->
                    Json.keys(
                        StoredLink.of(fit.link()).channel(),
                        Figures.of(fit),
                        withSource ? new TreeMap<>(fit.link().channel().storedSource()) : Map.of()))
            .toList());
  }

  /** These are written for people, and never read back. */
  private record Figures(
      double thresholdSnrDb, double limitSnrDb, double gapDb, boolean limitIsBound) {
    static Figures of(Design.Fit fit) {
      return new Figures(fit.threshold().db(), fit.limit().db(), fit.gapDb(), fit.limitIsBound());
    }
  }

  private record Summary(
      String method,
      double rate,
      double spectralEfficiency,
      int streams,
      double edgesPerBit,
      List<String> warnings,
      JsonNode modulation) {}
}
