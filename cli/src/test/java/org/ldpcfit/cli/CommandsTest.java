package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final String CHANNEL = "--load 1.5 --kappa 10";

  @TempDir Path folder;

  private JsonNode json(String line) throws IOException {
    return Outcome.json(folder, line);
  }

  @Test
  @Tag("slow")
  void runDoesTheWholeJobAndResumes() throws IOException {
    String run =
        "run "
            + CHANNEL
            + " --antennas 60 --rate 1/2 --length 1200 --max-variable-degree 5 --max-check-degree"
            + " 12 --max-frames 30 --out @out";
    JsonNode result = json(run);
    assertThat(result.at("/code/n").asInt()).isEqualTo(1200);
    assertThat(result.at("/code/fourCycles").asInt()).isZero();
    assertThat(result.at("/design/gapDb").asDouble()).isCloseTo(0.874, within(0.01));
    JsonNode last = result.get("points").get(result.get("points").size() - 1);
    assertThat(last.get("upperBound").asBoolean()).isTrue();
    assertThat(last.get("fer").asDouble()).isPositive();
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder(
            "design.json",
            "code.alist",
            "result.json",
            "ber.csv",
            "error-rates.png",
            "state-evolution.png",
            "degrees.png",
            "rates.png",
            "report.html");
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("This code needs", "The threshold of this code")
        .doesNotContain("src=\"http");
    assertThat(json(run + " --threads 1")).isEqualTo(result);
    assertThat(Outcome.of(folder, run + " --seed 2").err()).contains("begun with --seed 1");

    json("construct @out/design.json --out @again.alist");
    assertThat(folder.resolve("again.alist"))
        .hasSameTextualContentAs(folder.resolve("out/code.alist"));
    assertThat(json("threshold @out/design.json").get("thresholdSnrDb"))
        .isEqualTo(result.at("/design/thresholdSnrDb"));
  }

  @Test
  void theoryCommandsKeepTheirKeys() throws IOException {
    assertThat(json("limit " + CHANNEL + " --rate 0.5").get("limitSnrDb").asDouble())
        .isCloseTo(2.855, within(0.002));
    assertThat(
            json("limit --channel awgn --modulation gaussian --bits 1")
                .get("casLimitSnrDb")
                .asDouble())
        .isCloseTo(0, within(1e-6));
    JsonNode rates =
        json("rates --load 1.5 --kappa 10,50 --modulation qpsk,gaussian --snr -0.3:0.1:0 --plot"
                + " @rates.svg --out @rates.csv")
            .get("points");
    assertThat(rates).hasSize(16);
    assertThat(rates.get(3).get("mampBits").asDouble()).isCloseTo(0.691931, within(1e-5));
    assertThat(rates.get(0).fieldNames())
        .toIterable()
        .contains("modulation", "snrDb", "casBits", "crossings");
    assertThat(Files.readAllLines(folder.resolve("rates.csv")).get(1))
        .startsWith("10,qpsk,-0.3,0.6");
    assertThat(Outcome.of(folder, "rates --channel rayleigh --load 2 --snr 12").err())
        .contains("optimality claim does not apply", "upper bound")
        .doesNotContain("achievable");
    assertThat(
            Outcome.of(folder, "limit --channel rayleigh --load 1 --antennas 2 --rate 0.5").err())
        .contains("The outage rests on");
    assertThat(json("threshold --channel awgn --lambda 3:1 --rho 6:1").fieldNames())
        .toIterable()
        .contains("lambda", "rho", "rate", "thresholdSnrDb", "limitSnrDb", "gapDb", "edgesPerBit");
    JsonNode curves =
        json("curves " + CHANNEL + " --snr 5 --lambda 3:1 --rho 6:1 --plot @curves.png");
    assertThat(curves.get("tunnelOpen").asBoolean()).isFalse();
    assertThat(curves.at("/points/100").fieldNames())
        .toIterable()
        .containsExactly(
            "sinr", "detectorMse", "priorVariance", "demodulatorMse", "codeMse", "tunnel");
    assertThat(
            json("evolve "
                    + CHANNEL
                    + " --antennas 60 --snr 5 --iterations 3 --frames 1 --plot @mse.png")
                .get("points"))
        .hasSize(6);
  }

  @Test
  void decodeUndoesEncodeAndNoise() throws IOException {
    json(
        "construct --lambda 3:1 --rho 6:1 --length 96 --information-first --out @h.mtx --positions"
            + " @where.txt");
    String message = "110".repeat(16);
    Files.writeString(folder.resolve("bits.txt"), message + "\r\n");
    json("encode @h.mtx --in @bits.txt --out @word.txt");
    String word = Files.readString(folder.resolve("word.txt")).replace(" ", "").strip();
    assertThat(word).startsWith(message);
    assertThat(Files.readAllLines(folder.resolve("where.txt"))).hasSize(48).startsWith("1", "2");
    Files.write(
        folder.resolve("llrs.txt"),
        IntStream.range(0, 96)
            .mapToObj(i -> (word.charAt(i) == '0') != (i % 30 == 0) ? "2.5" : "-2.5")
            .toList());
    assertThat(Outcome.of(folder, "decode @h.mtx --in @llrs.txt").out().replace(" ", "").strip())
        .isEqualTo(message);
    assertThat(json("decode @h.mtx --in @llrs.txt").at("/sweeps/0").asInt()).isBetween(1, 5);
    Files.writeString(folder.resolve("llrs.txt"), "0.1 -0.1 0.1 ".repeat(32));
    JsonNode failed = json("decode @h.mtx --in @llrs.txt --iterations 3");
    assertThat(failed.get("failedWords") + " " + failed.get("sweeps")).isEqualTo("[1] [3]");
  }

  @Test
  void usersTextStaysText() throws IOException {
    Files.writeString(folder.resolve("=1+1<b>.csv"), "1,0\n-1,0\n");
    json("rates --channel awgn --modulation @=1+1<b>.csv --snr 0 --plot @r.svg --out @r.csv");
    assertThat(Files.readString(folder.resolve("r.csv"))).contains("'=1+1<b>");
    assertThat(Files.readString(folder.resolve("r.svg"))).contains("=1+1&lt;b&gt;");
    json(
        "run --channel awgn --modulation @=1+1<b>.csv --rate 0.5 --length 200 --max-variable-degree"
            + " 3 --max-check-degree 6 --max-frames 5 --out @out");
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("&lt;b&gt;")
        .doesNotContain("<b>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "design --load 1.5 --kappa 0.5 --rate 0.5 --out @kept.alist|--kappa",
        "design --load 1.5 --kappa NaN --rate 0.5|--kappa",
        "run --load 1.5 --kappa 10 --rate 1 --out @out|--rate",
        "run --load -1 --kappa 10 --rate 0.5 --out @out|--load",
        "run --load 1.5 --kappa 10 --rate 0.5 --length 10 --out @out|--length",
        "run --load 1.5 --kappa 10 --rate 0.5 --out @kept.alist|a file has that name",
        "design --load 1.5 --kappa 10 --rate 0.5 --out @no/design.json|--out",
        "threshold --channel awgn --lambda 2:0.3,3:0.6 --rho 6:1|--lambda",
        "construct --lambda 30:1 --rho 60:1 --length 100 --out @kept.alist|--length",
        "construct --lambda 3:1 --rho 6:1 --length 96 --out @h.xyz|--out",
        "rates --channel awgn --snr 5:1:0|--snr",
        "rates --channel awgn --kappa 3 --snr 0|--kappa",
        "rates --channel awgn --snr 0 --plot @r.gif|--plot",
        "design --channel awgn --modulation gaussian --rate 0.5|--modulation",
        "inspect @kept.alist|line 1",
        "inspect @missing.alist|no such file",
        "convert @kept.alist --out @kept.alist|also an input",
        "simulate @kept.alist --channel awgn --snr 1 --receiver ml|--receiver",
        "simulate @kept.alist --channel awgn --snr 1 --shard 1/2|--max-frames"
      })
  void badInputIsNamedAndHarmsNothing(String line, String cause) throws IOException {
    Files.writeString(folder.resolve("kept.alist"), "mine");
    Outcome outcome = Outcome.of(folder, line);
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause).doesNotContain("Exception", "...");
    assertThat(outcome.out()).isEmpty();
    assertThat(folder.toFile().list()).containsExactly("kept.alist");
    assertThat(folder.resolve("kept.alist")).hasContent("mine");
  }

  @Test
  void designNamesTheLimitThatHoldsItsGapOpen() {
    assertThat(
            Outcome.of(
                    folder,
                    "design "
                        + CHANNEL
                        + " --rate 0.5 --max-variable-degree 4 --max-check-degree 8")
                .err())
        .contains("raise", "--max-check-degree (now 8)")
        .doesNotContain("--max-edges-per-bit");
  }

  @Test
  void positionsBelongToTheMatrixAsItWasWritten() throws IOException {
    json("construct --lambda 2:0.3,3:0.7 --rho 6:1 --length 300 --out @a.alist --positions @a.txt");
    json("inspect @a.alist --positions @again.txt");
    assertThat(folder.resolve("again.txt")).hasSameTextualContentAs(folder.resolve("a.txt"));
    json("convert @a.alist --information-first --out @b.alist --positions @b.txt");
    int dimension = json("inspect @b.alist").get("k").asInt();
    assertThat(Files.readAllLines(folder.resolve("b.txt")))
        .isEqualTo(IntStream.rangeClosed(1, dimension).mapToObj(String::valueOf).toList());
  }

  @Test
  void impossibleRequestExitsWithThree() {
    Outcome outcome =
        Outcome.of(
            folder,
            "design " + CHANNEL + " --snr -30 --max-variable-degree 4 --max-check-degree 6");
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.err()).contains("the lowest SNR that works is");
  }

  @Test
  void designFileKeepsTheMatrixAndTheIterations() throws IOException {
    Files.writeString(folder.resolve("h.csv"), "1,0.5i\n0.2,-1\n0.3,0.1\n");
    json("construct --lambda 3:1 --rho 6:1 --length 96 --out @h.alist");
    json(
        "design --matrix @h.csv --no-precoder --rate 0.5 --iterations 9 --max-variable-degree 3"
            + " --max-check-degree 7 --out @d.json");
    String simulate = "simulate @h.alist --snr 1 --max-frames 20 ";
    JsonNode stored = json(simulate + "--design @d.json");
    JsonNode direct = json(simulate + "--matrix @h.csv --no-precoder --iterations 9");
    assertThat(stored.get("experiment")).isEqualTo(direct.get("experiment"));
    assertThat(Outcome.counts(stored)).isEqualTo(Outcome.counts(direct));
  }

  @Test
  void constructReportsTheEdgesThatItLeftOut() throws IOException {
    Files.writeString(
        folder.resolve("d.json"),
        Files.readString(Path.of("../examples/results/kappa50.design.json")));
    JsonNode built = json("construct @d.json --length 12000 --out @h.alist");
    assertThat(built.get("omittedEdges").asInt()).isPositive();
    assertThat(built.get("thresholdSnrDb"))
        .isEqualTo(json("threshold @h.alist --design @d.json").get("thresholdSnrDb"));
  }

  @ParameterizedTest
  @CsvSource({"3:1,6:1,10,false", "5:1,10:1,200,true", "3:1,15:1,100,false"})
  @Tag("slow")
  void commandThatConstructSuggestsWorks(String bits, String checks, int length, boolean suggests) {
    String advice =
        Outcome.of(
                folder,
                "construct --allow-four-cycles --out @h.alist --lambda "
                    + bits
                    + " --rho "
                    + checks
                    + " --length "
                    + length)
            .err();
    Matcher command = Pattern.compile("ldpcfit (design .*) --out").matcher(advice);
    assertThat(advice).contains("does not suit");
    assertThat(command.find()).isEqualTo(suggests);
    assertThat(suggests ? Outcome.of(folder, command.group(1)).code() : 0).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "limit --load 1.5 --kappa 10 --antennas 4 --rate 0.5|--load 1.5 is taken as 1.333",
        "limit --channel awgn --antennas 4 --rate 0.5|--antennas has no effect",
        "design --channel awgn --rate 0.5 --max-variable-degree 3 --max-check-degree 6 --seed"
            + " 2|--seed has no effect"
      })
  void flagThatIsChangedOrIdleIsNamed(String line, String notice) {
    assertThat(Outcome.of(folder, line).err()).contains(notice);
  }
}
