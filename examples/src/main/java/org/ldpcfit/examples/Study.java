package org.ldpcfit.examples;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.Peg;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.Campaign;
import org.ldpcfit.workflow.DesignFile;
import org.ldpcfit.workflow.Job;
import org.ldpcfit.workflow.Origin;

/**
 * The paper's setting, at full size or at one that takes seconds, and the folder for its results.
 */
record Study(boolean full, Path folder, Origin origin) {
  static final int[] KAPPAS = {10, 50};
  static final int THREADS = Runtime.getRuntime().availableProcessors();

  /** Quick mode has a fiftieth of the bits and a fifth of the antennas. */
  int length(int fullLength) {
    return full ? fullLength : fullLength / 50;
  }

  Link link(int kappa, int fullAntennas) {
    int antennas = full ? fullAntennas : fullAntennas / 5;
    return Link.of(
        Channel.illConditioned(antennas, (int) Math.round(antennas / 1.5), kappa),
        Constellation.QPSK);
  }

  /** The rate-1/2 ensemble for the paper's channel at length 100,000. */
  Ensemble ensemble(int kappa) {
    return ensemble("kappa" + kappa, link(kappa, 500), length(100_000));
  }

  /** Designs once, and afterwards reads the design file. */
  Ensemble ensemble(String name, Link link, int length) {
    Path file = folder.resolve(name + ".design.json");
    if (!Files.exists(file)) {
      Design design =
          Job.on(link)
              .atRate(0.5)
              .within(full ? DesignLimits.DEFAULT : DesignLimits.DEFAULT.withDegrees(7, 20))
              .ofLength(length)
              .fitted()
              .design();
      DesignFile.write(file, design, OptionalInt.of(length), origin);
    }
    return DesignFile.read(file).ensemble();
  }

  Sweep.Code code(Ensemble ensemble, int fullLength) {
    return new Sweep.Code(ensemble, build(ensemble, fullLength));
  }

  ParityCheckMatrix build(Ensemble ensemble, int fullLength) {
    int length = length(fullLength);
    return (full ? Peg.of(ensemble, length) : Peg.allowingFourCycles(ensemble, length))
        .build(origin.seed());
  }

  /** Resumes the result of this name, if there is one. */
  Campaign campaign(String name, Simulation simulation, String label) {
    return Campaign.open(
        folder.resolve(name + ".json"), simulation, label, Optional.empty(), origin);
  }

  static void say(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
