package org.ldpcfit.receiver.internal.detect;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ldpcfit.receiver.internal.decode.CodedSymbols;
import org.ldpcfit.receiver.internal.decode.Demapper;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;

/**
 * Lets detectors and the decoder take turns, until the decisions form a codeword or the budget is
 * spent. There is one detector for each round of hybrid ARQ that is still being detected.
 *
 * @param iterates whether they hear from the decoder; if not, an iteration is one sweep
 * @param priorsMatter whether the demappers gain from each sweep
 */
public record TurboReceiver(Stopping stopping, boolean iterates, boolean priorsMatter) {
  /** The parts that serve one round. */
  public record Branch(MimoDetector detector, Demapper demapper) {}

  /**
   * {@code trace} is told of each iteration, and may ask for the posterior means of the last
   * branch's symbols.
   */
  public void receive(
      List<Branch> branches, CodedSymbols code, Consumer<Supplier<ComplexMatrix>> trace) {
    Demapper last = branches.get(branches.size() - 1).demapper;
    branches.forEach(branch -> branch.demapper.observe(branch.detector.detect(trace)));
    code.decode();
    if (!iterates) {
      decodeAlone(
          branches,
          code,
          () ->
              trace.accept(
                  () -> {
                    last.estimate();
                    return last.means();
                  }));
      return;
    }
    Stopping.Watch watch = stopping.watch();
    while (true) {
      double mse = branches.stream().mapToDouble(branch -> branch.demapper.estimate()).sum();
      trace.accept(last::means);
      if (code.finished() || watch.givesUpAt(mse)) {
        return;
      }
      branches.forEach(
          branch -> branch.demapper.observe(branch.detector.detectAgain(branch.demapper)));
      code.decode();
    }
  }

  private void decodeAlone(List<Branch> branches, CodedSymbols code, Runnable afterSweep) {
    afterSweep.run();
    for (int done = 1; done < stopping.mostIterations() && !code.finished(); done++) {
      if (priorsMatter) {
        branches.forEach(branch -> branch.demapper.demodulate());
        code.decode();
      } else {
        code.sweep();
      }
      afterSweep.run();
    }
  }
}
