package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ldpcfit.code.internal.format.CodeFiles;
import org.ldpcfit.code.internal.send.NrCode;
import org.ldpcfit.code.internal.send.RowOrder;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.se.Constellation;

/** The order of block rows, and the decoder's work, where a receiver has only a few sweeps. */
class FewIterationsTest {
  private static final String NR = "5g --information-bits 2112 --length 3168 --base-graph 1";
  private static final String AWGN = " --channel awgn --iterations 3";
  private static final String FRAMES = " --snr 5 --max-frames 200 --frame-errors 200";

  @TempDir Path folder;

  private double threshold(String code) throws IOException {
    return Outcome.json(folder, "threshold " + code + AWGN).get("thresholdSnrDb").asDouble();
  }

  /** As top.qc, and with its rows upside down as bottom.qc. */
  private void writeBothWays() throws IOException {
    Transmission code = NrCode.of(2112, 3168).transmission(Constellation.BPSK);
    CodeFiles.write(code.matrix(), folder.resolve("top.qc"));
    CodeFiles.write(code.inRowOrder(RowOrder.REVERSED).matrix(), folder.resolve("bottom.qc"));
  }

  @Test
  void reversedScheduleDecodesAsTheMatrixUpsideDownDoes() throws IOException {
    writeBothWays();
    JsonNode reversed =
        Outcome.counts(
            Outcome.json(folder, "simulate @top.qc --schedule reversed" + AWGN + FRAMES));
    JsonNode upsideDown =
        Outcome.counts(
            Outcome.json(folder, "simulate @bottom.qc --keep-row-order" + AWGN + FRAMES));
    JsonNode fromTheTop =
        Outcome.counts(Outcome.json(folder, "simulate @top.qc --keep-row-order" + AWGN + FRAMES));

    assertThat(reversed).isEqualTo(upsideDown).isNotEqualTo(fromTheTop);
  }

  @Test
  void codeTakesItsBestOrderUnlessTheScheduleNamesOne() throws IOException {
    writeBothWays();
    double fromTheTop = threshold("@bottom.qc --schedule reversed");
    double fromTheBottom = threshold("@top.qc --schedule reversed");

    assertThat(fromTheBottom).isLessThan(fromTheTop - 0.1);
    assertThat(threshold("@top.qc")).isLessThan(fromTheBottom + 0.005);
    assertThat(threshold(NR)).isLessThan(threshold(NR + " --schedule reversed") + 0.005);
  }

  @Test
  void codeWithSmallBlocksGetsTheReversedOrderToo() throws IOException {
    String simulate =
        "simulate 5g --information-bits 720 --length 960 --channel awgn --iterations 4" + FRAMES;

    assertThat(Outcome.counts(Outcome.json(folder, simulate)))
        .isEqualTo(Outcome.counts(Outcome.json(folder, simulate + " --schedule reversed")))
        .isNotEqualTo(Outcome.counts(Outcome.json(folder, simulate + " --keep-row-order")));
  }

  @Test
  void reversedScheduleIsAnotherExperimentAndNeedsBlockRows() throws IOException {
    String simulate =
        "simulate 5g --information-bits 100 --length 200 --out @counts.json" + AWGN + FRAMES;
    Outcome.json(folder, simulate + " --schedule reversed");
    Outcome.json(folder, "construct --lambda 3:1 --rho 6:1 --length 96 --out @peg.alist");

    assertThat(Outcome.refusal(folder, simulate)).contains("--schedule reversed");
    for (String command :
        List.of(
            "simulate @peg.alist" + FRAMES,
            "threshold @peg.alist",
            "design --rate 1/2 --length 600")) {
      assertThat(Outcome.refusal(folder, command + " --schedule reversed" + AWGN))
          .contains("not quasi-cyclic");
    }
  }

  @Test
  void verdictGivesTheWorkOfACodeThatDoesMore() throws IOException {
    Outcome.json(folder, "construct --lambda 3:1 --rho 6:1 --length 400 --out @sparse.alist");
    Outcome.json(folder, "construct --lambda 4:1 --rho 8:1 --length 400 --out @dense.alist");
    String search = " --fer 0.2" + AWGN;

    assertThat(
            Outcome.of(folder, "compare @dense.alist @sparse.alist" + search)
                .out()
                .lines()
                .findFirst()
                .orElseThrow())
        .containsPattern(
            "more work: 2\\d\\.\\d edge updates for each message bit, against 1\\d\\.\\d");
    assertThat(Outcome.of(folder, "compare @sparse.alist @dense.alist" + search).out())
        .doesNotContain("more work");
  }
}
