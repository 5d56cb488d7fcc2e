package org.ldpcfit.examples;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.report.LineChart;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/**
 * The paper's run-time comparison, at κ = 50. All receivers get the same frames and a bare matrix,
 * at an SNR where none of them makes an error. Each one's time includes its set-up.
 */
final class RunTimeFigure {
  private static final int[] ANTENNAS = {500, 5000};
  private static final int[] LENGTHS = {100_000, 200_000};
  private static final int[] FRAMES = {8, 1};
  private static final List<Receiver> RECEIVERS =
      List.of(Receiver.MAMP, Receiver.OAMP, Receiver.OAMP_SOLVE);

  private RunTimeFigure() {}

  static void make(Study study) {
    double[] sizes =
        Arrays.stream(ANTENNAS)
            .mapToDouble(antennas -> study.link(50, antennas).channel().transmitAntennas())
            .toArray();
    var chart =
        new LineChart(
            "Receiver time at κ = 50, load 1.5, one core",
            "Transmit antennas N",
            "Seconds a frame",
            true);
    for (Receiver receiver : RECEIVERS) {
      double[] seconds =
          IntStream.range(0, sizes.length)
              .mapToDouble(size -> seconds(study, receiver, size))
              .toArray();
      chart.line(
          receiver == Receiver.MAMP
              ? "MAMP"
              : receiver == Receiver.OAMP
                  ? "OAMP, decomposing once"
                  : "OAMP, solving in each iteration",
          RECEIVERS.indexOf(receiver),
          sizes,
          seconds);
    }
    chart.chart().write(study.folder().resolve("run-time.png"));
  }

  private static double seconds(Study study, Receiver receiver, int size) {
    Link link = study.link(50, ANTENNAS[size]);
    Simulation simulation =
        Simulation.of(
            study.build(study.ensemble(50), LENGTHS[size]),
            link,
            Settings.DEFAULT.with(receiver).with(Operator.GENERAL));
    Snr snr = link.limit(0.5).plusDb(study.full() ? 0.9 : 4);
    ErrorCount start = ErrorCount.startingAt(0, snr, simulation.encoder().dimension());
    if (size == 0) {
      simulation.onThreads(1).extend(start, Budget.ofFrames(study.full() ? 6 : 1), warmUp -> {});
    }
    ErrorCount count =
        simulation.onThreads(1).extend(start, Budget.ofFrames(FRAMES[size]), any -> {});
    double seconds = count.receiverSeconds() / count.frames();
    Study.say(
        "N = %4d, %-10s %7.3f s a frame, %.0f iterations, %d of %d frames failed",
        link.channel().transmitAntennas(),
        receiver,
        seconds,
        count.meanIterations(),
        count.frameErrors(),
        count.frames());
    return seconds;
  }
}
