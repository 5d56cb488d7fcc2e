package org.ldpcfit.se;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ldpcfit.se.internal.channel.ChannelMatrix;
import org.ldpcfit.se.internal.channel.ChannelStack;
import org.ldpcfit.se.internal.channel.CorrelatedLaw;
import org.ldpcfit.se.internal.channel.Draws;
import org.ldpcfit.se.internal.channel.Drops;
import org.ldpcfit.se.internal.channel.Matrices;
import org.ldpcfit.se.internal.channel.SnrScale;
import org.ldpcfit.se.internal.channel.SparseChannel;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.channel.StoredChannel;
import org.ldpcfit.se.internal.channel.StoredStack;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * How the M×N matrix A is drawn. Each kind of channel tells a simulator how to draw it, and a file
 * how to hold it, so that nothing else asks for its kind. {@link #restore} names them all.
 */
public interface Channel extends Serializable {
  int MOST_ANTENNAS = 1_000_000;

  /** N. */
  int transmitAntennas();

  /** M. */
  int receiveAntennas();

  Spectrum spectrum();

  /** A few words for a title or a table. */
  String description();

  /** β = N/M. */
  default double load() {
    return (double) transmitAntennas() / receiveAntennas();
  }

  /** Whether codewords meet different matrices. */
  default boolean isRandom() {
    return true;
  }

  /** Whether every draw has the singular values of {@link #spectrum}. */
  default boolean hasFixedSpectrum() {
    return false;
  }

  /** Whether a codeword meets another matrix in each slot, rather than one in all. */
  default boolean changesBySlot() {
    return false;
  }

  /** Those that codewords meet, if each meets one. */
  default Optional<Drops> drops() {
    return Optional.empty();
  }

  /** Whether the right singular vectors are random, as the theory assumes. */
  default boolean isPrecoded() {
    return true;
  }

  /** This channel behind a random precoder. */
  default Channel precoded() {
    return this;
  }

  /** Whether all streams meet about the same interference, so that the eigenvalues describe it. */
  default boolean hasAlikeStreams() {
    return isPrecoded();
  }

  /** Whether products with it cost so much less than a decomposition that MAMP always suits it. */
  default boolean isCheapToMultiply() {
    return false;
  }

  /** With all its entries at hand, as a channel error or a choice of antennas needs them. */
  default Channel inFull() {
    return this;
  }

  /** What a reader of its limits must be told. */
  default List<Note> caveats() {
    return List.of();
  }

  /** What describes it without a precoder; empty behind one, or if its matrices are not at hand. */
  default Optional<Matrices> matrices() {
    return Optional.empty();
  }

  /** Whether the receiver has a matrix to undo, and not only noise. */
  default boolean needsDetector() {
    return true;
  }

  /**
   * Theory and simulator work on matrices of tr(AᴴA)/N = 1. This is how much stronger the true ones
   * are, on the scale of this channel's SNR.
   */
  default double gainDb() {
    return 0;
  }

  /** Whether its SNR is 3GPP's, at each receive antenna, and not that of each transmit antenna. */
  default boolean countsSnrAtReceiver() {
    return false;
  }

  default SnrScale snrScale() {
    return SnrScale.of(transmitAntennas(), receiveAntennas(), countsSnrAtReceiver());
  }

  /** Such as "96 transmit × 64 receive". */
  default String antennas() {
    return transmitAntennas() + " transmit × " + receiveAntennas() + " receive";
  }

  /** How its draws fade unless a link says otherwise. */
  default Fading usualFading() {
    return Fading.NORMALIZED;
  }

  /** The matrices of its file that were all zeros, and were taken for guard subcarriers. */
  default int guards() {
    return 0;
  }

  /** Refuses a channel whose matrices are not at hand, and which so cannot be drawn. */
  default void requirePresent() {}

  default boolean isPresent() {
    return true;
  }

  /** Tells a simulator how to draw this channel. */
  <T> T drawnBy(Draws<T> simulator);

  /** Matrices that stand for all draws; empty if those carry the same rate, or nearly so. */
  default Optional<ChannelStack> sample() {
    return Optional.empty();
  }

  /** What tells this channel from every other with as many antennas, as keys of a file. */
  Map<String, Object> storedForm();

  /** What else {@link #restore} needs. A printed summary leaves these keys out. */
  default Map<String, Object> storedSource() {
    return Map.of();
  }

  /** The channel that left these keys, beside its numbers of antennas. */
  static Channel restore(StoredChannel keys) {
    int transmit = keys.integer("transmitAntennas");
    int receive = keys.integer("receiveAntennas");
    return switch (keys.text("type")) {
      case "awgn" -> awgn();
      case "ill" -> illConditioned(transmit, receive, keys.number("kappa"));
      case "correlated" -> correlated(transmit, receive, keys.number("correlation"));
      case "singular-values" ->
          keys.has("matrixEntries")
              ? ChannelMatrix.restore(keys)
              : ofSingularValues(transmit, keys.numbers("singularValues"));
      case "sparse" -> SparseChannel.restore(keys);
      case "stack" -> StoredStack.restore(keys);
      case "tdl" -> TdlChannel.restore(keys);
      default ->
          throw new BadInputException("the channel type '%.40s' is unknown", keys.text("type"));
    };
  }

  /** The paper's channel: T = min(M, N) singular values with e_i/e_{i+1} = κ^(1/T). */
  static IllConditioned illConditioned(int transmitAntennas, int receiveAntennas, double kappa) {
    return new IllConditioned(transmitAntennas, receiveAntennas, kappa);
  }

  /** IID complex Gaussian entries. */
  static Correlated rayleigh(int transmitAntennas, int receiveAntennas) {
    return new Correlated(transmitAntennas, receiveAntennas, 0);
  }

  /** Rayleigh fading in which receive antennas i and j have correlation α^|i−j|. */
  static Correlated correlated(int transmitAntennas, int receiveAntennas, double correlation) {
    return new Correlated(transmitAntennas, receiveAntennas, correlation);
  }

  static Awgn awgn() {
    return new Awgn();
  }

  /** Any singular values; their power is normalised. M is their count. */
  static Measured ofSingularValues(int transmitAntennas, double... singularValues) {
    return new Measured(transmitAntennas, Arrays.stream(singularValues).boxed().toList());
  }

  private static void requireAntennas(int transmit, int receive) {
    Require.between("the number of transmit antennas", transmit, 1, MOST_ANTENNAS);
    Require.between("the number of receive antennas", receive, 1, MOST_ANTENNAS);
  }

  private static double[] normalised(double[] singularValues, int transmitAntennas) {
    double largest = Arrays.stream(singularValues).max().orElseThrow();
    double power = Arrays.stream(singularValues).map(e -> Math.pow(e / largest, 2)).sum();
    return Arrays.stream(singularValues)
        .map(e -> e / largest * Math.sqrt(transmitAntennas / power))
        .toArray();
  }

  /** Fixed singular values, and right singular vectors drawn uniformly for each frame. */
  sealed interface Haar extends Channel {
    /** The min(M, N) singular values, whose squares sum to N. */
    double[] singularValues();

    @Override
    default Spectrum spectrum() {
      return Spectrum.ofSingularValues(singularValues(), transmitAntennas());
    }

    @Override
    default boolean hasFixedSpectrum() {
      return true;
    }

    @Override
    default <T> T drawnBy(Draws<T> simulator) {
      return simulator.precoded(this);
    }
  }

  /** See {@link #illConditioned}. */
  record IllConditioned(int transmitAntennas, int receiveAntennas, double kappa) implements Haar {
    public IllConditioned {
      requireAntennas(transmitAntennas, receiveAntennas);
      Require.between(Parameter.KAPPA, "the condition number", kappa, 1, 1e9);
    }

    @Override
    public double[] singularValues() {
      int count = Math.min(transmitAntennas, receiveAntennas);
      return normalised(
          IntStream.range(0, count)
              .mapToDouble(i -> Math.pow(kappa, -i / (double) count))
              .toArray(),
          transmitAntennas);
    }

    @Override
    public String description() {
      return antennas() + ", κ = " + Text.number(kappa);
    }

    @Override
    public Map<String, Object> storedForm() {
      return Map.of("type", "ill", "kappa", kappa);
    }
  }

  /** See {@link #ofSingularValues}. It is also a measured matrix behind a random precoder. */
  record Measured(int transmitAntennas, List<Double> values) implements Haar {
    public Measured {
      values = List.copyOf(values);
      requireAntennas(transmitAntennas, values.size());
      Require.that(
          Parameter.ANTENNAS,
          values.size() <= transmitAntennas,
          "%d singular values need at least as many transmit antennas, not %d",
          values.size(),
          transmitAntennas);
      Require.that(
          values.stream().allMatch(e -> e >= 0 && Double.isFinite(e)),
          "singular values must be finite and not negative");
      Require.that(values.stream().anyMatch(e -> e > 0), "all singular values are zero");
    }

    @Override
    public int receiveAntennas() {
      return values.size();
    }

    @Override
    public double[] singularValues() {
      return normalised(values.stream().mapToDouble(e -> e).toArray(), transmitAntennas);
    }

    /** The gain that normalisation applies to the given values. */
    public double normalisationDb() {
      return 20
          * (Math.log10(Arrays.stream(singularValues()).max().orElseThrow())
              - Math.log10(Collections.max(values)));
    }

    @Override
    public String description() {
      return Text.format(
          "%d singular values, %d transmit antennas", values.size(), transmitAntennas);
    }

    @Override
    public Map<String, Object> storedForm() {
      return Map.of(
          "type",
          "singular-values",
          "singularValues",
          Text.rounded(values.stream().mapToDouble(e -> e).toArray()));
    }
  }

  /** See {@link #correlated}. Its spectrum is the large-system limit at this load. */
  record Correlated(int transmitAntennas, int receiveAntennas, double correlation)
      implements Channel {
    /** From so many independent entries up, the power of a draw varies by under 0.02 dB. */
    private static final double STEADY_ENTRIES = 65_536;

    public Correlated {
      requireAntennas(transmitAntennas, receiveAntennas);
      Require.between(Parameter.CORRELATION, "the correlation", correlation, 0, 0.99);
    }

    @Override
    public Spectrum spectrum() {
      return CorrelatedLaw.spectrum(load(), correlation);
    }

    @Override
    public String description() {
      String size = "Rayleigh, " + antennas();
      return correlation == 0 ? size : size + ", correlation " + Text.number(correlation);
    }

    @Override
    public Fading usualFading() {
      double independentShare = (1 - correlation * correlation) / (1 + correlation * correlation);
      return independentShare * transmitAntennas * receiveAntennas < STEADY_ENTRIES
          ? Fading.BLOCK
          : Fading.NORMALIZED;
    }

    @Override
    public <T> T drawnBy(Draws<T> simulator) {
      return simulator.gaussian(correlation);
    }

    @Override
    public Optional<ChannelStack> sample() {
      return CorrelatedLaw.sample(this);
    }

    @Override
    public Map<String, Object> storedForm() {
      return Map.of("type", "correlated", "correlation", correlation);
    }
  }

  /** No interference: A = 1. */
  record Awgn() implements Channel {
    @Override
    public int transmitAntennas() {
      return 1;
    }

    @Override
    public int receiveAntennas() {
      return 1;
    }

    @Override
    public Spectrum spectrum() {
      return Spectrum.ofSingularValues(new double[] {1}, 1);
    }

    @Override
    public String description() {
      return "AWGN";
    }

    @Override
    public boolean isRandom() {
      return false;
    }

    @Override
    public boolean hasFixedSpectrum() {
      return true;
    }

    @Override
    public boolean needsDetector() {
      return false;
    }

    @Override
    public <T> T drawnBy(Draws<T> simulator) {
      return simulator.precoded(ofSingularValues(1, 1));
    }

    @Override
    public Map<String, Object> storedForm() {
      return Map.of("type", "awgn");
    }
  }
}
