package org.ldpcfit.receiver.internal.detect;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.decode.Observation;
import org.ldpcfit.receiver.internal.decode.Variances;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Snr;

/** AWGN: r = x + n goes straight to the demodulator. */
public final class AwgnDetector implements MimoDetector {
  private final ComplexMatrix received;
  private double noiseVariance;

  public AwgnDetector(int symbols) {
    received = new ComplexMatrix(symbols, 1);
  }

  @Override
  public void send(ComplexMatrix symbols, Snr snr, UniformRandomProvider random) {
    noiseVariance = snr.noiseVariance();
    received.set(symbols).addNoise(noiseVariance, random);
  }

  @Override
  public Observation detect(Consumer<Supplier<ComplexMatrix>> trace) {
    return new Observation(received, new Variances.Uniform(noiseVariance));
  }
}
