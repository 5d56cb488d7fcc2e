package org.ldpcfit.workflow.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ldpcfit.io.ChannelFiles;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.CheckRule;
import org.ldpcfit.receiver.HarqMemory;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.internal.frames.Operator;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.ChannelMatrix;
import org.ldpcfit.workflow.code.Code;

class ExperimentTest {
  private static final Link LINK =
      Link.of(Channel.rayleigh(8, 8), Constellation.QPSK).with(Fading.NORMALIZED);
  private static final Code CODE =
      Code.of(Ensemble.regular(3, 6)).ofLength(96).built(Progress.NONE);
  private static final Modem MODEM = Modem.of(Receiver.CAS_MAMP).sweeping(3);
  private static final Settings SETTINGS = Settings.DEFAULT.with(MODEM);

  @TempDir Path folder;

  private static Experiment on(Link link, Settings settings) {
    return Experiment.of(CODE, link, settings.modem()).with(settings);
  }

  static Stream<Experiment> variants() {
    return Stream.concat(
        Stream.of(
                LINK.with(Fading.BLOCK),
                LINK.with(Constellation.QAM16),
                LINK.withChannelErrorDb(-20),
                LINK.withUsers(2),
                LINK.withStreams(6),
                Link.of(Channel.correlated(8, 8, 0.5), Constellation.QPSK),
                Link.of(Channel.illConditioned(8, 8, 3), Constellation.QPSK),
                Link.of(Channel.ofSingularValues(8, 1, 2, 3, 4, 5, 6, 7, 8), Constellation.QPSK),
                Link.of(ChannelMatrix.of(1, 2, new double[] {1, 0, 0, -1}), Constellation.QPSK),
                Link.of(
                    ChannelFiles.read(Path.of("../examples/multipath-16x16.npy")),
                    Constellation.QPSK),
                Link.of(Channel.awgn(), Constellation.QPSK))
            .map(link -> on(link, SETTINGS)),
        Stream.of(
                SETTINGS.with(Receiver.LMMSE),
                SETTINGS.withIterations(1),
                SETTINGS.with(MODEM.sweeping(2)),
                SETTINGS.with(Schedule.FLOODING),
                SETTINGS.with(CheckRule.MIN_STAR),
                SETTINGS.with(CheckRule.SUM_PRODUCT.withMessageBits(6)),
                SETTINGS.with(Operator.FAST),
                SETTINGS.withSeed(-2),
                new Settings(MODEM, Operator.DENSE, 1, false, false, false, false),
                new Settings(MODEM, Operator.DENSE, 1, true, true, false, false))
            .map(settings -> on(LINK, settings)));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void anyChangeIsAnotherExperimentAndComesBackFromItsFile(Experiment changed) {
    Path file = folder.resolve("curve.json");
    changed.savedIn(file).spending(Budget.ofFrames(1)).run(List.of(Snr.ofDb(5)));
    Curve saved = Curve.read(file);

    assertThat(saved.experimentOf(CODE, saved.link()).storedForm()).isEqualTo(changed.storedForm());
    assertThat(saved.settings()).isEqualTo(changed.settings());
    assertThatThrownBy(() -> on(LINK, SETTINGS).savedIn(file).open())
        .hasMessageContaining("holds another experiment");
  }

  /** A link is no record, so a new field needs a key in {@code StoredLink} and a variant above. */
  @Test
  void variantsCoverEveryFieldOfALink() {
    assertThat(Link.class.getDeclaredFields())
        .filteredOn(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
        .extracting(Field::getName)
        .containsExactlyInAnyOrder(
            "channel", "signal", "fading", "channelError", "users", "streams");
  }

  @Test
  void savedCountsGoOnWithTheDrawsThatTheyBeganWith() {
    Path file = folder.resolve("curve.json");
    on(LINK, SETTINGS.withCommonDraws(true))
        .savedIn(file)
        .spending(Budget.ofFrames(1))
        .run(List.of(Snr.ofDb(5)));
    assertThat(on(LINK, SETTINGS).savedIn(file).experiment().settings().commonDraws()).isTrue();
  }

  @Test
  void typingADefaultChangesNothing() {
    assertThat(
            on(
                    LINK,
                    Settings.DEFAULT.with(
                        Modem.DEFAULT.detecting(250).sweeping(2).with(HarqMemory.LLRS)))
                .storedForm())
        .isEqualTo(on(LINK, Settings.DEFAULT).storedForm());
  }

  @Test
  void onlyALargeChannelWithOneVarianceIsSimulatedFast() {
    Link large = Link.of(Channel.illConditioned(256, 171, 10), Constellation.QPSK);

    assertThat(Settings.DEFAULT.quickestOn(large).operator()).isEqualTo(Operator.FAST);
    assertThat(
            List.of(
                Settings.DEFAULT.quickestOn(large.withChannelErrorDb(-20)),
                Settings.DEFAULT.with(Receiver.OAMP_SOLVE).quickestOn(large),
                Settings.DEFAULT.quickestOn(
                    Link.of(Channel.illConditioned(96, 64, 10), Constellation.QPSK))))
        .extracting(Settings::operator)
        .containsOnly(Operator.DENSE);
  }
}
