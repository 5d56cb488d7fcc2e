package org.ldpcfit.receiver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.receiver.internal.frames.Operator;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

class CheckRuleTest {
  private static final Link AWGN = Link.of(Channel.awgn(), Constellation.QPSK);

  /** Random shifts under a staircase, with one dense row and one dense column. */
  static ParityCheckMatrix quasiCyclic(int lifting) {
    var random = new Random(lifting);
    return QuasiCyclicCode.of(
            lifting,
            IntStream.range(0, 6)
                .mapToObj(
                    row ->
                        IntStream.range(0, 12)
                            .map(
                                column ->
                                    (column < 6
                                            ? column == 0 || row == 0 || (row + column) % 2 == 0
                                            : column - 6 == row || column - 5 == row)
                                        ? random.nextInt(lifting)
                                        : -1)
                            .toArray())
                .toArray(int[][]::new))
        .matrix();
  }

  /** The manual's arithmetic, written out in integers one check at a time. */
  private static int[] asDocumented(
      ParityCheckMatrix code, CheckRule rule, double[] llrs, int sweeps) {
    int most = (1 << (rule.messageBits() - 1)) - 1;
    int[] posteriors =
        Arrays.stream(llrs)
            .mapToInt(llr -> held((int) Math.rint(llr / rule.step()), most))
            .toArray();
    int[][] messages =
        IntStream.range(0, code.rowCount())
            .mapToObj(row -> new int[code.row(row).length])
            .toArray(int[][]::new);
    for (int step = 0; step < sweeps * code.rowCount(); step++) {
      int[] columns = code.row(step % code.rowCount());
      int[] own = messages[step % code.rowCount()];
      int[] inputs =
          IntStream.range(0, own.length).map(i -> posteriors[columns[i]] - own[i]).toArray();
      int[] sizes = Arrays.stream(inputs).map(input -> Math.min(most, Math.abs(input))).toArray();
      for (int i = 0; i < own.length; i++) {
        long negatives =
            Arrays.stream(inputs).filter(input -> input < 0).count() - (inputs[i] < 0 ? 1 : 0);
        own[i] = (negatives % 2 == 0 ? 1 : -1) * size(rule, sizes, i);
        posteriors[columns[i]] = held(inputs[i] + own[i], 8 * most + 7);
      }
    }
    return posteriors;
  }

  private static int size(CheckRule rule, int[] sizes, int edge) {
    IntUnaryOperator correction = x -> Math.max(0, ((int) (2.5 / rule.step()) - x + 2) >> 2);
    IntBinaryOperator pair =
        rule.kind() != CheckRule.Kind.MIN_STAR
            ? Math::min
            : (a, b) ->
                Math.max(
                    0,
                    Math.min(a, b)
                        + correction.applyAsInt(a + b)
                        - correction.applyAsInt(Math.abs(a - b)));
    int combined =
        IntStream.concat(
                Arrays.stream(sizes, 0, edge).reduce(pair).stream(),
                IntStream.iterate(sizes.length - 1, i -> i > edge, i -> i - 1)
                    .map(i -> sizes[i])
                    .reduce(pair)
                    .stream())
            .reduce(pair)
            .orElseThrow();
    return switch (rule.kind()) {
      case OFFSET_MIN_SUM ->
          Math.max(0, combined - (int) Math.round(rule.parameter() / rule.step()));
      case NORMALIZED_MIN_SUM -> (combined * (int) Math.round(64 * rule.parameter()) + 32) >> 6;
      default -> combined;
    };
  }

  private static int held(int value, int limit) {
    return Math.max(-limit, Math.min(limit, value));
  }

  @ParameterizedTest
  @CsvSource({
    "min-star,6,27",
    "min-star,8,64",
    "offset-min-sum:0.5,6,7",
    "offset-min-sum:0.4,8,81",
    "normalized-min-sum:0.825,5,48",
    "normalized-min-sum:0.75,10,33",
    "normalized-min-sum:0.75,12,20"
  })
  void fixedPointIsTheDocumentedArithmetic(String name, int bits, int lifting) {
    CheckRule rule = CheckRule.parse(name).withMessageBits(bits);
    ParityCheckMatrix code = quasiCyclic(lifting);
    var random = new Random(bits);
    // No codeword is near, so that every sweep runs; the strong bits saturate.
    double[] llrs =
        IntStream.range(0, code.columnCount())
            .mapToDouble(i -> random.nextGaussian() * (i % 3 == 0 ? 2 : 12))
            .toArray();
    assertThat(
            Arrays.stream(Decoder.of(code, Schedule.LAYERED, rule).posteriors(llrs, 6))
                .mapToInt(llr -> (int) (llr / rule.step()))
                .toArray())
        .isEqualTo(asDocumented(code, rule, llrs, 6));
  }

  private static ErrorCount count(
      ParityCheckMatrix code, Settings settings, double db, int frames) {
    return Simulation.of(code, AWGN, settings).run(Snr.ofDb(db), Budget.ofFrames(frames));
  }

  @ParameterizedTest
  @CsvSource({
    "LAYERED,sum-product,0",
    "FLOODING,sum-product,0",
    "SPARSEST_FIRST,offset-min-sum,8",
    "LAYERED,offset-min-sum,0"
  })
  void framesInLanesAreTheFramesAlone(Schedule schedule, String name, int bits) {
    CheckRule rule =
        bits == 0 ? CheckRule.parse(name) : CheckRule.parse(name).withMessageBits(bits);
    Simulation simulation =
        Simulation.of(
            quasiCyclic(24), AWGN, Settings.DEFAULT.with(schedule).with(rule).withIterations(20));
    List<Frame> together = new ArrayList<>();
    simulation.onThreads(1).deliver(Snr.ofDb(1.5), 0, 100, together::add);
    assertThat(together)
        .anyMatch(frame -> frame.bitErrors() > 0)
        .anyMatch(frame -> frame.bitErrors() == 0)
        .allSatisfy(
            frame ->
                assertThat(frame)
                    .usingRecursiveComparison()
                    .ignoringFields("receiverSeconds")
                    .isEqualTo(simulation.replay(Snr.ofDb(1.5), frame.number()).frame()));
  }

  @Test
  @Tag("slow")
  void fastPathsFailTheFramesThatTheExactDecoderFails() {
    var exact =
        new Settings(Modem.DEFAULT.detecting(12), Operator.DENSE, 1, true, true, false, false);
    ParityCheckMatrix dense =
        Peg.allowingFourCycles(Ensemble.parse("2:0.2,3:0.5,100:0.3", "6:0.7,100:0.3"), 5000)
            .build(1);
    for (ParityCheckMatrix code : List.of(quasiCyclic(81), dense)) {
      double db = code.equals(dense) ? 4.7 : 1.5;
      assertThat(count(code, Settings.DEFAULT.withIterations(12), db, 40).failedFrames())
          .hasSizeBetween(1, 39)
          .isEqualTo(count(code, exact, db, 40).failedFrames());
    }
  }

  @Test
  void everyRuleDecodesAnyCodeInsideMampAndPlainMinSumIsWorst() {
    ParityCheckMatrix code = Peg.of(Ensemble.regular(3, 6), 2000).build(1);
    Link link = Link.of(Channel.illConditioned(100, 67, 10), Constellation.QPSK);
    ToLongFunction<CheckRule> failures =
        rule ->
            Simulation.of(code, link, Settings.DEFAULT.with(rule).withIterations(40))
                .run(Snr.ofDb(6.8), Budget.ofFrames(40))
                .frameErrors();
    long plain = failures.applyAsLong(CheckRule.parse("min-sum"));
    assertThat(
            List.of(
                CheckRule.SUM_PRODUCT.withMessageBits(6),
                CheckRule.MIN_STAR,
                CheckRule.MIN_STAR.withMessageBits(6),
                CheckRule.offsetMinSum(0.5).withMessageBits(8)))
        .allMatch(rule -> 2 * failures.applyAsLong(rule) < plain && rule.caveats().isEmpty());
    assertThat(CheckRule.offsetMinSum(0.1).withMessageBits(5).caveats())
        .anyMatch(note -> note.text().contains("rounded to 0"))
        .anyMatch(note -> note.text().contains("ruins"));
  }

  @Test
  void minSumOnBlockRowsFailsTheFramesThatThePlainKernelsFail() {
    Modem modem = Modem.DEFAULT.with(CheckRule.offsetMinSum(0.5)).detecting(20);
    List<ErrorCount> counts =
        Stream.of(false, true)
            .map(
                exact ->
                    count(
                        quasiCyclic(81),
                        new Settings(modem, Operator.DENSE, 1, true, exact, false, false),
                        1.5,
                        60))
            .toList();
    assertThat(counts.get(0).failedFrames()).isEqualTo(counts.get(1).failedFrames()).isNotEmpty();
    assertThat(counts.get(0).iterations()).isEqualTo(counts.get(1).iterations());
  }
}
