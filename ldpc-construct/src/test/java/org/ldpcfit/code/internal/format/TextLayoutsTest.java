package org.ldpcfit.code.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;

/**
 * One code in the layouts that programs and people give it, with several separators and line ends.
 */
class TextLayoutsTest {
  private static final int[][] SHIFTS = {
    {-1, 7, 9, -1, 5, 2, 0}, {3, -1, 6, 5, -1, 8, 10}, {3, 7, -1, 4, 0, -1, 0}
  };
  private static final ParityCheckMatrix CODE = QuasiCyclicCode.of(11, SHIFTS).matrix();
  private static final String TABLE = lines(3, row -> join(Arrays.stream(SHIFTS[row])));
  private static final String COLUMNS =
      lines(77, column -> join(Arrays.stream(CODE.column(column)).map(row -> row + 1)));
  private static final String ROWS =
      lines(33, row -> join(Arrays.stream(CODE.row(row)).map(column -> column + 1)));
  private static final String DEGREES =
      join(IntStream.range(0, 77).map(column -> CODE.column(column).length))
          + "\n"
          + join(IntStream.range(0, 33).map(row -> CODE.row(row).length))
          + "\n";
  private static final String PAIRS =
      lines(33, row -> lines(CODE.row(row).length, i -> row + " " + CODE.row(row)[i]).strip());
  private static final String DENSE =
      lines(
          33,
          row ->
              join(
                  IntStream.range(0, 77)
                      .map(column -> Arrays.binarySearch(CODE.row(row), column) < 0 ? 0 : 1)));

  @TempDir Path folder;

  private static String join(IntStream numbers) {
    return numbers.mapToObj(String::valueOf).collect(Collectors.joining(" "));
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String rowFromZero(int row) {
    return join(Arrays.stream(CODE.row(row)));
  }

  private ParityCheckMatrix read(String text, CodeHints hints) throws IOException {
    return CodeFiles.read(Files.writeString(folder.resolve("code.txt"), text), hints, notice -> {});
  }

  static Stream<String> layouts() {
    return Stream.of(
        "7 3 11\n" + TABLE,
        "3 7 11\n" + TABLE,
        "Z = 11\n" + TABLE.replace('-', '−'),
        "11 3 7\n" + TABLE,
        "11 7 3\n" + TABLE,
        "3 11 7\n" + TABLE,
        "77 33 11\n" + TABLE,
        "3 7\n11\n" + TABLE,
        "11\n3\n7\n" + TABLE,
        "11\n" + TABLE,
        "Z = 11\n3 7\n" + TABLE,
        "A code of rate 4/7, Z = 11\n=======\n" + TABLE + "\ngirth 6\n",
        "77 bits of our code\n7 3 11\nshifts:\n" + TABLE + "no puncturing\n",
        "// Z: 11\nH = [" + TABLE.strip() + "];\n",
        "Z = 11\nint H[3][7] = {\n" + TABLE.replaceAll("(.+)", "{$1},") + "};\n",
        "BG2: 52\nZ = 11\nH = np.array([" + TABLE.replaceAll("(.+)", "[$1],") + "])\n",
        "77 33\n3 5\n" + COLUMNS,
        "77 33\n3 5\n" + ROWS,
        "77 33\n3 5\n" + COLUMNS + ROWS,
        "col,row\n" + PAIRS.replaceAll("(\\d+) (\\d+)", "$2 $1"),
        "77 33\n3 5\n" + DEGREES + COLUMNS,
        "77 33\n" + DEGREES + COLUMNS + ROWS,
        "Made by PEG\n77 33\n3 5\n"
            + DEGREES
            + "columns\n"
            + COLUMNS
            + "rows\n"
            + ROWS
            + "girth 6\n",
        "33 77\n" + ROWS,
        "77\n33\n5\n" + ROWS,
        "33 77\n" + lines(33, row -> "5 " + rowFromZero(row)),
        "33 77\n" + lines(33, row -> row + " " + rowFromZero(row)),
        "33 77\n" + lines(33, row -> "row " + row + ": " + rowFromZero(row)),
        "row column\n" + PAIRS,
        "33 77\n" + PAIRS,
        "77 33 165\n" + PAIRS,
        "nc: 77\nnnz: 165\npuncture [0]:\n" + PAIRS,
        "33 77\n" + DENSE,
        "33 77\n" + DENSE.replace(" ", ""),
        "Our matrix\n" + DENSE + "It has full rank.\n");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void layoutGivesTheCodeWithNoFlag(String text) throws IOException {
    for (String separator : List.of(" ", "\t", ",", "; ")) {
      String parted = text.replaceAll("(?<=\\d) (?=[-\\d])", separator);
      assertThat(read(parted, CodeHints.NONE)).isEqualTo(CODE);
      assertThat(read("\ufeff" + parted.replace("\n", "\r\n"), CodeHints.NONE)).isEqualTo(CODE);
    }
  }

  static Stream<Arguments> doubts() {
    return Stream.of(
        Arguments.of(
            "Z = 11\n" + TABLE + "Rate 2/3\n" + TABLE, "line 5: 'Rate 2/3' stands between"),
        Arguments.of("Z = 11, 22 or 44\n" + TABLE, "size of its blocks"),
        Arguments.of(
            "7 3 11\n" + TABLE + "The first two columns are punctured\n", "tells of punctured"),
        Arguments.of("7 3 11\n" + TABLE + "shortened: 1 2\n", "tells of shortened"),
        Arguments.of("punctured bits: 22\n" + PAIRS, "tells of punctured"),
        Arguments.of("puncture [3]: 1 2\n" + PAIRS, "tells of punctured"),
        Arguments.of("Z = 11\nA = [" + TABLE + "];\nB = [" + TABLE + "];", "stands between"),
        Arguments.of("Z = 11\nMatrix 1:\n" + TABLE + "Matrix 2:\n" + TABLE, "stands between"),
        Arguments.of("// The first block is punctured\n7 3 11\n" + TABLE, "tells of punctured"),
        Arguments.of("34 77\n" + PAIRS, "truncated"),
        Arguments.of("Z = 11\n" + TABLE + "0 1 1 1 1 1 1\n", "may mark punctured"),
        Arguments.of("Z = 11\n0 1 2 3 4 5 6\n" + TABLE, "counts up"),
        Arguments.of("4 9\n0 1 2 4 5\n1 2 3 5 8 7\n2 1 3 6\n3 4 6 7 8 1\n", "put a colon"),
        Arguments.of("Columns 1 and 2 are not transmitted\n" + PAIRS, "tells of punctured"),
        Arguments.of("7 3 11\n" + TABLE.replace("-1", "(1)"), "is not a whole number"),
        Arguments.of("nnz: 170\n" + PAIRS, "truncated"),
        Arguments.of("34 77\n" + DENSE, "truncated"),
        Arguments.of("77 33\n3 5\n" + COLUMNS.substring(COLUMNS.indexOf('\n') + 1), "truncated"),
        Arguments.of("4 5 2\n0 1 -1 1 0\n1 -1 0 0 1\n", "truncated"),
        Arguments.of("7 3 10\n" + TABLE, "go up to 10"));
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void doubtIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> read(text, CodeHints.NONE)).hasMessageContaining(cause);
  }

  @Test
  void listedUnsentColumnsCountAsTheMatrixsIndicesDo() throws IOException {
    ParityCheckMatrix fromZero =
        read("puncture [2]: 0 4\nshortened = [5, 6]\n" + PAIRS, CodeHints.NONE);
    ParityCheckMatrix fromOne =
        read("33 77\n" + ROWS + "punctured columns: 1 5\nshortened: 6-7\n", CodeHints.NONE);

    assertThat(fromZero).isEqualTo(fromOne);
    assertThat(fromZero.punctured().stream()).containsExactly(0, 4);
    assertThat(fromZero.shortened().stream()).containsExactly(5, 6);
  }

  @Test
  void pairsMayComeInAnyOrder() throws IOException {
    List<String> pairs = new ArrayList<>(PAIRS.lines().toList());
    Collections.reverse(pairs);
    for (int seed = 0; seed < 40; seed++) {
      assertThat(read(String.join("\n", pairs), CodeHints.NONE)).isEqualTo(CODE);
      Collections.shuffle(pairs, new Random(seed));
    }
  }

  @Test
  void identityInFrontIsNoNumberingOfTheRows() throws IOException {
    assertThat(read("4 7\n0 4 5\n1 4 6\n2 5 6\n3 4 5 6\n", CodeHints.NONE).edgeCount())
        .isEqualTo(13);
  }
}
