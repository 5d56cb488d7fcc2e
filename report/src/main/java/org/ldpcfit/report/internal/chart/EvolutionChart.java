package org.ldpcfit.report.internal.chart;

import java.awt.Color;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ldpcfit.report.Chart;
import org.ldpcfit.se.internal.detector.Rates;
import org.ldpcfit.se.internal.evolution.StateCurves;
import org.ldpcfit.se.internal.text.Text;

/** The state-evolution chart: MSE against SINR for the detector, the demodulator and a code. */
public final class EvolutionChart {
  /** Enough samples for smooth curves. */
  public static final int SAMPLES = 400;

  /** Above the axis, and finite so that the line is drawn up to there. */
  private static final double OFF_CHART = 3;

  private static final double LOWEST_SHOWN = 1e-4;

  private final StateCurves curves;
  private final Panel panel;
  private final double[] sinrs;

  /** Smaller values are drawn here, since a logarithmic axis has no 0. */
  private final double lowest;

  private EvolutionChart(StateCurves curves, boolean logarithmic) {
    this.lowest = logarithmic ? LOWEST_SHOWN / 10 : 0;
    this.curves = curves;
    sinrs = values(StateCurves.Sample::sinr);
    panel =
        new Panel(
            Text.format("%s, at %.2f dB", curves.link().description(), curves.snr().db()),
            "SINR ρ (linear)",
            "MSE v");
    panel.x().setRange(0, 1.02 * curves.link().effective(curves.snr()).ratio());
    if (logarithmic) {
      panel.logY(LOWEST_SHOWN, 1);
    } else {
      panel.y().setRange(0, 1.05);
    }
  }

  /**
   * With a code it shades the tunnel, and a second panel shows the tunnel's width. Without one it
   * shades the cascaded receiver's rate, and what that loses.
   */
  public static Chart of(StateCurves curves) {
    return new EvolutionChart(curves, false).chart();
  }

  /** The same on a logarithmic axis, on which a narrow tunnel shows without a second panel. */
  public static Chart logarithmic(StateCurves curves) {
    return new EvolutionChart(curves, true).chart();
  }

  private Chart chart() {
    return curves.hasCode() ? tunnel() : rates();
  }

  private Chart rates() {
    Rates rates = curves.rates();
    double crossing = rates.crossings().get(0).sinr();
    shade(Text.format("CAS-MAMP's rate, %.3f bits", rates.casBits()), 0, crossing, Panel.colour(2));
    shade(
        Text.format("its loss, %.3f bits", rates.lossBits()),
        crossing,
        curves.link().effective(curves.snr()).ratio(),
        Panel.colour(4));
    drawBounds();
    return new Chart(List.of(panel));
  }

  private Chart tunnel() {
    panel.area(
        "tunnel",
        sinrs,
        values(sample -> Math.min(sample.codeMse(), sample.bound())),
        values(StateCurves.Sample::bound),
        Panel.colour(2));
    drawBounds();
    panel.curve(
        "code φ_C", sinrs, values(StateCurves.Sample::codeMse), Color.BLACK, Panel.DASHED, null);
    if (lowest > 0) {
      return new Chart(List.of(panel));
    }
    var width =
        new Panel(
            "The tunnel; decoding stops where it is below 0",
            "SINR ρ (linear)",
            "Tunnel width in MSE");
    width.curve(
        "",
        new double[] {0, curves.link().effective(curves.snr()).ratio()},
        new double[2],
        Color.GRAY,
        Panel.THIN,
        null);
    width.curve("", sinrs, values(StateCurves.Sample::tunnel), Panel.colour(2), Panel.SOLID, null);
    width.x().setRange(panel.x().getRange());
    return new Chart(List.of(panel, width));
  }

  private void shade(String label, double from, double to, Color colour) {
    List<StateCurves.Sample> inside =
        curves.samples().stream()
            .filter(sample -> sample.sinr() >= from && sample.sinr() <= to)
            .toList();
    if (inside.size() > 1) {
      panel.area(
          label,
          inside.stream().mapToDouble(StateCurves.Sample::sinr).toArray(),
          inside.stream().mapToDouble(sample -> lowest).toArray(),
          inside.stream().mapToDouble(sample -> Math.max(lowest, sample.bound())).toArray(),
          colour);
    }
  }

  private void drawBounds() {
    panel.curve(
        "detector η⁻¹",
        sinrs,
        values(sample -> Math.min(OFF_CHART, sample.detectorMse())),
        Panel.colour(0),
        Panel.SOLID,
        Panel.marker(0));
    panel.curve(
        "demodulator φ_S",
        sinrs,
        values(StateCurves.Sample::demodulatorMse),
        Panel.colour(1),
        Panel.SOLID,
        Panel.marker(1));
  }

  private double[] values(ToDoubleFunction<StateCurves.Sample> value) {
    return curves.samples().stream()
        .mapToDouble(value)
        .map(height -> lowest > 0 ? Math.max(lowest, height) : height)
        .toArray();
  }
}
