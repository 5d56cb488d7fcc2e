package org.ldpcfit.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.inspect.Cycles;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.code.internal.send.CodeFamily;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.Family;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.HarqMemory;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.code.Construction;
import org.ldpcfit.workflow.internal.code.SavedDesign;

class FamilyTest {
  private static final Link LINK = Link.of(Channel.illConditioned(24, 16, 10), Constellation.QPSK);
  private static final Modem MODEM = Modem.of(Receiver.OAMP).detecting(3).sweeping(4);

  private static final DesignRequest REQUEST =
      DesignRequest.on(List.of(LINK)).with(Settings.DEFAULT.with(MODEM));

  private static final Job JOB = Job.of(REQUEST.with(Family.of(0.4, 2 / 3.0, 475)));
  private static final FittedCode CODE = JOB.fitted();
  private static final CodeFamily FAMILY = CodeFamily.of(CODE.matrix());

  @TempDir Path folder;

  private static byte[] message(int bits) {
    var random = new Random(bits);
    byte[] message = new byte[bits];
    IntStream.range(0, bits).forEach(i -> message[i] = (byte) random.nextInt(2));
    return message;
  }

  @Test
  void thresholdsFallWithTheRateOverTheWholeRange() {
    assertThat(
            CODE.members().stream()
                .map(member -> -member.design().worst().threshold().db())
                .toList())
        .hasSizeGreaterThan(8)
        .isSorted();
    assertThat(CODE.members().get(0).design().rate()).isGreaterThan(0.666);
    assertThat(CODE.design().rate()).isLessThan(0.401);
  }

  @Test
  void thresholdsFallInsideABlockToo() {
    assertThat(
            IntStream.iterate(713, length -> length <= 1187, length -> length + 17)
                .mapToDouble(length -> -CODE.ofLength(length).threshold(LINK, MODEM).db())
                .toArray())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {713, 800, 1001})
  void codewordStartsEveryLongerOne(int length) {
    Encoder member = Encoder.of(FAMILY.member(length));
    Encoder whole = Encoder.of(FAMILY.whole());
    assertThat(member.transmitted(member.encode(message(475))))
        .isEqualTo(Arrays.copyOf(whole.transmitted(whole.encode(message(475))), length));
    assertThat(Cycles.of(FAMILY.member(length)).fourCycles()).isZero();
  }

  @Test
  void designFileRebuildsTheFamilyAndItsMembers() {
    Path file = folder.resolve("family.json");
    CODE.write(file, "test");
    Construction construction = Construction.of(SavedDesign.read(file));
    assertThat(construction.build(Progress.NONE).matrix()).isEqualTo(FAMILY.whole());
    assertThat(construction.ofLength(801).build(Progress.NONE).matrix())
        .isEqualTo(FAMILY.member(801));
  }

  @Test
  void encodesByTheTutorialsSteps() {
    DesignRequest single =
        REQUEST
            .with(new DesignRequest.AtRate(0.5))
            .with(new DesignRequest.Structure(true, OptionalInt.of(1024), OptionalInt.of(64)));
    for (FittedCode code :
        List.of(
            CODE,
            Job.of(single).fitted(),
            Job.of(single.with(DesignLimits.DEFAULT.withMargins(0.5, 0))).fitted())) {
      QuasiCyclicCode blocks = code.shifts().orElseThrow();
      assertThat(
              blocks
                  .matrix()
                  .accepts(
                      new RotatingEncoder(blocks)
                          .encode(
                              message(
                                  (blocks.baseColumns() - blocks.baseRows()) * blocks.lifting()))))
          .isTrue();
    }
  }

  @Test
  void roundThatKeepsSignalsActsAsTheMemberOfItsTotalLength() {
    Settings settings = Settings.DEFAULT.with(MODEM);
    Transmission rounds = FAMILY.inRounds(List.of(720, 240, 192));
    Snr snr = Snr.ofDb(6);
    ErrorCount harq = Simulation.of(rounds, LINK, settings).run(snr, Budget.ofFrames(400));
    ErrorCount member =
        Simulation.of(FAMILY.member(960), LINK, settings).run(snr, Budget.ofFrames(400));
    ErrorCount soft =
        Simulation.of(rounds, LINK, settings.with(MODEM.with(HarqMemory.LLRS)))
            .run(snr, Budget.ofFrames(400));
    assertThat(member.fer()).isBetween(0.05, 0.95);
    assertThat(harq.ferByRound().get(1)).isCloseTo(member.fer(), within(0.1));
    assertThat(harq.ferByRound().get(2)).isEqualTo(harq.fer());
    assertThat(soft.ferByRound().get(1)).isGreaterThan(harq.ferByRound().get(1));
    assertThat(harq.throughput(List.of(720, 240, 192))).isBetween(475.0 / 1152, 475.0 / 960);
  }

  /** Without interference, it cannot matter in which round a bit was sent. */
  @ParameterizedTest
  @CsvSource({"0,720,3.4", "1,960,1.9", "2,1152,0.3"})
  @Tag("slow")
  void roundOnAwgnIsItsMemberUnderEitherMemory(int round, int length, double db) {
    Link awgn = Link.of(Channel.awgn(), Constellation.QPSK);
    Budget frames = Budget.ofFrames(2000);
    double member =
        Simulation.of(FAMILY.member(length), awgn, Settings.DEFAULT.with(MODEM))
            .run(Snr.ofDb(db), frames)
            .fer();
    assertThat(member).isBetween(0.1, 0.9);
    for (HarqMemory memory : HarqMemory.values()) {
      ErrorCount harq =
          Simulation.of(
                  FAMILY.inRounds(List.of(720, 240, 192)),
                  awgn,
                  Settings.DEFAULT.with(MODEM.with(memory)))
              .run(Snr.ofDb(db), frames);
      assertThat(harq.ferByRound().get(round)).isCloseTo(member, within(0.05));
    }
  }

  @Test
  void refusalsNameTheirCause() {
    assertThatThrownBy(() -> Family.of(0.8, 0.5, 1000)).hasMessageContaining("reversed");
    assertThatThrownBy(() -> Family.of(0.02, 0.5, 1000).size())
        .hasMessageContaining("raise the lowest rate");
    assertThatThrownBy(() -> Family.of(0.5, 0.93, 300).size()).hasMessageContaining("highest rate");
    assertThatThrownBy(() -> Job.of(REQUEST.with(Family.of(1 / 3.0, 0.5, 40))).fitted())
        .hasMessageContainingAll("Z = 4", "4-cycles");
    assertThatThrownBy(() -> FAMILY.inRounds(List.of(720, 720))).hasMessageContaining("not 1440");
  }
}
