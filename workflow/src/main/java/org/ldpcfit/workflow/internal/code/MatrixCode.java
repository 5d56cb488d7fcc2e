package org.ldpcfit.workflow.internal.code;

import java.util.List;
import java.util.Optional;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.CodeFamily;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.workflow.code.Code;

/**
 * A code that is given by its parity-check matrix.
 *
 * @param levels the base matrix of its design, which may name the bit levels that its columns take
 */
public record MatrixCode(String name, ParityCheckMatrix matrix, Optional<BaseMatrix> levels)
    implements Code {
  @Override
  public Code ofLength(int bits) {
    if (bits != matrix.transmittedLength() && !hasMembers() && matrix.quasiCyclic().isPresent()) {
      throw new InfeasibleException(
          "%s is no family, so it sends its %d bits, and not %d; to leave columns out, name them as"
              + " in %s",
          name, matrix.transmittedLength(), bits, Parameter.PUNCTURED.is("1-128"));
    }
    return bits == matrix.transmittedLength()
        ? this
        : new MatrixCode(name, family().member(bits), levels.filter(BaseMatrix::fillsLevelsInTurn));
  }

  @Override
  public double nominalRate() {
    return (double) (matrix.columnCount() - matrix.rowCount() - matrix.shortened().cardinality())
        / matrix.transmittedLength();
  }

  @Override
  public Sizes sizes(int informationBits) {
    return new Sizes(Encoder.of(matrix).dimension(), shortest(), matrix.transmittedLength());
  }

  private int shortest() {
    return hasMembers() ? family().lengths().get(0) : matrix.transmittedLength();
  }

  @Override
  public SentCode carrying(Payload payload, Link link) {
    int length =
        (int)
            Math.max(
                shortest(),
                Math.min(matrix.transmittedLength(), payload.lengthUnder(link.scheme())));
    return SentCode.of(name, ofLength(length).transmission(link.constellation()), link)
        .chosenFor(
            List.of(
                Finding.CODE_SENT.of(name, length, link.scheme().descriptionOn(link.channel()))),
            List.of());
  }

  /** Whether its first rows are shorter codes. */
  boolean hasMembers() {
    return matrix
            .quasiCyclic()
            .filter(blocks -> blocks.baseColumns() > blocks.baseRows())
            .isPresent()
        && CodeFamily.of(matrix).lengths().size() > 1;
  }

  @Override
  public Transmission transmission(Constellation constellation) {
    return levels
        .flatMap(any -> matrix.protograph())
        .flatMap(this::withLevels)
        .map(base -> Transmission.of(matrix, base, constellation))
        .orElseGet(() -> Transmission.of(matrix));
  }

  /**
   * Empty unless the levels are those of this very matrix, or of a family that it is a member of.
   */
  private Optional<BaseMatrix> withLevels(BaseMatrix own) {
    return levels
        .filter(BaseMatrix::fillsLevelsInTurn)
        .filter(own::isCornerOf)
        .map(own::onLevelsOf)
        .or(() -> levels.filter(own::hasEdgesOf));
  }
}
