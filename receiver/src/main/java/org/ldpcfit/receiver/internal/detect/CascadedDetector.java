package org.ldpcfit.receiver.internal.detect;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.decode.Denoiser;
import org.ldpcfit.receiver.internal.decode.Observation;
import org.ldpcfit.receiver.internal.decode.UncodedSymbols;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.signal.Signal;

/** CAS-MAMP: MAMP on uncoded symbols, until that stops helping. */
public final class CascadedDetector implements MimoDetector {
  /** The detector has nothing more to learn once it makes no progress for this long. */
  private static final int PATIENCE = 15;

  private final AmpDetector detector;
  private final Denoiser symbolBySymbol;
  private final Stopping stopping;

  public CascadedDetector(AmpDetector detector, Signal signal, int mostDetections) {
    this.detector = detector;
    symbolBySymbol = new UncodedSymbols(signal, detector.symbolCount());
    stopping = new Stopping(mostDetections, PATIENCE);
  }

  @Override
  public void send(ComplexMatrix symbols, Snr snr, UniformRandomProvider random) {
    detector.send(symbols, snr, random);
  }

  @Override
  public Observation detect(Consumer<Supplier<ComplexMatrix>> trace) {
    return detector.iterate(symbolBySymbol, stopping, trace);
  }
}
