package org.ldpcfit.report;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.code.internal.inspect.Cycles;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.report.internal.chart.ConditionChart;
import org.ldpcfit.report.internal.chart.DegreeChart;
import org.ldpcfit.report.internal.chart.DetectionChart;
import org.ldpcfit.report.internal.chart.EfficiencyChart;
import org.ldpcfit.report.internal.chart.EvolutionChart;
import org.ldpcfit.report.internal.chart.RateChart;
import org.ldpcfit.report.internal.page.Forecasts;
import org.ldpcfit.report.internal.page.Landmarks;
import org.ldpcfit.report.internal.page.Page;
import org.ldpcfit.report.internal.page.StandingsPage;
import org.ldpcfit.report.internal.page.Verdict;
import org.ldpcfit.report.internal.table.CodeTable;
import org.ldpcfit.report.internal.table.ErrorTable;
import org.ldpcfit.report.internal.table.MemberTable;
import org.ldpcfit.report.internal.table.TargetTable;
import org.ldpcfit.report.internal.table.WeighedScheme;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.internal.text.Text;

/**
 * One self-contained page about a designed, built and simulated code.
 *
 * @param standings the code, first, beside its baselines
 * @param notes what a reader must know of these numbers
 * @param origin the command and the version that made it
 */
public record Report(
    Design design,
    Simulation simulation,
    Cycles cycles,
    Standings standings,
    Forecasts forecasts,
    List<Note> notes,
    String origin) {
  /** What {@link #writeTo} writes. */
  public static final List<String> FILES =
      List.of("error-rates.png", "state-evolution.png", "degrees.png", "rates.png", "report.html");

  /** The SNR that the code needs, with all that was measured of it. */
  public RequiredSnr needed() {
    return standings.first().needed();
  }

  private boolean hasBaselines() {
    return standings.entries().size() > 1;
  }

  /** The fit on the link that was simulated. */
  public Design.Fit fit() {
    return design.fits().get(0);
  }

  /** Its simulated gain, the SNR that it needs, and its distance from the limit, in sentences. */
  public List<String> verdict() {
    return new Verdict(this).sentences();
  }

  /** Writes {@code report.html}, and beside it its charts as PNG. */
  public void writeTo(Path folder) {
    Chart errors = StandingsPage.chart(standings, List.of(standings.first()));
    Chart evolution = EvolutionChart.of(design.curves(EvolutionChart.SAMPLES));
    Chart degrees = DegreeChart.of(design.ensemble());
    Chart rates = RateChart.around(fit(), simulation.informationBitsPerSymbol());
    page(errors, evolution, degrees, rates).write(folder.resolve("report.html"), origin);
    EfficiencyChart.write(standings, folder);
    List<Chart> charts = List.of(StandingsPage.chart(standings), evolution, degrees, rates);
    IntStream.range(0, charts.size())
        .parallel()
        .forEach(i -> charts.get(i).write(folder.resolve(FILES.get(i))));
  }

  private Page page(Chart errors, Chart evolution, Chart degrees, Chart rates) {
    var page =
        new Page(
                Text.format(
                    "A rate %.3f LDPC code of %d bits for %s",
                    simulation.encoder().rate(),
                    simulation.transmission().length(),
                    simulation.link().description()),
                verdict(),
                simulation.link().channel().snrScale())
            .efficiencies(standings)
            .table(new Landmarks(this).measured(), true);
    if (hasBaselines()) {
      page.heading("Against the baselines")
          .text(
              "Each code met the same channels and noise, with the same receiver. The gain is this"
                  + " code's over the baseline. The decoder's work is its mean sweeps times the"
                  + " ones of the matrix, for each message bit, near the SNR that the code needs.")
          .chart(StandingsPage.chart(standings), "Error rates of this code and the baselines")
          .table(TargetTable.of(standings, true), true);
    }
    addThresholds(page);
    page.heading("Error rates")
        .text(
            Text.format(
                "A frame is one encoded random message. The receiver is %s%s. The decoder is %s."
                    + " Bars are 95%% intervals. A stalled frame has many wrong bits, and a"
                    + " residual one only a few.",
                simulation.settings().modem().description(simulation.link()),
                simulation.link().isAwgn()
                        || simulation.link().channel().changesBySlot()
                        || simulation.link().channel().isCheapToMultiply()
                    ? ""
                    : ", on the " + Text.word(simulation.settings().operator()) + " operator",
                simulation.settings().modem().decoderDescription()))
        .chart(errors, "Error rates against SNR")
        .table(ErrorTable.of(needed().points(), simulation), false)
        .heading("What iterating is worth")
        .text(
            "These are the most bits that any code carries, with no budget. A receiver that"
                + " iterates lets the detector and the decoder help each other. A cascaded one"
                + " detects first and then decodes, and so carries less at the same SNR.")
        .chart(rates, "The rates with and without iterating, and this design")
        .heading("State evolution at the threshold")
        .text(
            "The receiver decodes when the code's curve stays under those of the detector and the"
                + " demodulator. The closer it follows them, the less rate is wasted.")
        .chart(evolution, "MSE against SINR, and the tunnel")
        .heading("The code")
        .table(CodeTable.of(simulation.code(), simulation.encoder(), cycles), false);
    simulation
        .code()
        .quasiCyclic()
        .ifPresent(
            blocks ->
                page.text(
                        Text.format(
                            "Each square of the base matrix is a %1$d×%1$d identity, shifted right"
                                + " by its number. The information bits are left of the dashed"
                                + " line.",
                            blocks.lifting()))
                    .blocks(blocks));
    return page.text("λ = " + design.ensemble().variableDegrees())
        .text("ρ = " + design.ensemble().checkDegrees())
        .chart(degrees, "Degree distributions")
        .list("Notes", notes);
  }

  /** The sections that rest on forecasts. */
  private void addThresholds(Page page) {
    page.heading("Forecasts")
        .text(
            "These come from theory, and not from frames. A threshold is the SNR that a code would"
                + " need at infinite length.")
        .table(new Landmarks(this).forecast(), true);
    if (!forecasts.schemes().isEmpty()) {
      page.heading("The schemes that were weighed")
          .text(
              "A scheme is a number of streams and a modulation. Each of these got a rough design,"
                  + " which needs a little more SNR than a full one. The close ones were then"
                  + " simulated at one SNR, over the same channels.")
          .table(WeighedScheme.table(forecasts.schemes()), false);
    }
    if (!forecasts.members().isEmpty()) {
      page.heading("The family")
          .text(
              "The code on this page is one member of a family. These are the thresholds of its"
                  + " members of whole columns, and of 5G NR at the same throughput and with the"
                  + " same receiver.")
          .table(MemberTable.of(forecasts.members()), false);
    }
    if (!forecasts.byCondition().isEmpty()) {
      page.heading("On other channels")
          .text(
              "A code that is fixed in a chip meets every channel. These are thresholds of this"
                  + " very code and of 5G NR, with this receiver, on 16 antennas at each end and"
                  + " behind a random precoder. They are forecasts; 'ldpcfit compare' measures a"
                  + " gain.")
          .chart(
              ConditionChart.of(forecasts.byCondition()), "Thresholds against the condition number")
          .table(ConditionChart.table(forecasts.byCondition()), false);
    }
    if (!forecasts.byDetections().isEmpty()) {
      page.heading("What each detection buys")
          .text(
              "These are thresholds of the same codes, with about the same sweeps in all, shared"
                  + " out among more and more detections. No code was designed again, and a"
                  + " baseline takes the scheme of its lowest threshold each time.")
          .chart(
              DetectionChart.of(simulation.link(), forecasts.byDetections()),
              "Threshold against the number of detections")
          .table(DetectionChart.table(forecasts.byDetections()), false);
    }
  }
}
