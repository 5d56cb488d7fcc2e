package org.ldpcfit.workflow.internal.store;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.DegreeDistribution;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.text.Require;

/**
 * The keys of a design file that build its matrix.
 *
 * @param repaired whether small trapping sets are broken up after PEG
 * @param encodable whether new shifts must suit the encoder by rotations
 * @param base the number of edges at each row and column
 * @param levelOrder the columns in the order in which they fill the bit levels
 * @param fillsLevelsInTurn see {@link BaseMatrix#fillingLevelsInTurn}
 */
@SuppressWarnings("ArrayRecordComponent")
public record StoredCode(
    @Nullable Map<Integer, @Nullable Double> lambda,
    @Nullable Map<Integer, @Nullable Double> rho,
    @Nullable Integer length,
    @Nullable Integer informationBits,
    boolean repaired,
    boolean encodable,
    @Nullable String matrixDigest,
    int @Nullable [][] base,
    int @Nullable [] levelOrder,
    @Nullable Boolean fillsLevelsInTurn,
    int @Nullable [] puncturedColumns,
    @Nullable Integer lifting,
    int @Nullable [][] shifts) {

  /** {@code informationBits} are given if the matrix is shortened to them, or is a family. */
  public static StoredCode of(
      Design design, Optional<ParityCheckMatrix> matrix, OptionalInt informationBits) {
    Optional<BaseMatrix> base = design.base();
    Optional<QuasiCyclicCode> blocks =
        base.flatMap(any -> matrix).flatMap(ParityCheckMatrix::quasiCyclic);
    return new StoredCode(
        design.ensemble().variableDegrees().edgeFractions(),
        design.ensemble().checkDegrees().edgeFractions(),
        matrix.map(ParityCheckMatrix::transmittedLength).orElse(null),
        Json.nullable(informationBits),
        true,
        true,
        matrix.map(ParityCheckMatrix::fingerprint).orElse(null),
        base.map(StoredCode::entries).orElse(null),
        base.flatMap(own -> own.sendingOrder(design.worst().link().constellation())).orElse(null),
        base.filter(BaseMatrix::fillsLevelsInTurn).map(any -> true).orElse(null),
        base.map(BaseMatrix::puncturedColumns).filter(columns -> columns.length > 0).orElse(null),
        blocks.map(QuasiCyclicCode::lifting).orElse(null),
        blocks.map(QuasiCyclicCode::shifts).orElse(null));
  }

  private static int[][] entries(BaseMatrix base) {
    int[][] entries = new int[base.rowCount()][base.columnCount()];
    for (int row = 0; row < entries.length; row++) {
      for (int column : base.row(row)) {
        entries[row][column]++;
      }
    }
    return entries;
  }

  public Optional<QuasiCyclicCode> blocks() {
    Require.that(
        shifts == null ? informationBits == null : lifting != null,
        "\"informationBits\" needs \"shifts\", and those need \"lifting\"");
    return Optional.ofNullable(shifts)
        .map(table -> QuasiCyclicCode.of(Objects.requireNonNull(lifting), table));
  }

  /** With its punctured columns, and its bit levels for this constellation. */
  public Optional<BaseMatrix> protograph(Constellation constellation) {
    Optional<BaseMatrix> written = Optional.ofNullable(base).map(BaseMatrix::of);
    Optional<BaseMatrix> lifted = blocks().map(QuasiCyclicCode::base);
    Require.that(
        written.isEmpty() || lifted.isEmpty() || written.equals(lifted),
        "\"base\" and \"shifts\" disagree; delete one of them");
    return lifted.or(() -> written).map(plain -> asSent(plain, constellation));
  }

  private BaseMatrix asSent(BaseMatrix plain, Constellation constellation) {
    BaseMatrix sent = plain;
    for (int column : Objects.requireNonNullElse(puncturedColumns, new int[0])) {
      sent = sent.withUnsent(column, 1, 0);
    }
    Require.that(
        sent.sentColumns().length > plain.columnCount() - plain.rowCount(),
        "\"puncturedColumns\" leaves no more sent columns than the message has");
    if (Boolean.TRUE.equals(fillsLevelsInTurn)) {
      return sent.fillingLevelsInTurn();
    }
    return levelOrder == null ? sent : sent.sentInOrder(levelOrder, constellation.bitsPerSymbol());
  }

  public Ensemble ensemble() {
    return new Ensemble(degrees(lambda, "lambda"), degrees(rho, "rho"));
  }

  private static DegreeDistribution degrees(
      @Nullable Map<Integer, @Nullable Double> fractions, String key) {
    if (fractions == null) {
      throw new BadInputException(
          "\"%s\" is missing; it holds fractions of edges by degree, as in {\"2\": 0.3, \"3\":"
              + " 0.7}",
          key);
    }
    fractions.forEach(
        (degree, share) ->
            Require.that(
                share != null, "the fraction of degree %d in \"%s\" is not a number", degree, key));
    return DegreeDistribution.of(new TreeMap<>(fractions));
  }
}
