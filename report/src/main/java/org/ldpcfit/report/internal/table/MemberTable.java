package org.ldpcfit.report.internal.table;

import java.util.List;
import java.util.Optional;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Snr;

/** The thresholds of a family's members, beside those of 5G NR. */
public final class MemberTable {
  private MemberTable() {}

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

  public static Table<Member> of(List<Member> members) {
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
