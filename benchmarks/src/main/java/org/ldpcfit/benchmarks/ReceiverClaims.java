package org.ldpcfit.benchmarks;

import static org.ldpcfit.benchmarks.Benchmarks.say;

import java.util.List;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.Peg;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/** Whether receivers, operators and decoders that should agree do. */
final class ReceiverClaims {

  /** The reference table's {@code matched-kappa10} and {@code matched-kappa50}. */
  private static final List<Ensemble> MATCHED =
      List.of(
          Ensemble.parse(
              "2:0.16032,3:0.30249,9:0.12093,21:0.09904,24:0.07873,28:0.01928,75:0.02698,87:0.09921,100:0.09302",
              "6:0.27775,8:0.19254,9:0.22261,40:0.3071"),
          Ensemble.parse(
              "2:0.12945,3:0.34501,12:0.11739,14:0.11372,28:0.00552,32:0.09062,100:0.19829",
              "5:0.06669,6:0.48838,37:0.09568,43:0.0384,100:0.31085"));

  private ReceiverClaims() {}

  static void waterfalls() {
    for (int kappa : new int[] {10, 50}) {
      Link link = Benchmarks.link(500, kappa);
      say(
          "N = 500, κ = %d, FER 0.3: MAMP %s, OAMP %s",
          kappa,
          waterfall(kappa, link, Settings.DEFAULT),
          waterfall(kappa, link, Settings.DEFAULT.with(Receiver.OAMP)));
    }
    Link large = Benchmarks.link(2000, 10);
    say(
        "N = 2000, κ = 10, FER 0.3: dense %s, fast %s",
        waterfall(10, large, Settings.DEFAULT),
        waterfall(10, large, Settings.DEFAULT.with(Operator.FAST)));
    Settings patient = new Settings(Modem.DEFAULT, Operator.DENSE, 1, false, false, false);
    for (Settings settings : List.of(Settings.DEFAULT, patient)) {
      ErrorCount count =
          Simulation.of(Benchmarks.code(50), Benchmarks.link(500, 50), settings)
              .run(Snr.ofDb(5.4), Budget.ofFrames(30));
      say(
          "κ = 50 at 5.4 dB, stalled frames %s: %.0f iterations, failed %s",
          settings.stopsStalled() ? "stop" : "run on",
          count.meanIterations(),
          count.failedFrames());
    }
  }

  private static String waterfall(int kappa, Link link, Settings settings) {
    return Benchmarks.needed(
        Simulation.of(Benchmarks.code(kappa), link, settings),
        SnrSearch.forFer(0.3).from(Snr.ofDb(kappa == 10 ? 3.1 : 5.4)).within(0.03));
  }

  /**
   * Both decoders get the same frames. In the waterfall the iteration count falls steeply with the
   * SNR, so a difference in it measures a shift far more finely than counting failures could.
   */
  static void decoder() {
    Settings exact = new Settings(Modem.DEFAULT, Operator.DENSE, 1, true, true, false);
    for (int i = 0; i < MATCHED.size(); i++) {
      Link link = Benchmarks.link(500, i == 0 ? 10 : 50);
      ParityCheckMatrix code = Peg.of(MATCHED.get(i), 100_000).build(1);
      Snr snr = link.limit(0.5).plusDb(i == 0 ? 0.35 : 0.55);
      Budget budget = Budget.ofFrames(12);
      Simulation fast = Simulation.of(code, link);
      ErrorCount ours = fast.run(snr, budget);
      ErrorCount reference = Simulation.of(code, link, exact).run(snr, budget);
      double perDb =
          (ours.meanIterations() - fast.run(snr.plusDb(0.2), budget).meanIterations()) / 0.2;
      say(
          "%s: failed frames %s against the exact %s; %.2f iterations against %.2f; shift %.4f dB",
          link.description(),
          ours.failedFrames(),
          reference.failedFrames(),
          ours.meanIterations(),
          reference.meanIterations(),
          (ours.meanIterations() - reference.meanIterations()) / perDb);

      ParityCheckMatrix shorter = Peg.allowingFourCycles(MATCHED.get(i), 5000).build(1);
      Link awgn = Link.of(Channel.awgn(), Constellation.QPSK);
      Snr floor = link.limit(0.5).plusDb(1.5);
      say(
          "  floor at n = 5000 on AWGN: %d of 1000 frames fail, against the exact %d",
          Simulation.of(shorter, awgn).run(floor, Budget.ofFrames(1000)).frameErrors(),
          Simulation.of(shorter, awgn, exact).run(floor, Budget.ofFrames(1000)).frameErrors());
    }
  }
}
