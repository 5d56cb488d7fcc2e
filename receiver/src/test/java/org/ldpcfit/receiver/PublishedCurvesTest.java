package org.ldpcfit.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ldpcfit.code.internal.format.CodeFiles;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.NrBaseGraph;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/** One point of each published curve. */
class PublishedCurvesTest {
  private static final Path SHARED = Path.of("../../shared");

  private static Collection<Map<String, String>> points(String file) throws IOException {
    assumeTrue(Files.exists(SHARED));
    List<String[]> lines =
        Files.readAllLines(SHARED.resolve(file)).stream().map(line -> line.split(",", -1)).toList();
    Map<String, Map<String, String>> byCurve = new TreeMap<>();
    for (String[] line : lines.subList(1, lines.size())) {
      Map<String, String> point =
          IntStream.range(0, line.length)
              .boxed()
              .collect(Collectors.toMap(i -> lines.get(0)[i], i -> line[i]));
      if (point.get("rule").matches("sum-product|.*min-sum")
          && Double.parseDouble(point.get("fer")) < 0.3
          && Integer.parseInt(point.get("n")) <= 2048) {
        byCurve.putIfAbsent(point.get("source") + point.get("k"), point);
      }
    }
    return byCurve.values();
  }

  private static void assertWithin(
      double factor, ParityCheckMatrix code, Map<String, String> point) {
    Simulation simulation =
        Simulation.of(
            code,
            Link.of(Channel.awgn(), Constellation.QPSK),
            Settings.DEFAULT
                .with(Schedule.valueOf(point.get("schedule").toUpperCase(Locale.ROOT)))
                .withIterations(Integer.parseInt(point.get("iterations")))
                .with(
                    CheckRule.parse(
                        (point.get("rule") + ":" + point.get("parameter"))
                            .replaceFirst(":$", ""))));
    double fer =
        simulation
            .run(
                Snr.ofEbN0Db(
                    Double.parseDouble(point.get("ebn0_db")),
                    simulation.informationBitsPerSymbol()),
                new Budget(10_000, 150))
            .fer();
    assertThat(fer / Double.parseDouble(point.get("fer"))).isBetween(1 / factor, factor);
  }

  @Test
  void minSumRules() throws IOException {
    assertThat(points("standards/min-sum.csv"))
        .hasSize(3)
        .allSatisfy(
            point ->
                assertWithin(
                    1.4,
                    CodeFiles.read(SHARED.resolve("codes").resolve(point.get("code"))),
                    point));
  }

  @Test
  void newRadio() throws IOException {
    assertThat(points("standards/nr/curves.csv"))
        .hasSize(9)
        .allSatisfy(
            point ->
                assertWithin(
                    1.5,
                    NrBaseGraph.standard(Integer.parseInt(point.get("base_graph")))
                        .code(Integer.parseInt(point.get("k")), Integer.parseInt(point.get("n"))),
                    point));
  }
}
