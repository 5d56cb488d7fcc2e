package org.ldpcfit.receiver.internal.detect;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.decode.CodedSymbols;
import org.ldpcfit.receiver.internal.decode.Variances;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Snr;

/** AWGN: r = x + n goes straight to the decoder, and an iteration is one sweep. */
public final class AwgnDetector implements MimoDetector {
  private final ComplexMatrix received;
  private final int mostSweeps;
  private double noiseVariance;

  public AwgnDetector(int symbols, int mostSweeps) {
    this.received = new ComplexMatrix(symbols, 1);
    this.mostSweeps = mostSweeps;
  }

  @Override
  public void send(ComplexMatrix symbols, Snr snr, UniformRandomProvider random) {
    noiseVariance = snr.noiseVariance();
    received.set(symbols).addNoise(noiseVariance, random);
  }

  @Override
  public int receive(CodedSymbols source, Consumer<Supplier<ComplexMatrix>> observer) {
    return source.decode(received, new Variances.Uniform(noiseVariance), mostSweeps, observer);
  }

  /** The LLRs of what was sent, for a decoder other than the source's. */
  public float[] demodulate(CodedSymbols source) {
    return source.demodulate(received, new Variances.Uniform(noiseVariance));
  }
}
