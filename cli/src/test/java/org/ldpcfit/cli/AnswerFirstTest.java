package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswerFirstTest {
  @TempDir Path folder;

  @Test
  void jobPrintsItsVerdictOneTableAndItsReport() throws IOException {
    Outcome job =
        Outcome.of(
            folder,
            "run --channel tdl-a30 --antennas 2 --receive-antennas 2 --rate 1/2 --structure qc"
                + " --length 480 --iterations 2 --sweeps 4 --baseline 5g --fer 0.2 --out @job");
    List<String> parts = List.of(job.out().split("\n\n"));
    List<String> tables =
        List.of(Files.readString(folder.resolve("job/report.html")).split("<table>"));

    assertThat(parts.get(0)).startsWith("Simulated at a frame error rate of 0.2");
    assertThat(parts.get(1).lines()).hasSize(3).allMatch(line -> line.length() < 100);
    assertThat(parts.get(2)).contains("report.html");
    assertThat(job.err().lines())
        .hasSizeLessThan(14)
        .noneMatch(line -> line.contains("base graph"));
    assertThat(tables.get(1).substring(0, tables.get(1).indexOf("</table>")))
        .containsSubsequence("outage SNR", "this code", "5g")
        .doesNotContain("threshold");
    assertThat(String.join("", tables))
        .contains("base graph")
        .doesNotContain("best code of this length");
  }
}
