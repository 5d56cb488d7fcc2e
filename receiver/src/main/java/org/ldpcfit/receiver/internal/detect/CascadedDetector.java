package org.ldpcfit.receiver.internal.detect;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.decode.CodedSymbols;
import org.ldpcfit.receiver.internal.decode.Denoiser;
import org.ldpcfit.receiver.internal.decode.UncodedSymbols;
import org.ldpcfit.receiver.internal.decode.Variances;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Signal;
import org.ldpcfit.se.Snr;

/** CAS-MAMP: uncoded detection until it stops helping, and then decoding with no way back. */
public final class CascadedDetector implements MimoDetector {
  /** The detector has nothing more to learn once it makes no progress for this long. */
  public static final int PATIENCE = 15;

  private final AmpDetector detector;
  private final Denoiser symbolBySymbol;
  private final int mostSweeps;

  public CascadedDetector(AmpDetector detector, Signal signal, int mostSweeps) {
    this.detector = detector;
    this.symbolBySymbol = new UncodedSymbols(signal, detector.means.length * detector.means.count);
    this.mostSweeps = mostSweeps;
  }

  @Override
  public void send(ComplexMatrix symbols, Snr snr, UniformRandomProvider random) {
    detector.send(symbols, snr, random);
  }

  @Override
  public int receive(CodedSymbols source, Consumer<Supplier<ComplexMatrix>> observer) {
    return detector.iterate(symbolBySymbol, observer)
        + source.decode(
            detector.observation, new Variances.Uniform(detector.variance()), mostSweeps, observer);
  }
}
