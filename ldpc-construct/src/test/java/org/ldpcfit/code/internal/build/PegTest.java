package org.ldpcfit.code.internal.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.inspect.Cycles;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Ensemble;

class PegTest {
  private static final Ensemble MIXED =
      Ensemble.parse("2:0.1,3:0.5,12:0.2,24:0.2", "5:0.55,30:0.25,60:0.2");

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void shortRegularCodeHasGirthEight(long seed) {
    ParityCheckMatrix code = Peg.of(Ensemble.regular(3, 6), 1008).build(seed);
    assertThat(Cycles.of(code).girth()).hasValue(8);
    assertThat(new Ensemble(code.variableDegrees(), code.checkDegrees()))
        .isEqualTo(Ensemble.regular(3, 6));
  }

  @Test
  void hasItsLengthAndRateAndNoFourCycles() {
    ParityCheckMatrix code = Peg.of(MIXED, 20_011).build(7);
    assertThat(code.columnCount()).isEqualTo(20_011);
    assertThat(Encoder.of(code).rate()).isCloseTo(MIXED.rate(), within(0.001));
    assertThat(Cycles.of(code).fourCycles()).isZero();
    assertThat(Cycles.of(code).degreeTwoGirth().orElseThrow()).isGreaterThanOrEqualTo(14);
    assertThat(code)
        .isEqualTo(Peg.of(MIXED, 20_011).build(7))
        .isNotEqualTo(Peg.of(MIXED, 20_011).build(8));
  }

  /** Such a cycle has one edge leaving it, and two or three of them make an error floor. */
  @Test
  @Tag("slow")
  void cyclesWithASingleVariableOfDegreeThreeAreLong() {
    ParityCheckMatrix code = Peg.of(MIXED, 20_000).build(1);
    assertThat(
            IntStream.range(0, code.columnCount())
                .filter(column -> code.column(column).length == 3)
                .filter(column -> closesCycle(code, column, 4)))
        .isEmpty();
  }

  /** Whether at most {@code steps} variables of degree 2 join two of this column's checks. */
  private static boolean closesCycle(ParityCheckMatrix code, int column, int steps) {
    for (int start : code.column(column)) {
      Set<Integer> reached = new HashSet<>(Set.of(start));
      for (int step = 0; step < steps; step++) {
        List.copyOf(reached).stream()
            .flatMapToInt(row -> Arrays.stream(code.row(row)))
            .mapToObj(code::column)
            .filter(rows -> rows.length == 2)
            .flatMapToInt(Arrays::stream)
            .forEach(reached::add);
      }
      if (Arrays.stream(code.column(column)).filter(reached::contains).count() > 1) {
        return true;
      }
    }
    return false;
  }

  /** In the ensemble, a sparse check's number of sparse neighbours is binomial. */
  @Test
  @Tag("slow")
  void checksKeepTheEnsemblesMixOfNeighbours() {
    ParityCheckMatrix code = Peg.of(MIXED, 40_000).build(1);
    double[] sparse =
        IntStream.range(0, code.rowCount())
            .mapToObj(code::row)
            .filter(row -> row.length == 5)
            .mapToDouble(
                row -> Arrays.stream(row).filter(column -> code.column(column).length <= 3).count())
            .toArray();
    double mean = Arrays.stream(sparse).average().orElseThrow();
    assertThat(mean).isCloseTo(5 * 0.6, withinPercentage(1.5));
    assertThat(
            Arrays.stream(sparse).map(count -> Math.pow(count - mean, 2)).average().orElseThrow())
        .isCloseTo(5 * 0.6 * 0.4, withinPercentage(5));
  }

  @Test
  void refusesALengthTooShortUnlessFourCyclesAreAllowed() {
    assertThatThrownBy(() -> Peg.of(MIXED, 500))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("too short");
    assertThat(Cycles.of(Peg.allowingFourCycles(MIXED, 500).build(1)).fourCycles()).isPositive();
  }
}
