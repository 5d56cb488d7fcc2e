package org.ldpcfit.workflow.internal.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Frame;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.measure.Execution;

/**
 * Looks for an error floor: frames that end with a few wrong bits, however open the tunnel is. The
 * floor is the code's own, since by then the interference is cancelled. So the test sends the code
 * without interference, which costs a fraction of the real link, at the SNR where its waterfall
 * should have ended.
 */
record FloorTest(DesignRequest request, Execution execution) {
  /**
   * A floor counts from a third of the target, and always from here: a code that is made for 1% is
   * used lower too.
   */
  private static final double HIGHEST_ALLOWED = 1e-3;

  /**
   * The waterfall reaches that FER about this far above the threshold, over the root of the message
   * bits.
   */
  private static final double WATERFALL_DB = 53;

  /**
   * The frames would hold so many failures at the allowed floor. A code passes with up to half as
   * many.
   */
  private static final double FAILURES_AT_THE_LIMIT = 4;

  private static final int MOST_FRAMES = 150_000;

  /** At the highest allowed floor. A lower one gets more, by the root of the ratio. */
  private static final double MOST_BITS = 4e8;

  private static final double MOST_BITS_EVER = 2.5e9;
  private static final int ENOUGH_FAILURES = 10;
  private static final int SWEEPS = 50;

  /** What the test saw of one code, or of the worst member of a family. */
  record Floor(FittedCode code, int length, Snr snr, long frames, long failures, double allowed) {
    double fer() {
      return (double) failures / frames;
    }

    /** To one digit. */
    String level() {
      return Text.roughly(fer());
    }

    boolean isLowEnough() {
      return fer() <= allowed / 2;
    }

    /** The code, with what the test can say of it. A floor may hide under what it saw. */
    FittedCode passed() {
      Note found =
          Finding.NO_FLOOR_SEEN.of(Text.roughly(Math.max(3, 2.0 * failures) / frames), seen());
      return 1.0 / frames <= allowed
          ? code.noting(List.of(found))
          : code.warning(Finding.FLOOR_OUT_OF_SIGHT.of(found));
    }

    /** Of a floor that is too high. */
    Note note() {
      return Finding.FLOOR.of(level(), seen());
    }

    private Note seen() {
      return Finding.FLOOR_COUNTS.of(
          failures,
          frames,
          code.members().isEmpty() ? "" : " of the member of " + length + " bits",
          snr.db());
    }
  }

  Floor of(FittedCode code) {
    List<FittedCode> members = code.members();
    List<FittedCode> tested =
        members.isEmpty()
            ? List.of(code)
            : IntStream.of(0, members.size() / 3, members.size() - 1)
                .distinct()
                .mapToObj(members::get)
                .toList();
    return tested.stream()
        .map(member -> of(code, member))
        .max(Comparator.comparingDouble(Floor::fer))
        .orElseThrow();
  }

  private Floor of(FittedCode whole, FittedCode member) {
    Design.Fit fit =
        Collections.min(
            member.design().fits(), Comparator.comparingDouble(each -> each.threshold().db()));
    Link link = fit.link();
    Settings settings = request.settings();
    int length = member.matrix().transmittedLength();
    double allowed = Math.min(HIGHEST_ALLOWED, request.targetFer() / 3);
    double waterfallDb =
        WATERFALL_DB
            * Math.sqrt(Math.log(allowed) / Math.log(HIGHEST_ALLOWED) / member.informationBits());
    Snr snr = link.snrWithoutInterference(fit.threshold().plusDb(waterfallDb));
    Link alone = link.withoutInterference();
    if (!settings.receiver().iterates() && !link.isAwgn()) {
      // This receiver cancels nothing, so the decoder stays at the SINR that it just needs.
      alone = Link.of(Channel.awgn(), link.signal());
      snr = member.threshold(alone, Modem.DEFAULT).plusDb(waterfallDb);
    }
    Modem decoder =
        Modem.of(Receiver.LMMSE)
            .with(settings.schedule())
            .with(settings.checkRule())
            .detecting(SWEEPS);
    // Frames of another seed, so that the code's luck here does not flatter its later check.
    Simulation simulation =
        Simulation.of(
            member.transmission(link.constellation()),
            alone,
            Settings.DEFAULT.with(decoder).withSeed(~settings.seed()));
    double bits = Math.min(MOST_BITS_EVER, MOST_BITS * Math.sqrt(HIGHEST_ALLOWED / allowed));
    long frames =
        (long)
            Math.ceil(
                Math.min(Math.min(MOST_FRAMES, bits / length), FAILURES_AT_THE_LIMIT / allowed));
    long[] sent = {0};
    long[] failures = {0};
    simulation
        .onThreads(execution.threads())
        .deliver(
            snr,
            0,
            frames,
            frame -> {
              execution.progress().report("Testing for an error floor", ++sent[0], frames);
              failures[0] +=
                  frame.outcome() == Frame.Outcome.RESIDUAL
                          || frame.outcome() == Frame.Outcome.UNDETECTED
                      ? 1
                      : 0;
              return failures[0] < ENOUGH_FAILURES;
            });

    return new Floor(whole, length, snr, sent[0], failures[0], allowed);
  }
}
