package org.ldpcfit.report;

import java.util.ArrayList;
import java.util.List;
import org.ldpcfit.receiver.TheoryCheck;
import org.ldpcfit.report.Standings.Entry;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.text.Text;

/** What a reader of a comparison must know of its numbers. */
final class StandingsNotes {
  /** Throughputs or slots within this share of each other count as equal. */
  private static final double ALIKE = 0.002;

  private StandingsNotes() {}

  /** Of one entry, which is set against {@code last}. */
  static List<String> of(Entry entry, Entry last, Link link) {
    List<String> notes = new ArrayList<>(entry.choices().notes());
    TheoryCheck.of(entry.name(), entry.needed().points(), link, entry.limit(), entry::threshold)
        .ifPresent(notes::add);
    if (Math.abs(entry.rate() * bitsOfASlot(entry) / (last.rate() * bitsOfASlot(last)) - 1)
        > ALIKE) {
      notes.add(
          Text.format(
              "The rates differ: %s has %.4f and %s has %.4f. A lower rate needs less SNR, so the"
                  + " gain is not like for like.",
              entry.name(), entry.rate(), last.name(), last.rate()));
    }
    if (Math.abs(entry.length() / bitsOfASlot(entry) / (last.length() / bitsOfASlot(last)) - 1)
        > ALIKE) {
      notes.add(
          Text.format(
              "The lengths differ: %s has %d bits and %s has %d. A longer code needs less SNR, and"
                  + " the two meet different noise.",
              entry.name(), entry.length(), last.name(), last.length()));
    }
    if (entry.needed().byFer().stream()
        .anyMatch(
            needed -> needed.snr().isPresent() && !needed.precise() && !needed.hasTooFewFrames())) {
      notes.add(
          Text.format(
              "The search for %s ended with a wider interval than was asked for. A flat curve, as"
                  + " under fading or at a floor, takes very many frames.",
              entry.name()));
    }
    if (entry.needed().points().stream().anyMatch(point -> point.diverged() > 0)) {
      notes.add(
          Text.format(
              "The receiver diverged in some frames of %s; they count as failures.", entry.name()));
    }
    return notes;
  }

  private static double bitsOfASlot(Entry entry) {
    return entry.choices().streams()
        * entry.choices().modulation().map(Constellation::bitsPerSymbol).orElse(1);
  }
}
