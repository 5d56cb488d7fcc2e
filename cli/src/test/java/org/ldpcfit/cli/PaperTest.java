package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ldpcfit.se.internal.text.Text;
import org.xml.sax.InputSource;

/** Tables and figures that go into a paper as they are. */
class PaperTest {
  private static final String NR = "5g --information-bits 100 --length 200 --channel awgn ";

  @TempDir Path folder;

  private JsonNode json(String line) throws IOException {
    return Outcome.json(folder, line);
  }

  private String text(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  void limitHasARowForEachCombination() throws IOException {
    JsonNode rows =
        json("limit --load 1.5,2 --kappa 10,50 --rate 1/2,0.75 --out @limits.tex").get("points");
    JsonNode alone = json("limit --load 2 --kappa 10 --rate 0.75");
    assertThat(rows).hasSize(8);
    assertThat(rows.at("/0/load").asDouble()).isEqualTo(1.5);
    for (String key : List.of("load", "kappa", "rate", "limitSnrDb", "casLimitSnrDb")) {
      assertThat(rows.get(5).get(key)).isNotNull().isEqualTo(alone.get(key));
    }
    assertThat(text("limits.tex").lines())
        .hasSize(14)
        .startsWith("\\begin{tabular}{rrlrrr}")
        .anyMatch(
            line ->
                line.startsWith(
                    Text.format(
                        "$2$ & $10$ & qpsk & $0.750$ & $%.3f$",
                        alone.get("limitSnrDb").asDouble())));
  }

  @Test
  void degreesThresholdsAndUsersTextAreLatex() throws IOException {
    Files.writeString(folder.resolve("d.json"), "{\"lambda\": {\"3\": 1}, \"rho\": {\"6\": 1}}");
    json("convert @d.json --out @degrees.tex");
    assertThat(text("degrees.tex"))
        .contains("$\\lambda$", "$3$ & $1.00000$ & --", "$6$ & -- & $1.00000$");
    Files.writeString(folder.resolve("[a_&%$#~^{x}é.txt"), "1 0\n0 1\n0 -1\n-1 0\n");
    json("threshold @d.json --channel awgn --modulation @[a_&%$#~^{x}é.txt --out @t.tex");
    assertThat(text("t.tex"))
        .contains("{[}a\\_\\&\\%\\$\\#\\textasciitilde{}\\textasciicircum{}\\{x\\}é", "$1.1");
  }

  @Test
  void plotDrawsOnePanelAsAskedAndAgain() throws Exception {
    json("simulate " + NR + "--snr 0:2 --max-frames 50 --out @r.csv");
    json("plot @r.csv --out @a.svg");
    assertThat(text("a.svg")).contains("5g, qpsk, rate 0.50", "threshold");
    assertThat(text("a.svg").split(">SNR \\(dB\\)<", -1)).hasSize(3);
    json(
        "plot @r.csv @r.csv.json --out @a.svg --plot-size 3.5x2.6 --plain --labels (3,6),<ours>"
            + " --x-range=-7:9 --y-range 1e-9:1 --title a\u0001\uFFFFb");
    assertThat(text("a.svg"))
        .contains(">(3,6)<", "&lt;ours&gt;", ">-5<")
        .containsOnlyOnce(">SNR (dB)<")
        .doesNotContain("threshold");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(
                    new InputSource(
                        new StringReader(text("a.svg").replaceFirst("(?s)<!DOCTYPE.*?>", ""))))
                .getDocumentElement()
                .getTagName())
        .isEqualTo("svg");
    assertThat(Outcome.refusal(folder, "plot @r.csv --out @a.svg --labels a,b"))
        .contains("2 names for 1");
    assertThat(Outcome.refusal(folder, "plot @r.csv --out @a.svg --y-range 0:1"))
        .contains("--y-range", "above 0");
  }

  @Test
  void bitErrorRateIsATargetAndEveryCurveIsListedByItsOwner() throws IOException {
    json("construct --lambda 3:1 --rho 6:1 --length 200 --out @mine.alist");
    JsonNode answer =
        json(
            "compare @mine.alist "
                + NR
                + "--same-modulation --iterations 20 --ber 0.001 --out @out");
    assertThat(answer.get("ber").asDouble()).isEqualTo(0.001);
    assertThat(answer.at("/byBer/0/codes")).isEqualTo(answer.get("codes"));
    JsonNode ends =
        json("simulate "
                + NR
                + "--iterations 20 --seed 5 --max-frames 20000 --frame-errors 400 --snr "
                + answer.at("/codes/1/snrLowDb")
                + ","
                + answer.at("/codes/1/snrHighDb"))
            .get("points");
    assertThat(0.001).isBetween(ends.at("/1/ber").asDouble(), ends.at("/0/ber").asDouble());
    assertThat(answer.get("files").valueStream().map(file -> Path.of(file.asText())))
        .allMatch(Files::exists)
        .map(file -> file.getFileName().toString().replaceAll("[0-9a-f]{8}", ""))
        .contains("mine-alist-1xqpsk-.csv.json", "5g-1xqpsk-.csv");
  }
}
