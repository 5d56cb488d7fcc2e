package org.ldpcfit.cli.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.internal.degrees.Forecast;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.evolution.DropThresholds;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.code.BesideNr;
import org.ldpcfit.workflow.internal.code.DesignWriter;
import org.ldpcfit.workflow.internal.code.EfficiencyForecast;

/** Prints a design or an evaluated ensemble. */
public final class DesignView {
  private DesignView() {}

  /** A row for each of its links. */
  public static Table<Design.Fit> thresholds(Design design) {
    return LinkColumns.of(design.fits(), Design.Fit::link)
        .column(
            "streams",
            design.worst().link().streamShare() < 1 ? "streams" : "",
            "%d",
            fit -> fit.link().streams())
        .column("rate", "rate", "%.3f", any -> design.rate())
        .column("limitSnrDb", "limit dB", "%.3f", fit -> fit.limit().db())
        .column("thresholdSnrDb", "threshold dB", "%.3f", fit -> fit.threshold().db())
        .column("gapDb", "gap dB", "%.3f", Design.Fit::gapDb);
  }

  /** The shares of edges, with a row for each degree that either side has. */
  public static Table<Integer> degrees(Ensemble ensemble) {
    Map<Integer, Double> bits = ensemble.variableDegrees().edgeFractions();
    Map<Integer, Double> checks = ensemble.checkDegrees().edgeFractions();
    return new Table<>(
            Stream.concat(bits.keySet().stream(), checks.keySet().stream())
                .distinct()
                .sorted()
                .toList())
        .column("degree", "degree", "%d", degree -> degree)
        .column("lambda", "λ", "%.5f", bits::get)
        .column("rho", "ρ", "%.5f", checks::get);
  }

  public static void show(
      Design design,
      Map<String, @Nullable Object> keys,
      List<EfficiencyForecast> forecasts,
      Console console) {
    show(design, keys, List.of(), forecasts, console);
  }

  public static void show(FittedCode code, List<EfficiencyForecast> forecasts, Console console) {
    BesideNr nr = code.besideNr();
    show(
        code.headline().design(),
        DesignWriter.keys(code),
        List.of(
            "",
            Console.fact(
                "5G's threshold", nr.nrThreshold().map(snr -> decibels(snr.db())).orElse("none")),
            Console.fact(
                "loss to 5G on AWGN", nr.awgnLossDb().map(DesignView::decibels).orElse("unknown"))),
        forecasts,
        console);
  }

  private static void show(
      Design design,
      Map<String, @Nullable Object> keys,
      List<String> lastLines,
      List<EfficiencyForecast> forecasts,
      Console console) {
    Ensemble ensemble = design.ensemble();

    List<String> lines =
        new ArrayList<>(
            List.of(
                Console.fact("lambda", ensemble.variableDegrees()),
                Console.fact("rho", ensemble.checkDegrees()),
                Console.fact("rate", Text.format("%.5f", design.rate())),
                Console.fact("edges per bit", Text.format("%.3f", design.edgesPerBit())),
                Console.fact("method", design.method())));
    design
        .base()
        .ifPresent(
            base ->
                lines.add(
                    Console.fact("base matrix", base.rowCount() + " x " + base.columnCount())));
    design
        .base()
        .map(BaseMatrix::puncturedColumns)
        .filter(columns -> columns.length > 0)
        .ifPresent(
            columns -> lines.add(Console.fact("punctured columns", Arrays.toString(columns))));
    design
        .base()
        .flatMap(base -> base.sendingOrder(design.worst().link().constellation()))
        .ifPresent(
            order -> lines.add(Console.fact("columns by bit level", Arrays.toString(order))));
    for (Design.Fit fit : design.fits()) {
      lines.addAll(
          List.of(
              "",
              fit.link().description(),
              Console.fact("receiver", design.modem().description(fit.link())),
              Console.fact(limitName(design, fit), decibels(fit.limit().db())),
              Console.fact("threshold", decibels(fit.threshold().db())),
              Console.fact(
                  fit.link().streamShare() < 1 ? "gap to that limit" : "gap",
                  decibels(fit.gapDb()))));
      design
          .channelLimit(fit)
          .ifPresent(
              limit ->
                  lines.addAll(
                      List.of(
                          Console.fact("the channel's limit", decibels(limit.db())),
                          Console.fact(
                              "gap to the channel's",
                              decibels(fit.threshold().db() - limit.db())))));
      forecast(design, fit, console)
          .ifPresent(
              forecast -> {
                lines.add(
                    Console.fact(
                        "predicted iterations",
                        forecast.iterations() + " at " + decibels(forecast.snr().db())));
                if (fit.equals(design.worst())) {
                  keys.put("predictedIterations", forecast.iterations());
                  keys.put("predictedAtSnrDb", forecast.snr().db());
                }
              });
    }
    addByDrop(design.thresholdsByDrop(), lines, keys);
    lines.addAll(lastLines);
    if (!forecasts.isEmpty()) {
      keys.put("byEfficiency", EfficiencyForecast.keys(forecasts));

      lines.addAll(List.of("", EfficiencyForecast.table(forecasts).text()));
    }
    console.result(keys, String.join("\n", lines));
    design.caveats().forEach(console::say);
  }

  /** It is an extra, so its failure must not cost the design. */
  private static Optional<Forecast> forecast(Design design, Design.Fit fit, Console console) {
    try {
      return Forecast.of(design, fit);
    } catch (CancellationException interrupted) {
      throw interrupted;
    } catch (RuntimeException failed) {
      console.note("The iterations could not be predicted: %s", failed);
      return Optional.empty();
    }
  }

  private static String decibels(double db) {
    return Text.format("%.3f dB", db);
  }

  private static void addByDrop(
      DropThresholds thresholds, List<String> lines, Map<String, @Nullable Object> keys) {
    if (thresholds.isEmpty()) {
      return;
    }
    Table<Double> predicted =
        new Table<>(List.of(0.1, 0.01))
            .hidden("fer", fer -> fer)
            .hidden("predictedSnrDb", fer -> thresholds.snrAt(fer).map(Snr::db).orElse(null));
    keys.put("byDrop", predicted.records());
    for (double fer : List.of(0.1, 0.01)) {
      thresholds
          .snrAt(fer)
          .ifPresent(
              snr ->
                  lines.add(
                      Console.fact("by drop, for FER " + Text.chance(fer), decibels(snr.db()))));
    }
  }

  private static String limitName(Design design, Design.Fit fit) {
    return (design.cascaded() ? "limit without feedback" : "limit")
        + (fit.link().streamShare() < 1
            ? " of " + fit.link().streams() + (fit.link().streams() == 1 ? " stream" : " streams")
            : "");
  }
}
