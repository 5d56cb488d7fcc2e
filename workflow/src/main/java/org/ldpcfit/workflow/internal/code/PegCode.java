package org.ldpcfit.workflow.internal.code;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ldpcfit.code.internal.build.FloorRepair;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.evolution.BaseMatrix;

/**
 * Degree distributions, from which PEG grows a matrix.
 *
 * @param repaired whether {@link FloorRepair} follows PEG
 * @param fourCycles whether it is built even where the length is too short to avoid them
 * @param digest of the matrix that this length and seed gave, if a file stored it
 */
public record PegCode(
    String name,
    Ensemble ensemble,
    OptionalInt length,
    long seed,
    boolean repaired,
    boolean fourCycles,
    Optional<String> digest)
    implements Blueprint {
  public static PegCode of(Ensemble degrees) {
    return new PegCode(
        "these degrees",
        degrees,
        OptionalInt.empty(),
        Settings.DEFAULT.seed(),
        false,
        false,
        Optional.empty());
  }

  /** The degrees of this matrix, whatever its structure. */
  public static Blueprint like(ParityCheckMatrix matrix) {
    if (matrix.transmittedLength() < matrix.columnCount()) {
      throw new InfeasibleException(
          "this code has punctured or shortened columns, which its degrees do not describe, so PEG"
              + " cannot build one like it");
    }
    return of(new Ensemble(matrix.variableDegrees(), matrix.checkDegrees()));
  }

  @Override
  public Optional<BaseMatrix> base() {
    return Optional.empty();
  }

  @Override
  public PegCode ofLength(int bits) {
    return length.orElse(0) == bits
        ? this
        : new PegCode(
            name, ensemble, OptionalInt.of(bits), seed, repaired, fourCycles, Optional.empty());
  }

  @Override
  public PegCode withSeed(long other) {
    return other == seed
        ? this
        : new PegCode(name, ensemble, length, other, repaired, fourCycles, Optional.empty());
  }

  public PegCode allowingFourCycles() {
    return new PegCode(name, ensemble, length, seed, repaired, true, Optional.empty());
  }

  @Override
  public ParityCheckMatrix build(Progress progress) {
    Peg peg =
        fourCycles
            ? Peg.allowingFourCycles(ensemble, requireLength())
            : Peg.of(ensemble, requireLength());
    ParityCheckMatrix grown = peg.build(seed, progress);
    return Blueprint.verified(
        repaired ? FloorRepair.of(grown, seed, progress) : grown, digest, name);
  }

  /** By its degrees, with no matrix. */
  @Override
  public Judgement judgedOn(List<Link> links, Modem modem) {
    return Judgement.of(Design.of(ensemble, base(), links, modem));
  }
}
