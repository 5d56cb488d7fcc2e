package org.ldpcfit.workflow.internal.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.workflow.code.Code;

class SchemeSearchTest {
  private static final Link LINK = Link.of(Channel.illConditioned(12, 6, 10), Constellation.QPSK);
  private static final Modem MODEM = Modem.of(Receiver.OAMP).detecting(2).sweeping(8);

  /** A code with one message size, in 40 slots, that has only the schemes which pass. */
  private static List<Scheme> likeliest(Predicate<Scheme> offered, Parameter... held) {
    var payload = new Payload(480, 40);
    var search =
        new SchemeSearch(
            new Schemes(LINK, Set.of(held), Code.nr().sizes(480)),
            payload,
            12,
            scheme ->
                offered.test(scheme)
                    ? Code.nr().carrying(payload, LINK.with(scheme)).neededDb(MODEM)
                    : Double.POSITIVE_INFINITY);
    return search.close(search.candidates(), search::neededDb);
  }

  @Test
  void overloadedLinkGetsFewerStreams() {
    assertThat(likeliest(any -> true).get(0).streams()).isLessThanOrEqualTo(8);
  }

  @Test
  void whatIsHeldStays() {
    assertThat(likeliest(any -> true, Parameter.STREAMS, Parameter.MODULATION))
        .containsExactly(LINK.scheme());
    assertThat(likeliest(any -> true, Parameter.MODULATION))
        .isNotEmpty()
        .allMatch(scheme -> scheme.constellation().equals(Constellation.QPSK));
  }

  @Test
  void takesOnlyWhatTheCodeOffers() {
    assertThat(likeliest(scheme -> scheme.streams() >= 10))
        .isNotEmpty()
        .allMatch(scheme -> scheme.streams() >= 10);
  }
}
