package org.ldpcfit.receiver.internal.search;

import java.util.List;
import java.util.TreeMap;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.internal.frames.FrameSource;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;

/** Error counts by SNR that can be extended: in memory, or in a file that outlives the process. */
public interface Measurements {
  /** All that has been counted, by rising SNR. */
  List<ErrorCount> points();

  /** Continues the count at this SNR until the budget is spent. */
  void extend(Snr snr, Budget budget);

  /** Counts that live in memory. */
  static Measurements of(FrameSource source, int informationBits, Progress progress) {
    var counts = new TreeMap<Double, ErrorCount>();
    return new Measurements() {
      @Override
      public List<ErrorCount> points() {
        return List.copyOf(counts.values());
      }

      @Override
      public void extend(Snr snr, Budget budget) {
        ErrorCount start =
            counts.getOrDefault(snr.db(), ErrorCount.startingAt(0, snr, informationBits));
        counts.put(
            snr.db(),
            source.extend(
                start,
                budget,
                count -> progress.report("Simulating", count.frames(), budget.maxFrames())));
      }
    };
  }
}
