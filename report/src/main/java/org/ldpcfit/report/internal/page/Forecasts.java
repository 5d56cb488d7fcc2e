package org.ldpcfit.report.internal.page;

import java.util.List;
import java.util.Optional;
import org.ldpcfit.report.internal.chart.ConditionChart;
import org.ldpcfit.report.internal.chart.DetectionChart;
import org.ldpcfit.report.internal.table.MemberTable;
import org.ldpcfit.report.internal.table.WeighedScheme;
import org.ldpcfit.se.Snr;

/**
 * What theory adds to a report. An empty SNR is one that nothing up to 60 dB reaches.
 *
 * @param finiteLengthLimit about what the best code of this length would need, unless the link
 *     fades
 * @param outage under fading, the SNR at which the share of drops that cannot carry the rate is the
 *     target FER
 * @param unlimited the code's threshold without the receiver's budget, if that has one
 * @param byDetections the thresholds of the code, first, and of its baselines
 * @param members of its family, if it has one
 * @param byCondition its thresholds and those of 5G on other channels
 * @param schemes those that were weighed for a spectral efficiency
 */
public record Forecasts(
    Optional<Snr> finiteLengthLimit,
    Optional<Snr> outage,
    Optional<Snr> unlimited,
    List<DetectionChart.Curve> byDetections,
    List<MemberTable.Member> members,
    List<ConditionChart.Point> byCondition,
    List<WeighedScheme> schemes) {}
