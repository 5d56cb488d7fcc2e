package org.ldpcfit.cli.internal.matrix;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.cli.internal.options.EnsembleOptions;
import org.ldpcfit.cli.internal.options.ExportOptions;
import org.ldpcfit.cli.internal.view.CodeView;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.format.NrTable;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.NrBaseGraph;
import org.ldpcfit.code.internal.send.NrCode;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.internal.code.Blueprint;
import org.ldpcfit.workflow.internal.code.CodeReader;
import org.ldpcfit.workflow.internal.code.Construction;
import org.ldpcfit.workflow.internal.code.PegCode;
import org.ldpcfit.workflow.internal.code.SavedDesign;
import org.ldpcfit.workflow.internal.design.PegRoute;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ldpcfit construct}. */
@Command(
    name = "construct",
    footer = {
      "construct --lambda 3:1 --rho 6:1 --length 1000 --out code.alist",
      "construct 5g --information-bits 500 --length 1000 --out nr.qc"
    },
    description = "Build the parity-check matrix of a design, or of 5G NR.")
public final class ConstructCommand implements Runnable {
  @Mixin private EnsembleOptions ensemble = new EnsembleOptions();

  @Option(names = "--seed", paramLabel = "SEED", description = "Default: the design file's, or 1.")
  private @Nullable Long seed;

  @Option(
      names = "--allow-four-cycles",
      description = "Build even where the length is too short to avoid 4-cycles.")
  private boolean allowFourCycles;

  @Option(
      names = "--as-designed",
      description =
          "Keep the degrees of a design for infinite length, in place of fitting them to this"
              + " length.")
  private boolean asDesigned;

  @Option(
      names = "--nr",
      paramLabel = "TABLE",
      description =
          "Build one code block of 5G NR from your own table of a base graph; 5g needs none.")
  private @Nullable Path nrTable;

  @Mixin private ExportOptions export = new ExportOptions();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    if (nrTable != null || ensemble.file().filter(CodeReader::isNr).isPresent()) {
      buildNr();
      return;
    }
    Require.that(
        Stream.of(
                ensemble.isMatrix() ? "" : "--lifting",
                "--redundancy-version",
                "--base-graph",
                "--transport-block")
            .noneMatch(console::hasFlag),
        "--lifting, --redundancy-version, --base-graph and --transport-block go with 5g; a design"
            + " has its own blocks");
    Construction stored = stored();
    SavedDesign source = stored.source();
    Construction seeded = stored.withSeed(Objects.requireNonNullElse(seed, stored.seed()));
    OptionalInt message = ensemble.source.size().informationBits();
    Construction lifted =
        message.isEmpty() ? seeded : seeded.forInformationBits(message.getAsInt());
    Construction construction = construction(lifted);
    int bits = construction.length();
    export.requireWritable(Math.round(bits * (1 - source.code().ensemble().rate())), bits, console);
    export.requireStructure(construction.lifts());
    if (construction.lifts()) {
      console.sayIgnored(
          "a base matrix is lifted as it is, without 4-cycles",
          "--allow-four-cycles",
          "--as-designed");
    }
    Construction.Built built =
        Parameter.LENGTH.blaming(() -> construction.build(console.progress()));
    write(built.matrix(), built.asBuilt().table(), construction.seed());
    built.notes().forEach(console::say);
    built.asBuilt().notes().forEach(console::say);
    if (!built.suitsLength()) {
      advise(source, bits, construction.lifts());
    }
  }

  private void advise(SavedDesign source, int bits, boolean quasiCyclic) {
    String warning =
        Text.format(
            "This design does not suit length %d: frames may fail well above its threshold.", bits);
    int shortest = PegRoute.shortestLength(source.code().ensemble().rate());
    if (bits < shortest) {
      console.note("%s A design of this rate needs %d bits or more.", warning, shortest);
      return;
    }
    BaseMatrix base = quasiCyclic ? source.code().base().orElseThrow() : null;
    console.note(
        "%s This gives one that does:%n  ldpcfit design %s --rate %s --length %d --out fitted.json",
        warning,
        ensemble
            .file()
            .filter(file -> !source.links().isEmpty())
            .map(file -> "--design " + Console.quoted(file.toString()))
            .orElse("--channel awgn"),
        base == null
            ? Text.format("%.4f", Math.max(0.02, source.code().ensemble().rate()))
            : Text.format(
                "%d/%d --structure qc --lifting %d",
                base.columnCount() - base.rowCount(),
                base.sentColumns().length,
                bits / base.sentColumns().length),
        bits);
  }

  /** The degrees of a matrix go to PEG, whatever its structure. */
  private Construction stored() {
    if (ensemble.design().isPresent()) {
      return Construction.of(ensemble.design().get());
    }
    return Construction.of(
        ensemble
            .file()
            .map(file -> ensemble.source.whole(file, console))
            .map(
                code ->
                    code instanceof Blueprint protograph ? protograph : PegCode.like(code.matrix()))
            .orElseGet(ensemble::degrees));
  }

  private Construction construction(Construction stored) {
    Integer length = ensemble.source.length;
    Construction sized = length == null ? stored : stored.ofLength(length);
    return allowFourCycles ? sized.allowingFourCycles() : asDesigned ? sized.asDesigned() : sized;
  }

  private void buildNr() {
    Require.that(
        (nrTable == null || !ensemble.given()) && seed == null && !allowFourCycles && !asDesigned,
        "5G's code is the standard's, so it takes no ensemble, seed or other way of building");
    NrCode size = ensemble.source.size().nr();
    export.requireWritable(0, 0, console);
    Path table = nrTable;
    if (table == null) {
      Transmission code = size.transmission(Constellation.BPSK);
      write(
          ensemble.source.matrix(ensemble.file().orElseThrow(), console),
          new Table<>(List.of(code))
              .column("baseGraph", "5G base graph", "%d", any -> code.baseGraph().orElseThrow())
              .column("codeBlocks", "code blocks", "%d", Transmission::codeBlocks),
          0);
      return;
    }
    console.sayIgnored(
        "--nr builds redundancy version 0 of its table; 5g takes it",
        "--redundancy-version",
        "--base-graph");
    NrBaseGraph graph = Flags.of("--nr", () -> NrTable.read(table));
    write(
        size.lifting().isEmpty()
            ? graph.code(size.informationBits(), size.length())
            : graph.code(size.informationBits(), size.length(), size.lifting().getAsInt()),
        new Table<>(List.of(graph)).column("baseGraph", "5G base graph", "%d", NrBaseGraph::number),
        0);
    if (!graph.hasStandardSize()) {
      console.note(
          "This table has more or fewer entries than the standard's, so the code is not 5G's own.");
    }
    if (graph.number() != size.standardBaseGraph()) {
      console.note(
          "For this size and rate the standard would take base graph %d, as 'construct 5g' does.",
          size.standardBaseGraph());
    }
  }

  private void write(ParityCheckMatrix matrix, Table<?> more, long usedSeed) {
    ParityCheckMatrix written = export.write(matrix, usedSeed, console);
    Encoder encoder = Encoder.of(written);
    export.sayIgnored(console);
    export.writePositions(() -> encoder);
    CodeView.show(written, encoder, more, console);
  }
}
