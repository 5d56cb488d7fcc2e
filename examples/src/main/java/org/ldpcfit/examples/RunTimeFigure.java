package org.ldpcfit.examples;

import java.nio.file.Path;
import java.util.List;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.internal.frames.Operator;
import org.ldpcfit.report.Chart;
import org.ldpcfit.report.internal.chart.LineChart;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.measure.Curve;
import org.ldpcfit.workflow.measure.Execution;
import org.ldpcfit.workflow.measure.Experiment;

/**
 * The paper's run-time comparison, at κ = 50. All receivers get the same frames and a bare matrix,
 * 0.9 dB above the limit. Each one's time includes its set-up.
 */
public final class RunTimeFigure {
  private RunTimeFigure() {}

  /** Takes a code file and its number of antennas, for a small system and then a large one. */
  public static void main(String[] arguments) {
    chart(arguments).write(Path.of("run-time.png"));
  }

  static Chart chart(String... arguments) {
    var chart =
        new LineChart(
            "Receiver time at κ = 50, load 1.5, one core",
            "Transmit antennas N",
            "Seconds a frame",
            true);
    double[] antennas = {Double.parseDouble(arguments[1]), Double.parseDouble(arguments[3])};
    List<Receiver> receivers = List.of(Receiver.MAMP, Receiver.OAMP, Receiver.OAMP_SOLVE);
    for (Receiver receiver : receivers) {
      seconds(arguments[0], antennas[0], receiver, 6); // so that the compiler has warmed up
      double[] seconds = {
        seconds(arguments[0], antennas[0], receiver, 8),
        seconds(arguments[2], antennas[1], receiver, 1)
      };
      System.out.printf("%-10s %8.3f s and %8.3f s a frame%n", receiver, seconds[0], seconds[1]);
      chart.line(Text.word(receiver), receivers.indexOf(receiver), antennas, seconds);
    }
    return chart.chart();
  }

  private static double seconds(String file, double antennas, Receiver receiver, int frames) {
    var link =
        Link.of(
            Channel.illConditioned((int) antennas, (int) Math.round(antennas / 1.5), 50),
            Constellation.QPSK);
    var experiment = Experiment.of(Code.read(Path.of(file)), link, Modem.of(receiver));
    Curve curve =
        experiment
            .with(experiment.settings().with(Operator.GENERAL))
            .recording()
            .with(Execution.DEFAULT.onThreads(1))
            .spending(Budget.ofFrames(frames))
            .run(List.of(Limits.of(link).forRate(0.5).plusDb(0.9)));
    return curve.points().get(0).receiverSeconds() / frames;
  }
}
