package org.ldpcfit.cli.internal.design;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.options.ChannelOptions;
import org.ldpcfit.cli.internal.options.ChartOptions;
import org.ldpcfit.cli.internal.options.DesignOptions;
import org.ldpcfit.cli.internal.options.ReceiverOptions;
import org.ldpcfit.cli.internal.view.DesignView;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.internal.degrees.Tradeoff;
import org.ldpcfit.report.internal.chart.ComplexityChart;
import org.ldpcfit.report.internal.table.WeighedScheme;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.Job;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.code.AsBuilt;
import org.ldpcfit.workflow.internal.code.DesignWriter;
import org.ldpcfit.workflow.internal.code.EfficiencyForecast;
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
    boolean asymptotic =
        length == null && request.informationBits().isEmpty() && request.efficiency().isEmpty();
    if (request.family().isPresent()) {
      console.sayIgnored("a family has every length; construct takes it", "--length");
    }
    Require.that(
        !asymptotic || !request.isQuasiCyclic(),
        "--structure qc needs --length or --information-bits");
    Require.that(
        plot == null || request.efficiency().isEmpty(),
        "--plot designs again at one rate, so it needs --rate and --length");
    if (asymptotic || !request.simulatesItsLinks()) {
      console.sayIgnored(
          "this design does not simulate the channel", "--operator", "--shared-slots");
    }
    if (asymptotic) {
      console.sayIgnored(
          "thresholds assume sum-product; the file keeps it for simulations",
          "--check-rule",
          "--message-bits");
      console.sayIgnored("a code of infinite length has no error floor", "--fer", "--ber");
      console.sayIgnored(
          "a design for infinite length draws nothing; the file keeps it for construct", "--seed");
    }
    Design design = asymptotic ? asymptotic(job) : fitted(job);

    style.write(() -> ComplexityChart.of(Tradeoff.of(request, design, console.progress())), plot);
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
      DesignWriter.write(out, design, console.command(), job.request().settings().seed());
    }
    DesignView.show(design, DesignWriter.keys(design), List.of(), console);
    return design;
  }

  private Design fitted(Job job) {
    console.warnIfSlow();
    FittedCode code =
        (length == null || job.request().family().isPresent() ? job : job.ofLength(length))
            .fitted();
    if (out != null) {
      code.write(out, console.command());
    }
    DesignView.show(code, EfficiencyForecast.of(code, job.request()), console);
    if (!code.schemes().isEmpty() && !console.json) {
      console.out().println("\n" + WeighedScheme.table(code.schemes()).text());
    } else if (!code.members().isEmpty() && !console.json) {
      console.out().println("\n" + DesignWriter.members(code).text());
    }
    code.notes().forEach(console::say);
    AsBuilt.of(code).notes().forEach(console::say);
    return code.design();
  }

  /** Names the limits that the design presses against. */
  private void advise(Ensemble ensemble, DesignLimits limits) {
    List<String> flags =
        limits.reachedBy(ensemble).stream()
            .map(limit -> limit.parameter().forUsers() + " (now " + limit.value() + ")")
            .toList();
    if (!flags.isEmpty()) {
      console.note(
          "The degree limits hold this gap open. To narrow it, raise %s.",
          String.join(" and ", flags));
    }
  }
}
