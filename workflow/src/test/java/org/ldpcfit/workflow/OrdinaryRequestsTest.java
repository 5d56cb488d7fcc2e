package org.ldpcfit.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.DegreeDistribution;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.DecoderCurve;
import org.ldpcfit.workflow.internal.code.DesignWriter;
import org.ldpcfit.workflow.internal.store.Json;

/**
 * Requests from the whole range of each parameter end in figures that make sense, or in a true
 * refusal.
 */
class OrdinaryRequestsTest {
  private static final double SEARCH_EDGE_DB = 59.9;

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("seeds")
  void designMakesSense(long seed) {
    assertDesignMakesSense(new Request(seed));
  }

  static LongStream seeds() {
    return LongStream.concat(
        LongStream.rangeClosed(1, 4),
        LongStream.range(100, 100 + Long.getLong("ldpcfit.draws", 14)));
  }

  /**
   * Its decoder works at so low an SINR that the channel's LLRs are narrower than the coarse grid's
   * bins.
   */
  @Property(tries = 30, seed = "21")
  void decoderCurveIsFinite(
      @ForAll @IntRange(min = 3, max = 12) int sparse,
      @ForAll @DoubleRange(min = 0.45, max = 0.95) double denseShare) {
    var ensemble =
        new Ensemble(
            DegreeDistribution.parse("2:0.2,3:0.35,13:0.25,100:0.2"),
            DegreeDistribution.of(Map.of(sparse, 1 - denseShare, 100, denseShare)));
    assertThat(DecoderCurve.sketch(ensemble, Constellation.QPSK, 30).points())
        .allMatch(point -> point.mse() > 0 && point.mse() <= 1 && point.sinr() > 0);
  }

  @Property(tries = 12, seed = "21")
  void everyFrameOfASmallCorrelatedChannelEnds(
      @ForAll @IntRange(min = 2, max = 24) int antennas,
      @ForAll @DoubleRange(min = 0.3, max = 0.99) double correlation) {
    Link link =
        Link.of(Channel.correlated(antennas, 2 * antennas, correlation), Constellation.QPSK);
    ErrorCount count =
        Simulation.of(
                Peg.of(Ensemble.regular(3, 6), 96).build(1),
                link,
                Settings.DEFAULT.withIterations(2))
            .run(Snr.ofDb(12), Budget.ofFrames(200));
    assertThat(count.diverged()).isZero();
  }

  private static void assertDesignMakesSense(Request request) {
    Design design;
    try {
      design = request.job().design();
    } catch (InfeasibleException refused) {
      assertThat(request.mayBeBeyondEverySnr()).as(request + ": " + refused.getMessage()).isTrue();
      assertThat(refused.getMessage()).doesNotContain("NaN");
      return;
    }
    Design.Fit fit = design.worst();
    assertThat(design.rate()).as("%s", request).isCloseTo(request.rate, within(1e-3));
    assertThat(fit.gapDb()).as("%s", request).isGreaterThan(-0.02);
    assertThat(Math.abs(fit.threshold().db())).as("%s", request).isLessThan(SEARCH_EDGE_DB);
    assertThat(Json.text(DesignWriter.keys(design))).doesNotContain("NaN", "Infinity");
  }

  private static final class Request {
    private final Random random;
    private final Link link;
    private final double rate;
    private final DesignLimits limits;
    private final Modem modem;

    Request(long seed) {
      random = new Random(new SplittableRandom(seed).nextLong());
      int transmit = (int) logUniform(4, 200);
      int receive = (int) Math.max(1, Math.round(transmit / logUniform(0.25, 3)));
      link =
          Link.of(
              oneOf(
                  Channel.awgn(),
                  Channel.rayleigh(transmit, receive),
                  Channel.correlated(transmit, receive, random.nextDouble(0.99)),
                  Channel.illConditioned(transmit, receive, logUniform(1, 20)),
                  Channel.illConditioned(transmit, receive, logUniform(1, 1000))),
              oneOf(
                  Constellation.QPSK, Constellation.QPSK, Constellation.BPSK, Constellation.QAM16));
      rate = random.nextDouble(0.05, 0.9);
      limits =
          DesignLimits.DEFAULT.withDegrees(
              (int) logUniform(3, 101), (int) logUniform(3 / (1 - rate) + 1, 101));
      modem =
          random.nextInt(3) == 0
              ? Modem.of(Receiver.MAMP).detecting((int) logUniform(3, 30))
              : Modem.DEFAULT;
    }

    Job job() {
      return Job.of(DesignRequest.on(List.of(link)).with(limits)).atRate(rate).receivedBy(modem);
    }

    /**
     * An overloaded channel may be, and so may one whose interference a few steps of MAMP leave.
     */
    boolean mayBeBeyondEverySnr() {
      boolean overloaded = link.channel().load() > 1;
      return modem.detections().isPresent()
          ? overloaded || matchedFilterBits() < link.bitsPerAntenna(rate)
          : overloaded && link.bitsPerAntenna(rate) * link.channel().load() > 2;
    }

    /** What MAMP's first step, a matched filter, carries without noise. */
    private double matchedFilterBits() {
      double interference = link.spectrum().mean(power -> power * power) - 1;
      return link.signal().informationBits(1 / Math.max(1e-6, interference));
    }

    private double logUniform(double lowest, double highest) {
      return lowest * Math.pow(highest / lowest, random.nextDouble());
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
      return choices[random.nextInt(choices.length)];
    }

    @Override
    public String toString() {
      return link.description() + ", rate " + rate + ", " + limits + ", " + modem;
    }
  }
}
