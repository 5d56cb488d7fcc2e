package org.ldpcfit.code.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.build.FloorRepair;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.NrCode;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Progress;

class WeakSpotsTest {
  /** Too many degree-2 columns for this length, so that PEG leaves light codewords. */
  private static final ParityCheckMatrix CODE =
      Peg.of(Ensemble.parse("2:0.25,3:0.4,10:0.35", "6:0.7,20:0.3"), 12_000).build(1);

  private static long unsatisfied(ParityCheckMatrix code, TrappingSet set) {
    var odd = new BitSet();
    set.columns().forEach(column -> Arrays.stream(code.column(column)).forEach(odd::flip));
    return odd.cardinality();
  }

  @Test
  void everySetIsWhatItClaims() {
    assertThat(WeakSpots.search(CoreGraph.of(CODE)))
        .isNotEmpty()
        .allMatch(set -> unsatisfied(CODE, set) == set.unsatisfiedChecks());
  }

  /** Two columns of degree 3 whose checks are joined by three paths of degree-2 columns. */
  private static ParityCheckMatrix withPlantedCodeword() {
    int[][] planted = {
      {0, 1000, 2000}, {3000, 4000, 5000}, {0, 3000}, {1000, 4000}, {2000, 500}, {500, 5000}
    };
    List<int[]> columns =
        Stream.concat(
                IntStream.range(0, CODE.columnCount()).mapToObj(CODE::column),
                Arrays.stream(planted))
            .toList();
    return ParityCheckMatrix.of(
        CODE.rowCount(),
        columns.size(),
        columns.stream().flatMapToInt(Arrays::stream).toArray(),
        IntStream.range(0, columns.size())
            .flatMap(column -> Arrays.stream(columns.get(column)).map(row -> column))
            .toArray());
  }

  @Test
  @Tag("slow")
  void plantedCodewordIsFoundAndRepairedWithoutChangingTheDegrees() {
    ParityCheckMatrix weak = withPlantedCodeword();
    assertThat(WeakSpots.of(weak, Encoder.of(weak)).lightestCodeword().orElseThrow().columns())
        .containsExactly(12_000, 12_001, 12_002, 12_003, 12_004, 12_005);
    ParityCheckMatrix repaired = FloorRepair.of(weak, 1, Progress.NONE);
    assertThat(WeakSpots.search(CoreGraph.of(repaired)))
        .noneMatch(set -> set.unsatisfiedChecks() == 0 && set.size() <= 8);
    assertThat(repaired.variableDegrees()).isEqualTo(weak.variableDegrees());
    assertThat(repaired.checkDegrees()).isEqualTo(weak.checkDegrees());
    assertThat(Cycles.of(repaired).fourCycles()).isLessThanOrEqualTo(Cycles.of(weak).fourCycles());
  }

  @Test
  void hammingCodeHasDistanceThree() {
    var hamming =
        ParityCheckMatrix.of(
            3,
            7,
            new int[] {0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2},
            new int[] {0, 2, 4, 6, 1, 2, 5, 6, 3, 4, 5, 6});
    TrappingSet word = WeakSpots.of(hamming, Encoder.of(hamming)).lightestCodeword().orElseThrow();
    assertThat(word.size()).isEqualTo(3);
    assertThat(unsatisfied(hamming, word)).isZero();
  }

  @Test
  void codeWithColumnsOfDegreeOneHasSetsThatAreWhatTheyClaim() {
    ParityCheckMatrix code = NrCode.of(2112, 4224).transmission(Constellation.QPSK).matrix();
    WeakSpots spots = WeakSpots.of(code, Encoder.of(code));

    assertThat(spots.lightestCodeword().orElseThrow().size()).isLessThan(40);
    assertThat(Stream.concat(spots.worstSets().stream(), spots.lightestCodeword().stream()))
        .hasSize(6)
        .allSatisfy(
            set -> {
              var odd = new BitSet();
              set.columns()
                  .forEach(column -> Arrays.stream(code.column(column)).forEach(odd::flip));
              assertThat(odd.cardinality()).isEqualTo(set.unsatisfiedChecks());
            });
  }
}
