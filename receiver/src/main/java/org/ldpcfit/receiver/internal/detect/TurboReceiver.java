package org.ldpcfit.receiver.internal.detect;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ldpcfit.receiver.internal.decode.CodedSymbols;
import org.ldpcfit.receiver.internal.decode.Demapper;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;

/**
 * Lets a detector and the decoder take turns, until the decisions form a codeword or the budget is
 * spent.
 *
 * @param iterates whether the detector hears from the decoder; if not, an iteration is one sweep
 */
public record TurboReceiver(Stopping stopping, boolean iterates) {
  /** {@code trace} is told of each iteration, and may ask for the symbols' posterior means. */
  public void receive(
      MimoDetector detector, CodedSymbols code, Consumer<Supplier<ComplexMatrix>> trace) {
    code.decode(detector.detect(trace));
    if (!iterates) {
      trace.accept(() -> code.answer().means());
      for (int done = 1; done < stopping.mostIterations() && !code.finished(); done++) {
        code.decodeFurther();
        trace.accept(() -> code.answer().means());
      }
      return;
    }
    Stopping.Watch watch = stopping.watch();
    while (true) {
      Demapper answer = code.answer();
      trace.accept(answer::means);
      if (code.finished() || watch.givesUpAt(answer.mse())) {
        return;
      }
      code.decode(detector.detectAgain(answer));
    }
  }
}
