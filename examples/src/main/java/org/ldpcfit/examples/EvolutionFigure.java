package org.ldpcfit.examples;

import org.ldpcfit.report.EvolutionChart;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.DensityEvolution;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/** The paper's state-evolution chart, and the same chart with a code fitted under it. */
final class EvolutionFigure {
  private EvolutionFigure() {}

  static void make(Study study) {
    Link link = study.link(10, 500);
    Snr snr = link.limit(0.5).plusDb(0.5);
    DensityEvolution code = DensityEvolution.of(study.ensemble(10), Constellation.QPSK);
    EvolutionChart.of(link, snr).write(study.folder().resolve("state-evolution.png"));
    EvolutionChart.of(link, snr, code).write(study.folder().resolve("tunnel.png"));
    Study.say(
        "At %.2f dB, a cascaded receiver loses %.3f of %.3f bits.",
        snr.db(), link.rates(snr).lossBits(), link.rates(snr).mampBits());
  }
}
