package org.ldpcfit.receiver.internal.detect;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.channel.DrawnChannel;
import org.ldpcfit.receiver.internal.decode.Demapper;
import org.ldpcfit.receiver.internal.decode.Observation;
import org.ldpcfit.receiver.internal.decode.Variances;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Snr;

/**
 * Receivers that keep a variance for each stream, as a link without a precoder needs. Each
 * iteration filters ({@link StreamFilter}), decodes, and renews the filter's priors from the
 * decoder's means x̂ and variances v̂.
 *
 * <p>Expectation propagation (Céspedes et al., 2014) takes the decoder's posterior and divides out
 * what the filter said: p ← 1/v̂ − sinr and w ← x̂/v̂ − h. MMSE-PIC (Wang and Poor, 1999) takes
 * 1/v̂ and x̂/v̂ from the decoder's extrinsic beliefs. LMMSE filters once.
 *
 * <p>The filter takes each prior as Gaussian, but a symbol that is nearly certain is either right
 * or far off. On an overloaded link a few such priors promise their neighbours an SINR near the
 * SNR. If one is wrong, those get huge wrong LLRs, which no check overrules. So an SINR that rests
 * on priors is bounded.
 */
public final class StreamDetector implements MimoDetector {
  private static final float DAMPING = 0.7f;

  /** Where EP's division would leave less precision than this, the posterior is taken as it is. */
  private static final float SMALLEST_PRECISION = 0.3f;

  /**
   * As a share of the noise. With a larger precision, floats would lose the SINR in the
   * subtraction.
   */
  private static final double SMALLEST_VARIANCE = 1e-3;

  private static final double SMALLEST_NOISE = 1e-5;

  /** The LLR between two nearest points at the bound. A bit is then wrong once in 160,000 times. */
  private static final double LARGEST_LLR = 12;

  private final DrawnChannel channel;
  private final float highestSinr;
  private final boolean fromExtrinsic;

  private final StreamFilter filter;
  private final ComplexMatrix received;
  private final ComplexMatrix observation;

  private final float[] precisions;
  private final float[] weightedMeans;
  private final float[] sinrs;
  private final float[] extrinsic;
  private final float[] beliefs;
  private final float[] variances;
  private double noiseVariance;

  /**
   * {@code symbols} gives the shape of a draw, and {@code fromExtrinsic} chooses MMSE-PIC over EP.
   */
  public StreamDetector(
      DrawnChannel channel,
      ComplexMatrix symbols,
      int streams,
      boolean fromExtrinsic,
      float highestSinr) {
    this.highestSinr = highestSinr;
    int count = symbols.length * symbols.count;
    this.channel = channel;
    this.fromExtrinsic = fromExtrinsic;

    filter = new StreamFilter(streams, count / streams);
    received = new ComplexMatrix(channel.known().outputs(), symbols.count);
    observation = symbols.copy();

    precisions = new float[count];
    weightedMeans = new float[2 * count];
    sinrs = new float[count];
    extrinsic = new float[2 * count];
    beliefs = new float[2 * count];
    variances = new float[count];
  }

  public static float highestSinr(Constellation points) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j < i; j++) {
        nearest =
            Math.min(
                nearest,
                Math.hypot(
                    points.real(i) - points.real(j), points.imaginary(i) - points.imaginary(j)));
      }
    }
    return (float) (LARGEST_LLR / (nearest * nearest));
  }

  @Override
  public void send(ComplexMatrix symbols, Snr snr, UniformRandomProvider random) {
    noiseVariance =
        Math.max(SMALLEST_NOISE, channel.send(symbols, snr.noiseVariance(), random, received));
  }

  @Override
  public Observation detect(Consumer<Supplier<ComplexMatrix>> trace) {
    filter.start(channel.known(), received, noiseVariance);
    Arrays.fill(precisions, 1);
    Arrays.fill(weightedMeans, 0);
    return filtered(Float.POSITIVE_INFINITY);
  }

  @Override
  public Observation detectAgain(Demapper decoded) {
    renewPriors(decoded);
    return filtered(highestSinr);
  }

  private Observation filtered(float bound) {
    filter.detect(precisions, weightedMeans, sinrs, extrinsic);
    for (int i = 0; i < sinrs.length; i++) {
      observation.data[2 * i] = extrinsic[2 * i] / sinrs[i];
      observation.data[2 * i + 1] = extrinsic[2 * i + 1] / sinrs[i];
      if (sinrs[i] > bound) {
        sinrs[i] = bound;
        extrinsic[2 * i] = bound * observation.data[2 * i];
        extrinsic[2 * i + 1] = bound * observation.data[2 * i + 1];
      }
    }
    return new Observation(observation, new Variances.PerSymbol(sinrs));
  }

  private void renewPriors(Demapper decoded) {
    decoded.beliefs(fromExtrinsic, beliefs, variances);
    float smallest = (float) (SMALLEST_VARIANCE * Math.min(1, noiseVariance));
    float step = fromExtrinsic ? 1 : DAMPING;
    for (int i = 0; i < sinrs.length; i++) {
      float precision = 1 / (Math.abs(variances[i]) + smallest);
      float divided = fromExtrinsic || precision - sinrs[i] < SMALLEST_PRECISION ? 0 : 1;
      precisions[i] += step * (precision - divided * sinrs[i] - precisions[i]);
      weightedMeans[2 * i] +=
          step * (beliefs[2 * i] * precision - divided * extrinsic[2 * i] - weightedMeans[2 * i]);
      weightedMeans[2 * i + 1] +=
          step
              * (beliefs[2 * i + 1] * precision
                  - divided * extrinsic[2 * i + 1]
                  - weightedMeans[2 * i + 1]);
    }
  }
}
