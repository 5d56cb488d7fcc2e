package org.ldpcfit.receiver.internal.detect;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.decode.Demapper;
import org.ldpcfit.receiver.internal.decode.Observation;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Snr;

/**
 * The simulation of one kind of detector, for one channel draw at a time. It has buffers, so each
 * thread needs its own. {@link TurboReceiver} runs it in turns with the decoder.
 */
public interface MimoDetector {
  /** Draws the channel and the noise. */
  void send(ComplexMatrix symbols, Snr snr, UniformRandomProvider random);

  /**
   * The first detection, which knows nothing of the code.
   *
   * @param trace is told the symbols' means after each iteration that the detector runs by itself
   */
  Observation detect(Consumer<Supplier<ComplexMatrix>> trace);

  /** A later one, with what the decoder has made of the last. */
  default Observation detectAgain(Demapper decoded) {
    throw new IllegalStateException("this detector does not iterate");
  }
}
