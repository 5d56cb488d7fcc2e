package org.ldpcfit.workflow.internal.code;

import java.util.Optional;
import java.util.OptionalInt;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.evolution.CodeEvolution;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.code.Code;

/** A code whose matrix is still to be built. The same length and seed always build the same one. */
public sealed interface Blueprint extends Code permits LiftedCode, PegCode {
  /** As they were designed. */
  @Override
  Ensemble ensemble();

  /** Its protograph, if its matrix is quasi-cyclic. */
  Optional<BaseMatrix> base();

  /** The bits that it sends; empty in a design for infinite length. */
  OptionalInt length();

  long seed();

  @Override
  Blueprint ofLength(int bits);

  Blueprint withSeed(long other);

  ParityCheckMatrix build(Progress progress);

  /** Refuses a matrix that is not the one whose digest its design stored, if that stored one. */
  static ParityCheckMatrix verified(
      ParityCheckMatrix matrix, Optional<String> digest, String name) {
    Require.that(
        digest.stream().allMatch(matrix.fingerprint()::equals),
        "%s does not rebuild the matrix that it was saved with; use that matrix's own file, or"
            + " delete \"matrixDigest\" if you edited the design",
        name);
    return matrix;
  }

  @Override
  default double nominalRate() {
    return base().map(BaseMatrix::rate).orElseGet(() -> ensemble().rate());
  }

  @Override
  default Code built(Progress progress) {
    return new MatrixCode(name(), build(progress), base());
  }

  @Override
  default Transmission transmission(Constellation constellation) {
    return built(Progress.NONE).transmission(constellation);
  }

  @Override
  default CodeEvolution evolution(Constellation constellation) {
    return CodeEvolution.of(ensemble(), base(), constellation);
  }

  /** Refuses a design for infinite length. */
  default int requireLength() {
    return length()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the length is missing, and the ensemble does not name one; give one to"
                        + " 'ldpcfit construct'"));
  }
}
