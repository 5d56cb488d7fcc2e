package org.ldpcfit.se.internal.evolution;

import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.density.ProtographState;
import org.ldpcfit.se.internal.detector.Predictions;
import org.ldpcfit.se.internal.detector.ReceiverModel;

/**
 * Counts the iterations that a protograph needs on one link at one {@linkplain Link#effective
 * effective} SNR. Within a budget the message columns must become certain, and without one all
 * columns.
 *
 * <p>This is the raw material of a design. {@link ProtographEvolution} gives the answers.
 */
public final class IterationCounter {
  private static final double DECODED_ERROR = 1e-6;

  /** The messages have come to rest when an iteration adds less than this share to them. */
  private static final double AT_REST = 1e-6;

  private final Constellation constellation;
  private final Iterations iterations;
  private final double room;

  private IterationCounter(Constellation constellation, Iterations iterations, double room) {
    this.constellation = constellation;
    this.iterations = iterations;
    this.room = room;
  }

  /** Without a budget the pace does not matter, and an iteration is one sweep. */
  public static IterationCounter of(Link link, ReceiverModel receiver) {
    return new IterationCounter(link.constellation(), Iterations.of(link, receiver), 0);
  }

  /** One layered sweep an iteration, and an LMMSE detector, whose fixed points MAMP shares. */
  public static IterationCounter ofSweeps(Spectrum spectrum, Constellation constellation) {
    return new IterationCounter(
        constellation,
        new Iterations(
            Predictions.OAMP, Predictions.lmmse(spectrum), OptionalInt.empty(), 1, false, false),
        0);
  }

  /** For a decoder that needs ρ + room·√ρ where it should need the SINR ρ. */
  public IterationCounter withRoom(double newRoom) {
    return new IterationCounter(constellation, iterations, newRoom);
  }

  public AtSnr at(Snr snr) {
    return new AtSnr(iterations.detectors().at(snr));
  }

  /**
   * The counts at one SNR. The last sweep counts in part, and sweeps go on past the budget, which
   * makes a smooth objective. A protograph that is not done after {@code most} iterations gets a
   * higher count, by its error.
   */
  public final class AtSnr {
    private final Supplier<DoubleUnaryOperator> newDetector;

    private AtSnr(Supplier<DoubleUnaryOperator> newDetector) {
      this.newDetector = newDetector;
    }

    public double count(BaseMatrix base, double most) {
      return count(base.newState(constellation), base.rowCount(), base.columnCount(), most);
    }

    /**
     * These shares of the columns by bit level: behind a random interleaver, or filling the levels
     * in turn.
     */
    public double[][] onLevels(double[] sent, boolean inTurn) {
      return inTurn ? BaseMatrix.inTurn(sent, constellation) : new double[][] {sent};
    }

    /**
     * For rows given by their columns, with the share of each column that is sent on each level, or
     * known.
     */
    public double count(int[][] rows, double[][] sent, double[] known, double most) {
      return count(
          new ProtographState(rows, sent, known, constellation.bitChannel()),
          rows.length,
          known.length,
          most);
    }

    private double count(ProtographState state, int rows, int columns, double most) {
      Iterations.Feedback detector = iterations.start(newDetector.get());
      int judged = iterations.budget().isPresent() ? columns - rows : columns;
      int sweeps = iterations.sweeps();
      double error = 1;
      double progress = 0;
      for (int done = 0; done < most * sweeps; done++) {
        if (done % sweeps == 0) {
          double progressBefore = progress;
          progress = state.progress();
          if (done > 0 && progress < (1 + AT_REST) * progressBefore) {
            break;
          }
          if (detector.detects(state::symbolMse)) {
            state.demodulate(detector.sinr(room));
          }
        }
        state.sweep(iterations.flooding(), iterations.reversed());
        double errorBefore = error;
        error = state.error(judged);
        if (error < DECODED_ERROR) {
          return (done + Math.log(errorBefore / DECODED_ERROR) / Math.log(errorBefore / error))
              / sweeps;
        }
      }
      return Math.ceil(most * sweeps) / sweeps * (1 + error);
    }
  }
}
