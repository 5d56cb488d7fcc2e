package org.ldpcfit.report.internal.chart;

import java.util.List;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.internal.frames.MseEvolution;
import org.ldpcfit.report.Chart;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/** The MSE by iteration: a line for each receiver's prediction, and markers for its simulation. */
public final class MseChart {
  private MseChart() {}

  public static Chart of(Link link, Snr snr, List<MseEvolution.Step> steps) {
    var chart =
        new LineChart(
            Text.format("%s, at %.2f dB", link.description(), snr.db()),
            "Iteration",
            "MSE (unit signal power)",
            true);
    List<Receiver> receivers = steps.stream().map(MseEvolution.Step::receiver).distinct().toList();
    for (Receiver receiver : receivers) {
      List<MseEvolution.Step> own =
          steps.stream().filter(step -> step.receiver() == receiver).toList();
      double[] iterations = own.stream().mapToDouble(MseEvolution.Step::iteration).toArray();
      int group = receivers.indexOf(receiver);
      chart
          .line(
              Text.word(receiver) + " predicted",
              group,
              iterations,
              own.stream().mapToDouble(MseEvolution.Step::predictedMse).toArray())
          .markers(
              Text.word(receiver) + " simulated",
              group,
              iterations,
              own.stream().mapToDouble(MseEvolution.Step::simulatedMse).toArray());
    }
    return chart.chart();
  }
}
