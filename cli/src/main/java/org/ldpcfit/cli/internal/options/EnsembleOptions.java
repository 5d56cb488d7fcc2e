package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.se.DegreeDistribution;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Require;
import org.ldpcfit.workflow.DesignFile;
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
      description = "Variable degrees as degree:fraction of edges, such as 2:0.3,3:0.7.")
  private @Nullable String lambda;

  @Option(names = "--rho", paramLabel = "DEGREES", description = "Check degrees, such as 6:1.")
  private @Nullable String rho;

  @Mixin public CodeSource source = new CodeSource();

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public boolean given() {
    return file != null || lambda != null || rho != null;
  }

  /** Whether it names a code, and not a design or degrees. */
  public boolean isCode() {
    return file != null && lambda == null && rho == null && !isDesign();
  }

  private boolean isDesign() {
    return file != null && !CodeSource.isNr(file) && DesignFile.isDesign(file);
  }

  public DesignFile read(Console console) {
    if (file == null) {
      Require.that(
          lambda != null && rho != null,
          "name an ensemble: a design file, a code file, or both --lambda and --rho");
      DegreeDistribution variables =
          Flags.of("--lambda", () -> DegreeDistribution.parse(Objects.requireNonNull(lambda)));
      DegreeDistribution checks =
          Flags.of("--rho", () -> DegreeDistribution.parse(Objects.requireNonNull(rho)));
      return DesignFile.of(Flags.of("--lambda and --rho", () -> new Ensemble(variables, checks)));
    }
    Require.that(
        lambda == null && rho == null, "give either a file or --lambda and --rho, not both");
    return isDesign()
        ? DesignFile.read(file)
        : DesignFile.of(
            CodeSource.isNr(file) ? source.matrix(file, console) : source.readFile(file, console));
  }
}
