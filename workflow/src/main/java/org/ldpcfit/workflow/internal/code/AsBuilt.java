package org.ldpcfit.workflow.internal.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.code.FittedCode;

/**
 * How a matrix differs from its design. PEG leaves out edges between dense nodes where they would
 * close a 4-cycle, and node counts are whole numbers.
 *
 * @param threshold of the matrix's own degrees, if a link is known and they decode on it
 */
public record AsBuilt(int omittedEdges, double omittedShare, Optional<Snr> threshold) {
  /** On the first link of its design. */
  public static AsBuilt of(FittedCode code) {
    Design design = code.design();
    return design.base().isPresent()
        ? new AsBuilt(0, 0, Optional.of(design.fits().get(0).threshold()))
        : of(
            PegCode.of(design.ensemble()),
            code.matrix(),
            List.of(design.fits().get(0).link()),
            design.modem());
  }

  static AsBuilt of(Blueprint designed, ParityCheckMatrix matrix, List<Link> links, Modem modem) {
    int planned =
        designed.base().isPresent()
            ? matrix.edgeCount()
            : Peg.plannedEdges(designed.ensemble(), matrix.columnCount());
    int omitted = Math.max(0, planned - matrix.edgeCount());
    var built = new MatrixCode("", matrix, designed.base());
    return new AsBuilt(
        omitted,
        (double) omitted / planned,
        links.stream()
            .findFirst()
            .flatMap(
                link ->
                    SentCode.of("", built.transmission(link.constellation()), link)
                        .threshold(modem)));
  }

  /** The keys that {@code --json} adds to those of the matrix. */
  public Table<AsBuilt> table() {
    return new Table<>(List.of(this))
        .hidden("omittedEdges", AsBuilt::omittedEdges)
        .hidden("thresholdSnrDb", built -> threshold.map(Snr::db).orElse(null));
  }

  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    if (omittedEdges > 0) {
      notes.add(Finding.EDGES_LEFT_OUT.of(omittedEdges, 100 * omittedShare));
    }
    threshold.ifPresent(snr -> notes.add(Finding.THRESHOLD_AS_BUILT.of(snr.db())));
    return notes;
  }
}
