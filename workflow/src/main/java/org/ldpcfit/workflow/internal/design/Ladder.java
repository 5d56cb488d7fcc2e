package org.ldpcfit.workflow.internal.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.internal.base.BaseSize;
import org.ldpcfit.optimizer.internal.degrees.Designer;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.measure.Execution;

/** Codes of one structure and one length, at whatever threshold is asked for. It has state. */
interface Ladder {
  /** The code of about the highest rate whose threshold meets this SNR. */
  FittedCode at(Snr threshold, Execution execution);

  /** Degrees take any rate. Each search starts from the last one's result. */
  final class OfDegrees implements Ladder {
    private Designer designer;

    OfDegrees(DesignRequest request) {
      designer = Designer.of(request, Progress.NONE);
    }

    @Override
    public FittedCode at(Snr threshold, Execution execution) {
      DesignRequest request = designer.request().with(new DesignRequest.AtSnr(threshold));
      FittedCode code =
          new Fitting(request, execution)
              .along(PegRoute.of(designer.answering(request, Progress.NONE)).likeliest());
      designer = designer.startingFrom(code.design().ensemble());
      return code;
    }
  }

  /**
   * Whole columns give rates that lie half a decibel apart or more. So the base matrix gets a spare
   * parity column, and {@linkplain FittedCode#trimmedTo trimming} gives the rates between.
   */
  final class OfBlocks implements Ladder {
    /** About half of what one more message column costs, times the number of columns. */
    private static final double HALF_A_STEP_DB = 6;

    /** So small a loss is not worth another base matrix. */
    private static final double SLACK_DB = 0.1;

    private final DesignRequest request;
    private final BaseSize size;
    private final List<FittedCode> untrimmed = new ArrayList<>();

    OfBlocks(DesignRequest request) {
      this.request = request;
      size = new BaseSize(request.baseSize().columns() + 1, request.baseSize().lifting());
    }

    @Override
    public FittedCode at(Snr threshold, Execution execution) {
      if (highest(threshold)
          .filter(code -> code.design().neededDb() > threshold.db() - SLACK_DB)
          .isEmpty()) {
        add(threshold.plusDb(HALF_A_STEP_DB / size.columns()), execution);
      }
      for (int steps = 0; highest(threshold).isEmpty(); steps++) {
        add(threshold.plusDb(-steps * HALF_A_STEP_DB / size.columns()), execution);
      }
      return highest(threshold).orElseThrow();
    }

    private void add(Snr threshold, Execution execution) {
      DesignRequest aimed = request.with(new DesignRequest.AtSnr(threshold));
      untrimmed.add(new Fitting(aimed, execution).along(LiftingRoute.of(aimed, size, true)));
    }

    private Optional<FittedCode> highest(Snr threshold) {
      return untrimmed.stream()
          .flatMap(code -> trimmed(code, threshold).stream())
          .max(Comparator.comparingDouble(FittedCode::nominalRate));
    }

    /** By the fewest fillers that meet the threshold, if any do. */
    private Optional<FittedCode> trimmed(FittedCode code, Snr threshold) {
      Optional<FittedCode> best = Optional.empty();
      for (int low = 0, high = size.lifting() - 1; low <= high; ) {
        int fillers = (low + high) / 2;
        Optional<FittedCode> trial =
            Fitting.attempt(
                    () ->
                        code.trimmedTo(
                            code.informationBits() - fillers, size.length() - size.lifting()),
                    neverDecodes -> {})
                .filter(found -> found.design().neededDb() <= threshold.db());
        if (trial.isPresent()) {
          best = trial;
          high = fillers - 1;
        } else {
          low = fillers + 1;
        }
      }
      return best;
    }
  }
}
