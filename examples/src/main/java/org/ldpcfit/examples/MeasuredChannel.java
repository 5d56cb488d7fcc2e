package org.ldpcfit.examples;

import java.nio.file.Path;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.Peg;
import org.ldpcfit.code.format.CodeFiles;
import org.ldpcfit.io.ChannelFiles;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.ChannelMatrix;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/** Designs and exports a code for a matrix in a file. Put your own in place of the sample. */
final class MeasuredChannel {
  private MeasuredChannel() {}

  static void make(Study study) {
    ChannelMatrix matrix = ChannelFiles.readMatrix(Path.of("examples/channel.csv"), null);
    Link link = Link.of(matrix.precoded(), Constellation.QPSK);
    ParityCheckMatrix code = Peg.of(study.ensemble("measured", link, 4800), 4800).build(1);
    CodeFiles.write(code, study.folder().resolve("measured.alist"));

    Snr snr = link.limit(0.5).plusDb(2);
    ErrorCount errors = Simulation.of(code, link).run(snr, Budget.ofFrames(200));
    Study.say(
        "%d of %d frames failed at %.2f dB, 2 dB above the limit.",
        errors.frameErrors(), errors.frames(), snr.db());
  }
}
