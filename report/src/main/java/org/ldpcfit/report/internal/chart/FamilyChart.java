package org.ldpcfit.report.internal.chart;

import java.util.List;
import java.util.Optional;
import org.ldpcfit.report.Chart;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/** What a family of codes carries at each SNR, beside 5G NR and the limit. */
public final class FamilyChart {
  private FamilyChart() {}

  /**
   * The thresholds at one member's throughput.
   *
   * @param nr 5G's, on its best number of streams; empty if it never decodes
   * @param nrOnEqualStreams 5G's on the family's streams
   */
  public record Member(
      double rate,
      int length,
      Snr threshold,
      Snr limit,
      Optional<Snr> nr,
      Optional<Snr> nrOnEqualStreams) {}

  public static Chart of(Link link, List<Member> members) {
    double[] bits =
        members.stream().mapToDouble(member -> link.bitsPerAntenna(member.rate)).toArray();
    List<Member> withNr = members.stream().filter(member -> member.nr.isPresent()).toList();
    return new LineChart(
            link.description(),
            link.channel().snrScale().label() + " (dB)",
            "Throughput (bits per transmit antenna)",
            false)
        .line(
            "this family",
            0,
            members.stream().mapToDouble(member -> member.threshold.db()).toArray(),
            bits)
        .line(
            "5G NR at its best",
            1,
            withNr.stream().mapToDouble(member -> member.nr.orElseThrow().db()).toArray(),
            withNr.stream().mapToDouble(member -> link.bitsPerAntenna(member.rate)).toArray())
        .line("limit", 6, members.stream().mapToDouble(member -> member.limit.db()).toArray(), bits)
        .chart();
  }

  public static Table<Member> table(List<Member> members) {
    return new Table<>(members)
        .column("rate", "rate", "%.4f", Member::rate)
        .column("length", "length", "%d", Member::length)
        .column("thresholdSnrDb", "threshold dB", "%.2f", member -> member.threshold.db())
        .column("gapDb", "gap dB", "%.2f", member -> member.threshold.db() - member.limit.db())
        .column("nrThresholdSnrDb", "5G dB", "%.2f", member -> member.nr.map(Snr::db).orElse(null))
        .column(
            "gainDb",
            "gain dB",
            "%.2f",
            member -> member.nr.map(nr -> nr.db() - member.threshold.db()).orElse(null))
        .column(
            "gainOnEqualStreamsDb",
            "on equal streams",
            "%.2f",
            member ->
                member.nrOnEqualStreams.map(nr -> nr.db() - member.threshold.db()).orElse(null));
  }
}
