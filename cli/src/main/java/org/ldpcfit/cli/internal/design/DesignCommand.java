package org.ldpcfit.cli.internal.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.cli.internal.options.ChannelOptions;
import org.ldpcfit.cli.internal.options.ChartOptions;
import org.ldpcfit.cli.internal.options.DesignOptions;
import org.ldpcfit.cli.internal.options.ReceiverOptions;
import org.ldpcfit.cli.internal.view.DesignView;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.Tradeoff;
import org.ldpcfit.report.ComplexityChart;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.AsBuilt;
import org.ldpcfit.workflow.Job;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.code.SavedDesign;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ldpcfit design}. */
@Command(
    name = "design",
    footer = {
      "design --load 1.5 --kappa 10 --antennas 48 --receiver oamp --rate 1/2 --structure qc"
          + " --length 2112 --out design.json"
    },
    description =
        "Fit degree distributions or a base matrix to a channel, or to a list of --kappa values.")
public final class DesignCommand implements Runnable {
  /** A gap above this is worth explaining. */
  private static final double WIDE_GAP_DB = 0.1;

  @Mixin private ChannelOptions channel = new ChannelOptions();
  @Mixin private DesignOptions options = new DesignOptions();

  @Option(
      names = "--length",
      paramLabel = "n",
      description =
          "Fit this block length: build and simulate a few candidates, and keep the best.")
  private @Nullable Integer length;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the design file.")
  private @Nullable Path out;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Chart the gap against complexity, which takes several more designs.")
  private @Nullable Path plot;

  @Mixin private ChartOptions style = new ChartOptions();

  @Mixin private ReceiverOptions receiver = new ReceiverOptions();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    Job job = options.job(channel, receiver, console);
    DesignRequest request = job.request();
    console.requireOutput("--out", out);
    style.requireWritable("--plot", plot, console);
    boolean asymptotic = length == null && !options.isFamily();
    if (options.isFamily()) {
      console.sayIgnored("a family has every length; construct takes it", "--length");
    }
    Require.that(!asymptotic || !options.quasiCyclic(), "--structure qc needs --length");
    if (asymptotic || !simulatesTheChannel()) {
      console.sayIgnored(
          "this design does not simulate the channel", "--operator", "--shared-slots");
    }
    if (asymptotic) {
      console.sayIgnored(
          "thresholds assume sum-product; the file keeps it for simulations",
          "--check-rule",
          "--message-bits");
      console.sayIgnored("a code of infinite length has no error floor", "--fer");
      console.sayIgnored(
          "a design for infinite length draws nothing; the file keeps it for construct", "--seed");
    }
    Design design = asymptotic ? asymptotic(job) : fitted(job);

    style.write(
        () -> ComplexityChart.of(Tradeoff.of(request.designer(console.progress()), design)), plot);
    if (asymptotic
        && request.modem().iterationsOn(request.links().get(0)).isEmpty()
        && design.fits().size() == 1
        && design.worst().gapDb() > WIDE_GAP_DB) {
      advise(design.ensemble(), request.limits());
    }
  }

  private Design asymptotic(Job job) {
    Design design = job.design();
    if (out != null) {
      SavedDesign.write(out, design, console.origin(receiver.seed()).command(), receiver.seed());
    }
    DesignView.show(design, SavedDesign.keys(design), console);
    return design;
  }

  private boolean simulatesTheChannel() {
    return !options.quasiCyclic() || options.isForSnr();
  }

  private Design fitted(Job job) {
    if (simulatesTheChannel()) {
      job.request().links().forEach(link -> receiver.settingsFor(link, channel.designFile()));
    }
    console.warnIfSlow();
    FittedCode code =
        options.isFamily()
            ? job.fitted()
            : Flags.of("--length", () -> job.ofLength(Objects.requireNonNull(length)).fitted());
    if (out != null) {
      code.write(out, console.origin(receiver.seed()).command());
    }
    DesignView.show(code, console);
    if (options.isFamily() && !console.json) {
      console.out().println("\n" + code.memberTable().text());
    }
    code.notes().forEach(console::say);
    AsBuilt.of(code).notes().forEach(console::say);
    return code.design();
  }

  /** Names the limits that the design presses against. */
  private void advise(Ensemble ensemble, DesignLimits limits) {
    List<String> flags =
        limits.reachedBy(ensemble).stream()
            .map(
                bound ->
                    switch (bound) {
                      case VARIABLE_DEGREE ->
                          "--max-variable-degree (now " + limits.maxVariableDegree() + ")";
                      case CHECK_DEGREE ->
                          "--max-check-degree (now " + limits.maxCheckDegree() + ")";
                      case EDGES_PER_BIT ->
                          "--max-edges-per-bit (now " + Text.number(limits.maxEdgesPerBit()) + ")";
                    })
            .toList();
    if (!flags.isEmpty()) {
      console.note(
          "The degree limits hold this gap open. To narrow it, raise %s.",
          String.join(" and ", flags));
    }
  }
}
