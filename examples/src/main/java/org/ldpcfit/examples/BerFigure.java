package org.ldpcfit.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.report.ErrorChart;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.Campaign;

/** The paper's BER figure: matched codes against point-to-point ones, and its large case. */
final class BerFigure {
  /** A rate-1/2 ensemble for AWGN, after Richardson, Shokrollahi and Urbanke (2001). */
  private static final Ensemble AWGN_IRREGULAR =
      Ensemble.parse(
          "2:0.1712,3:0.21053,4:0.00273,7:0.00009,8:0.15269,9:0.09227,10:0.02802,15:0.01206,30:0.07212,50:0.25829",
          "9:0.3362,10:0.08883,11:0.57497");

  private static final int MOST_POINTS = 12;

  private BerFigure() {}

  static void make(Study study) {
    for (int kappa : Study.KAPPAS) {
      Link link = study.link(kappa, 500);
      Ensemble matched = study.ensemble(kappa);
      Settings mamp = Settings.DEFAULT;
      List<ErrorChart.Curve> curves =
          List.of(
              curve(
                  study, "kappa" + kappa + "-mamp", "matched, MAMP", matched, 100_000, link, mamp),
              curve(
                  study,
                  "kappa" + kappa + "-oamp",
                  "matched, OAMP",
                  matched,
                  100_000,
                  link,
                  mamp.with(Receiver.OAMP)),
              curve(
                  study,
                  "kappa" + kappa + "-regular",
                  "(3,6), MAMP",
                  Ensemble.regular(3, 6),
                  100_000,
                  link,
                  mamp),
              curve(
                  study,
                  "kappa" + kappa + "-awgn",
                  "AWGN irregular, MAMP",
                  AWGN_IRREGULAR,
                  100_000,
                  link,
                  mamp));
      ErrorChart.of(link.description() + ", dense operator", curves)
          .write(study.folder().resolve("ber-kappa" + kappa + ".png"));
    }
  }

  /** N = 5000 at length 200,000. */
  static void makeLarge(Study study) {
    List<ErrorChart.Curve> curves = new ArrayList<>();
    for (int kappa : Study.KAPPAS) {
      for (Receiver receiver : List.of(Receiver.MAMP, Receiver.OAMP)) {
        String name = "large-kappa" + kappa + "-" + receiver.name().toLowerCase(Locale.ROOT);
        curves.add(
            curve(
                study,
                name,
                "κ = " + kappa + ", " + receiver,
                study.ensemble(kappa),
                200_000,
                study.link(kappa, 5000),
                Settings.DEFAULT.with(receiver).with(Operator.FAST)));
      }
    }
    ErrorChart.of("The large case, fast operator", curves)
        .write(study.folder().resolve("ber-large.png"));
  }

  /** Steps up from the ensemble's threshold until no frame fails. */
  private static ErrorChart.Curve curve(
      Study study,
      String name,
      String label,
      Ensemble ensemble,
      int length,
      Link link,
      Settings settings) {
    Simulation simulation = Simulation.of(study.build(ensemble, length), link, settings);
    Budget budget = study.full() ? new Budget(4_000_000 / length, 6) : new Budget(4, 2);
    long step = study.full() ? 15 : 100;
    long hundredths = 5 * Math.round(20 * Design.of(ensemble, link).worst().threshold().db()) + 10;
    try (Campaign campaign = study.campaign(name, simulation, label)) {
      for (int point = 0; point < MOST_POINTS; point++, hundredths += step) {
        ErrorCount count =
            campaign.run(
                Snr.ofDb(hundredths / 100.0),
                budget,
                simulation.onThreads(Study.THREADS),
                Progress.NONE);
        Study.say(
            "%-22s %5.2f dB: %d of %d frames failed, BER %.1e",
            name, count.snr().db(), count.frameErrors(), count.frames(), count.ber());
        if (count.frameErrors() == 0) {
          break;
        }
      }
      return campaign.result().curve();
    }
  }
}
