package org.ldpcfit.se;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.internal.channel.AntennaCorrelation;
import org.ldpcfit.se.internal.channel.ChannelStack;
import org.ldpcfit.se.internal.channel.Draws;
import org.ldpcfit.se.internal.channel.Drops;
import org.ldpcfit.se.internal.channel.Matrices;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.channel.StoredChannel;
import org.ldpcfit.se.internal.channel.TdlDrops;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * An OFDM link over one of 3GPP's tapped-delay lines, with no precoder. Each codeword meets a fresh
 * {@linkplain Drops drop}, and covers the band evenly. It is immutable, and each setter returns a
 * new one.
 *
 * <pre>{@code
 * Channel channel = TdlChannel.of(TdlProfile.C300, 4, 4).overMegahertz(4);
 * }</pre>
 */
public final class TdlChannel implements Channel {
  public static final int MOST_TRANSMIT_ANTENNAS = 64;
  public static final int MOST_RECEIVE_ANTENNAS = 128;

  private static final long serialVersionUID = 1;

  private final Shape shape;
  private transient @Nullable ChannelStack pooled;

  /**
   * The paths, the antennas and the band.
   *
   * @param delayUnitNs what the profile's delays are multiples of
   */
  public record Shape(
      TdlProfile profile,
      int columns,
      int rows,
      double megahertz,
      double delayUnitNs,
      AntennaCorrelation correlation)
      implements Serializable {}

  private TdlChannel(Shape shape) {
    this.shape = shape;
  }

  /**
   * Over 5 MHz, with uncorrelated antennas, and with a delay spread of 100 ns unless the profile
   * has its own.
   */
  public static TdlChannel of(TdlProfile profile, int transmitAntennas, int receiveAntennas) {
    Require.between(
        Parameter.ANTENNAS,
        "the number of transmit antennas of a TDL channel",
        transmitAntennas,
        1,
        MOST_TRANSMIT_ANTENNAS);
    Require.between(
        Parameter.RECEIVE_ANTENNAS,
        "the number of receive antennas of a TDL channel",
        receiveAntennas,
        1,
        MOST_RECEIVE_ANTENNAS);
    return new TdlChannel(
        new Shape(
            profile,
            transmitAntennas,
            receiveAntennas,
            5,
            profile.scales() ? 100 : 1,
            AntennaCorrelation.LOW));
  }

  /** The band that a codeword covers. At 0 the fading is flat. */
  public TdlChannel overMegahertz(double bandwidth) {
    Require.between(Parameter.BANDWIDTH, "the bandwidth in MHz", bandwidth, 0, 2000);
    return new TdlChannel(
        new Shape(
            shape.profile,
            shape.columns,
            shape.rows,
            bandwidth,
            shape.delayUnitNs,
            shape.correlation));
  }

  public TdlChannel withDelaySpread(double nanoseconds) {
    Require.that(
        Parameter.DELAY_SPREAD,
        shape.profile.scales(),
        "%s has its own delay spread of %.0f ns; %s takes another",
        shape.profile.label(),
        shape.profile.spread(),
        shape.profile.label().replaceAll("\\d", ""));
    Require.that(
        Parameter.DELAY_SPREAD,
        nanoseconds <= 0 || nanoseconds >= 1,
        "the delay spread is in nanoseconds, and %s ns would be flat fading; for %s write %s, and"
            + " for flat fading 0",
        Text.number(nanoseconds),
        Text.number(nanoseconds) + (nanoseconds < 1e-4 ? " s" : " µs"),
        Text.number(nanoseconds * (nanoseconds < 1e-4 ? 1e9 : 1e3)));
    return spreadOver(nanoseconds);
  }

  private TdlChannel spreadOver(double nanoseconds) {
    Require.between(Parameter.DELAY_SPREAD, "the delay spread in ns", nanoseconds, 0, 10_000);
    return new TdlChannel(
        new Shape(
            shape.profile,
            shape.columns,
            shape.rows,
            shape.megahertz,
            nanoseconds,
            shape.correlation));
  }

  public TdlChannel with(AntennaCorrelation level) {
    Require.that(
        Parameter.ANTENNA_CORRELATION,
        level == AntennaCorrelation.LOW
            || Math.max(shape.rows, shape.columns) <= AntennaCorrelation.MOST_ANTENNAS,
        "3GPP defines %s correlation for up to %d antennas at each end, not %d; use low",
        level.label(),
        AntennaCorrelation.MOST_ANTENNAS,
        Math.max(shape.rows, shape.columns));
    return new TdlChannel(
        new Shape(
            shape.profile, shape.columns, shape.rows, shape.megahertz, shape.delayUnitNs, level));
  }

  @Override
  public int transmitAntennas() {
    return shape.columns;
  }

  @Override
  public int receiveAntennas() {
    return shape.rows;
  }

  @Override
  public double gainDb() {
    return gainDb(shape.columns, shape.rows);
  }

  /**
   * M/N, to the digits that tables show, so that an SNR of the paper's scale can be typed in this.
   */
  public static double gainDb(int transmitAntennas, int receiveAntennas) {
    return Math.round(10_000 * Math.log10((double) receiveAntennas / transmitAntennas)) / 1000.0;
  }

  @Override
  public boolean countsSnrAtReceiver() {
    return true;
  }

  private synchronized ChannelStack pooled() {
    if (pooled == null) {
      pooled = new TdlDrops(shape).pooled();
    }
    return pooled;
  }

  @Override
  public Spectrum spectrum() {
    return pooled().spectrum();
  }

  @Override
  public Optional<Matrices> matrices() {
    return pooled().matrices();
  }

  /** A precoder that spans all drops. Its SNR is that of each transmit antenna. */
  @Override
  public Channel precoded() {
    return pooled().precoded();
  }

  @Override
  public boolean isPrecoded() {
    return false;
  }

  @Override
  public boolean changesBySlot() {
    return true;
  }

  @Override
  public Optional<Drops> drops() {
    return Optional.of(new TdlDrops(shape));
  }

  @Override
  public <T> T drawnBy(Draws<T> simulator) {
    return simulator.byDrop(new TdlDrops(shape));
  }

  @Override
  public String description() {
    return Text.format(
        "TDL-%s%s over %s MHz, %s%s",
        shape.profile,
        shape.profile.scales() ? " of " + Text.number(shape.delayUnitNs) + " ns" : "",
        Text.number(shape.megahertz),
        antennas(),
        shape.correlation == AntennaCorrelation.LOW
            ? ""
            : ", " + shape.correlation.label() + " correlation");
  }

  @Override
  public Map<String, Object> storedForm() {
    Map<String, Object> keys =
        new HashMap<>(
            Map.of(
                "type",
                "tdl",
                "profile",
                shape.profile.label(),
                "bandwidthMhz",
                shape.megahertz,
                "antennaCorrelation",
                shape.correlation.label()));
    if (shape.profile.scales()) {
      keys.put("delaySpreadNs", shape.delayUnitNs);
    }
    return keys;
  }

  static TdlChannel restore(StoredChannel keys) {
    TdlProfile profile = named(TdlProfile.values(), TdlProfile::label, keys, "profile");
    TdlChannel channel =
        of(profile, keys.integer("transmitAntennas"), keys.integer("receiveAntennas"))
            .overMegahertz(keys.number("bandwidthMhz"))
            .with(
                named(
                    AntennaCorrelation.values(),
                    AntennaCorrelation::label,
                    keys,
                    "antennaCorrelation"));
    return profile.scales() ? channel.spreadOver(keys.number("delaySpreadNs")) : channel;
  }

  private static <T> T named(
      T[] values, Function<T, String> label, StoredChannel keys, String key) {
    return Arrays.stream(values)
        .filter(value -> label.apply(value).equals(keys.text(key)))
        .findAny()
        .orElseThrow(() -> new BadInputException("the %s '%.40s' is unknown", key, keys.text(key)));
  }
}
