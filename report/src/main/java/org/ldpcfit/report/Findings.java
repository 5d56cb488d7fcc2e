package org.ldpcfit.report;

import java.util.List;
import java.util.Optional;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.se.DropThresholds;
import org.ldpcfit.se.Snr;

/**
 * What a report sets its code against. An empty SNR is one that nothing up to 60 dB reaches.
 *
 * @param needed the SNR that the built code needs
 * @param finiteLengthLimit about what the best code of this length would need
 * @param pointToPoint the threshold on this link of a code that was designed for AWGN
 * @param cascaded that code's threshold under CAS-MAMP
 * @param standings the code, first, beside its baselines
 * @param byDetections the thresholds of the code, first, and of its baselines
 * @param members of its family, if it has one
 * @param byCondition its thresholds and those of 5G on other channels
 * @param outage under fading, the SNR at which the share of drops that cannot carry the rate is the
 *     target FER
 * @param unlimited the code's threshold without the receiver's budget, if that has one
 */
public record Findings(
    Optional<RequiredSnr> needed,
    Optional<Snr> finiteLengthLimit,
    Optional<Snr> pointToPoint,
    Optional<Snr> cascaded,
    Optional<Standings> standings,
    List<DetectionChart.Curve> byDetections,
    List<FamilyChart.Member> members,
    List<ConditionChart.Point> byCondition,
    Optional<Snr> outage,
    DropThresholds byDrop,
    Optional<Snr> unlimited) {
  /** With no thresholds on other channels. */
  public Findings(
      Optional<RequiredSnr> needed,
      Optional<Snr> finiteLengthLimit,
      Optional<Snr> pointToPoint,
      Optional<Snr> cascaded,
      Optional<Standings> standings,
      List<DetectionChart.Curve> byDetections,
      List<FamilyChart.Member> members) {
    this(
        needed,
        finiteLengthLimit,
        pointToPoint,
        cascaded,
        standings,
        byDetections,
        members,
        List.of(),
        Optional.empty(),
        DropThresholds.NONE,
        Optional.empty());
  }

  /** With no further thresholds. */
  public Findings(
      Optional<RequiredSnr> needed,
      Optional<Snr> finiteLengthLimit,
      Optional<Snr> pointToPoint,
      Optional<Snr> cascaded,
      Optional<Standings> standings) {
    this(needed, finiteLengthLimit, pointToPoint, cascaded, standings, List.of(), List.of());
  }

  /** For a report on the code alone. */
  public static final Findings NONE =
      new Findings(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
}
