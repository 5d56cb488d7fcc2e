package org.ldpcfit.code.internal.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.build.Lifting;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.format.CodeFiles;
import org.ldpcfit.code.internal.inspect.Cycles;
import org.ldpcfit.code.internal.inspect.WeakSpots;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.internal.evolution.BaseMatrix;

class QuasiCyclicCodeTest {
  /** A staircase, and columns of degrees 3 and 4. */
  private static final BaseMatrix BASE =
      BaseMatrix.of(
          new int[][] {
            {1, 1, 1, 0, 1, 1, 0, 0},
            {1, 1, 0, 1, 0, 1, 1, 0},
            {1, 0, 1, 1, 1, 0, 1, 1},
            {1, 1, 1, 1, 1, 0, 0, 1}
          });

  @TempDir Path folder;

  @Property(seed = "9", tries = 200)
  void blockEncoderAgreesWithTheGeneralOne(@ForAll long seed) {
    var random = new Random(seed);
    int size = 2 + random.nextInt(140);
    int rows = 1 + random.nextInt(5);
    int[][] shifts =
        IntStream.range(0, rows)
            .mapToObj(
                row ->
                    IntStream.range(0, rows + 2)
                        .map(
                            column ->
                                column > 0 && random.nextInt(4) == 0 ? -1 : random.nextInt(size))
                        .toArray())
            .toArray(int[][]::new);
    QuasiCyclicCode code = QuasiCyclicCode.of(size, shifts);
    int[] trailing = IntStream.range(2 * size, (rows + 2) * size).toArray();
    boolean invertible =
        Arrays.equals(
            Arrays.stream(TriangularSolver.of(code.matrix()).parityColumns()).sorted().toArray(),
            trailing);
    assertThat(CirculantSolver.of(code).isPresent()).isEqualTo(invertible);
    Encoder encoder = Encoder.of(code.matrix());
    byte[] message = new byte[encoder.dimension()];
    random.ints(message.length, 0, message.length).forEach(i -> message[i] = 1);
    assertThat(code.matrix().accepts(encoder.encode(message))).isTrue();
    assertThat(encoder.message(encoder.encode(message))).isEqualTo(message);
    random.nextBytes(message);
    byte[] eightWords = encoder.encode(message, 8);
    for (int plane = 0; plane < 8; plane++) {
      assertThat(BitPlanes.word(eightWords, plane))
          .isEqualTo(encoder.encode(BitPlanes.word(message, plane)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 64, 96})
  void liftingHasNoFourCyclesAndItsMessageFirst(int size) {
    QuasiCyclicCode code = Lifting.of(BASE, size).build(1);
    assertThat(code.base()).isEqualTo(BASE);
    assertThat(code.matrix().quasiCyclic()).contains(code);
    assertThat(Cycles.of(code.matrix()).fourCycles()).isZero();
    assertThat(Encoder.of(code.matrix()).informationPositions())
        .isEqualTo(IntStream.range(0, 4 * size).toArray());
    assertThat(Lifting.of(BASE, size).build(1)).isEqualTo(code);
  }

  @Test
  void liftingThatMustHaveFourCyclesIsRefused() {
    assertThatThrownBy(() -> Lifting.of(BASE, 3).build(1))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("Z = 6");
  }

  @Test
  void shiftGoesToTheRight() {
    assertThat(QuasiCyclicCode.of(5, new int[][] {{-1, 2}}).matrix().row(4)).containsExactly(6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"qc", "alist", "mat", "mtx", "csv"})
  void structureAndUnsentColumnsSurviveEveryFormat(String format) {
    var punctured = new BitSet();
    punctured.set(0, 20);
    ParityCheckMatrix code =
        Lifting.of(BASE, 15)
            .build(1)
            .matrix()
            .withPunctured(punctured)
            .withShortened(BitSet.valueOf(new long[] {7L << 40}));
    CodeFiles.write(code, folder.resolve("code." + format));
    ParityCheckMatrix read = CodeFiles.read(folder.resolve("code." + format));
    assertThat(read).isEqualTo(code);
    assertThat(read.protograph().orElseThrow().rate()).isCloseTo(57 / 97.0, within(1e-12));
    assertThat(Encoder.of(read).rate()).isEqualTo(57 / 97.0);
    assertThat(read.fingerprint()).isNotEqualTo(code.withShortened(new BitSet()).fingerprint());
  }

  @Test
  void shortenedColumnsOfAnyMatrixStayZero() {
    var zeros = new BitSet();
    zeros.set(85, 96);
    ParityCheckMatrix code = Peg.of(Ensemble.regular(3, 6), 96).build(1).withShortened(zeros);
    Encoder encoder = Encoder.of(code);
    byte[] message = new byte[encoder.dimension()];
    Arrays.fill(message, (byte) 1);
    assertThat(code.quasiCyclic()).isEmpty();
    assertThat(encoder.dimension()).isEqualTo(37);
    assertThat(code.accepts(encoder.encode(message))).isTrue();
    assertThat(Arrays.copyOfRange(encoder.encode(message), 85, 96)).containsOnly(0);
  }

  @ParameterizedTest
  @CsvSource({"WIMAX_288_576,24,13", "WIFI_540_648,27,8"})
  void standardCodesShowTheirBlocksAndTheirKnownDistance(String name, int lifting, int distance) {
    Path file = Path.of("../../shared/codes", name + ".alist");
    assumeTrue(Files.exists(file));
    ParityCheckMatrix code = CodeFiles.read(file);
    assertThat(code.quasiCyclic().orElseThrow().lifting()).isEqualTo(lifting);
    assertThat(WeakSpots.of(code, Encoder.of(code)).lightestCodeword().orElseThrow().size())
        .isEqualTo(distance);
  }
}
