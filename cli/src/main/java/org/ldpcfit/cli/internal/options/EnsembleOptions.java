package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.se.DegreeDistribution;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.internal.code.Blueprint;
import org.ldpcfit.workflow.internal.code.CodeReader;
import org.ldpcfit.workflow.internal.code.PegCode;
import org.ldpcfit.workflow.internal.code.SavedDesign;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** An ensemble from a design file, a code file, or degrees on the command line. */
public final class EnsembleOptions {
  @Parameters(
      paramLabel = "ENSEMBLE",
      arity = "0..1",
      description = "A design file (.json), a code file, or 5g.")
  private @Nullable Path file;

  @Option(
      names = "--lambda",
      paramLabel = "DEGREES",
      description =
          "Variable degrees as degree:fraction of edges, such as 2:0.3,3:0.7, or as 0.3x+0.7x^2.")
  private @Nullable String lambda;

  @Option(names = "--rho", paramLabel = "DEGREES", description = "Check degrees, such as 6:1.")
  private @Nullable String rho;

  @Mixin public SizeOptions source = new SizeOptions();

  /** Kept, since a pipe can be read only once. */
  private @Nullable SavedDesign design;

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public boolean given() {
    return file != null || lambda != null || rho != null;
  }

  /** Whether it names a matrix or 5G, and not a design or degrees. */
  public boolean isMatrix() {
    return file != null && !CodeReader.isDesign(file);
  }

  /** The design file that it names, if it does. */
  public Optional<SavedDesign> design() {
    Require.that(
        file == null || (lambda == null && rho == null),
        "give either a file or --lambda and --rho, not both");
    if (design == null && file != null && !isMatrix()) {
      design = SavedDesign.read(file);
    }
    return Optional.ofNullable(design);
  }

  /** {@code levels} is the design whose bit levels a matrix may take. */
  public Code read(Optional<SavedDesign> levels, Console console) {
    if (file == null) {
      console.sayIgnored(
          "degrees have no size",
          "--information-bits",
          "--length",
          "--redundancy-version",
          "--base-graph");
      return degrees();
    }
    CodeReader reader = source.reader(List.of(file), levels, console);
    return design()
        .map(saved -> reader.sized(saved.code()))
        .orElseGet(() -> reader.read(Objects.requireNonNull(file)));
  }

  public Blueprint degrees() {
    Require.that(
        lambda != null && rho != null,
        "name an ensemble: a design file, a code file, or both --lambda and --rho");
    DegreeDistribution variables =
        Flags.of("--lambda", () -> DegreeDistribution.parse(Objects.requireNonNull(lambda)));
    DegreeDistribution checks =
        Flags.of("--rho", () -> DegreeDistribution.parse(Objects.requireNonNull(rho)));
    return PegCode.of(Flags.of("--lambda and --rho", () -> new Ensemble(variables, checks)));
  }
}
