package org.ldpcfit.code.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.NrBaseGraph;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.InfeasibleException;

class NrTableTest {

  @TempDir Path folder;

  /** The shape of base graph 2, with made-up shifts, in either layout. */
  private Path madeUp(boolean semicolons) throws IOException {
    var random = new Random(1);
    var text =
        new StringBuilder(
            semicolons
                ? "Row;Column;Set;;;;;;;\n;;0;1;2;3;4;5;6;7\n"
                : "row,column,a,b,c,d,e,f,g,h\n");
    for (int row = 0; row < 42; row++) {
      for (int column : new int[] {row % 2, 2 + row % 4, 6 + row % 4, 10 + row}) {
        String line =
            row
                + ","
                + column
                + ","
                + random.ints(8, 0, 384).mapToObj(String::valueOf).collect(Collectors.joining(","))
                + "\n";
        text.append(
            semicolons
                ? line.replace(',', ';').replaceFirst(column < 2 ? "^" : "^\\d+", "")
                : line);
      }
    }
    return Files.writeString(folder.resolve(semicolons + ".csv"), text);
  }

  @Test
  void bothLayoutsGiveTheCodeOfTheStandardsRules() throws IOException {
    ParityCheckMatrix code = NrTable.read(madeUp(false)).code(500, 1000);
    assertThat(NrTable.read(madeUp(true)).code(500, 1000)).isEqualTo(code);
    assertThat(code.quasiCyclic().orElseThrow().lifting()).isEqualTo(64);
    assertThat(code.shortened().cardinality()).isEqualTo(140);
    assertThat(code.transmittedColumns())
        .hasSize(1000)
        .startsWith(128)
        .contains(499, 640)
        .doesNotContain(500)
        .endsWith(1267);
    assertThat(Encoder.of(code).rate()).isEqualTo(0.5);
  }

  @Test
  void refusesRepetitionAndOtherTables() throws IOException {
    NrBaseGraph graph = NrTable.read(madeUp(false));
    assertThatThrownBy(() -> graph.code(500, 3061))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContainingAll("repetition", "3060");
    assertThatThrownBy(() -> graph.code(3841, 8000)).hasMessageContaining("at most 3840");
    Path damaged =
        Files.writeString(
            folder.resolve("damaged.csv"),
            Files.readString(madeUp(false)).replace("\n0,0,", "\nn/a,0,"));
    assertThatThrownBy(() -> NrTable.read(damaged)).hasMessageContaining("line 2");
    Path cut =
        Files.write(folder.resolve("cut.csv"), Files.readAllLines(madeUp(false)).subList(0, 100));
    assertThatThrownBy(() -> NrTable.read(cut))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("46 and 68");
  }
}
