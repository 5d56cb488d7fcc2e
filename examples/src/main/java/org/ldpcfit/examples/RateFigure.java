package org.ldpcfit.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.report.RateChart;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Signal;
import org.ldpcfit.se.Snr;

/** The paper's rate figure: MAMP against CAS-MAMP, for two condition numbers and three signals. */
final class RateFigure {
  private RateFigure() {}

  static void make(Study study) {
    List<Link> links = new ArrayList<>();
    for (int kappa : Study.KAPPAS) {
      for (Signal signal : List.of(Signal.GAUSSIAN, Constellation.QAM16, Constellation.QPSK)) {
        links.add(Link.of(Channel.illConditioned(500, 333, kappa), signal));
      }
    }
    List<Snr> snrs = IntStream.rangeClosed(0, 60).mapToObj(i -> Snr.ofDb(-5 + 0.5 * i)).toList();
    RateChart.of(RateChart.sweep(links, snrs)).write(study.folder().resolve("rates.png"));
  }
}
