package org.ldpcfit.se;

import java.util.Arrays;
import java.util.Locale;
import org.ldpcfit.se.internal.numeric.Vectors;

/**
 * The Rayleigh tapped-delay lines of 3GPP: A, B and C of TR 38.901, section 7.7.2, and the
 * simplified ones of its conformance tests. Each tap is written as delay:power in dB.
 */
public enum TdlProfile {
  A(
      true,
      """
      0:-13.4 0.3819:0 0.4025:-2.2 0.5868:-4 0.461:-6 0.5375:-8.2 0.6708:-9.9 0.575:-10.5
      0.7618:-7.5 1.5375:-15.9 1.8978:-6.6 2.2242:-16.7 2.1718:-12.4 2.4942:-15.2 2.5119:-10.8
      3.0582:-11.3 4.081:-12.7 4.4579:-16.2 4.5695:-18.3 4.7966:-18.9 5.0066:-16.6 5.3043:-19.9
      9.6586:-29.7
      """),
  B(
      true,
      """
      0:0 0.1072:-2.2 0.2155:-4 0.2095:-3.2 0.287:-9.8 0.2986:-1.2 0.3752:-3.4 0.5055:-5.2
      0.3681:-7.6 0.3697:-3 0.57:-8.9 0.5283:-9 1.1021:-4.8 1.2756:-5.7 1.5474:-7.5 1.7842:-1.9
      2.0169:-7.6 2.8294:-12.2 3.0219:-9.8 3.6187:-11.4 4.1067:-14.9 4.279:-9.2 4.7834:-11.3
      """),
  C(
      true,
      """
      0:-4.4 0.2099:-1.2 0.2219:-3.5 0.2329:-5.2 0.2176:-2.5 0.6366:0 0.6448:-2.2 0.656:-3.9
      0.6584:-7.4 0.7935:-7.1 0.8213:-10.7 0.9336:-11.1 1.2285:-5.1 1.3083:-6.8 2.1704:-8.7
      2.7105:-13.2 4.2589:-13.9 4.6003:-13.9 5.4902:-15.8 5.6077:-17.1 6.3065:-16 6.6374:-15.7
      7.0427:-21.6 8.6523:-22.8
      """),
  A30(
      false,
      """
      0:-15.5 10:0 15:-5.1 20:-5.1 25:-9.6 50:-8.2 65:-13.1 75:-11.5 105:-11 135:-16.2 150:-16.6
      290:-26.2
      """),
  B100(
      false,
      """
      0:0 10:-2.2 20:-0.6 30:-0.6 35:-0.3 45:-1.2 55:-5.9 120:-2.2 170:-0.8 245:-6.3 330:-7.5
      480:-7.1
      """),
  C300(
      false,
      """
      0:-6.9 65:0 70:-7.7 190:-2.5 195:-2.4 200:-9.9 240:-8 325:-6.6 520:-7.1 1045:-13
      1510:-14.2 2595:-16
      """);

  private final boolean scales;
  private final String taps;

  TdlProfile(boolean scales, String taps) {
    this.scales = scales;
    this.taps = taps;
  }

  /** Whether its delays are multiples of a delay spread, and not nanoseconds. */
  public boolean scales() {
    return scales;
  }

  /** As {@code --channel} takes it, such as tdl-c300. */
  public String label() {
    return "tdl-" + name().toLowerCase(Locale.ROOT);
  }

  public double[] delays() {
    return column(0);
  }

  /** They sum to 1. */
  public double[] powers() {
    double[] powers = Arrays.stream(column(1)).map(db -> Math.pow(10, db / 10)).toArray();
    double total = Vectors.sum(powers);
    return Arrays.stream(powers).map(power -> power / total).toArray();
  }

  /** The root mean square spread of its delays, in their unit. */
  public double spread() {
    double[] delays = delays();
    double mean = Vectors.dot(powers(), delays);
    return Math.sqrt(
        Vectors.dot(
            powers(), Arrays.stream(delays).map(delay -> Math.pow(delay - mean, 2)).toArray()));
  }

  private double[] column(int index) {
    return Arrays.stream(taps.strip().split("\\s+", -1))
        .mapToDouble(tap -> Double.parseDouble(tap.split(":", -1)[index]))
        .toArray();
  }
}
