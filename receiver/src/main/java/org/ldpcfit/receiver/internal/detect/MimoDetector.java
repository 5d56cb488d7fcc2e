package org.ldpcfit.receiver.internal.detect;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.decode.CodedSymbols;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Snr;

/**
 * One way from the transmitter's symbols to the decoder's decisions. It has buffers, so each thread
 * needs its own.
 */
public interface MimoDetector {
  /** Draws the channel and the noise. */
  void send(ComplexMatrix symbols, Snr snr, UniformRandomProvider random);

  /**
   * Receives what was sent, and returns the iterations that it took.
   *
   * @param observer hears of each iteration, and may ask for the symbols' posterior means
   */
  int receive(CodedSymbols source, Consumer<Supplier<ComplexMatrix>> observer);
}
