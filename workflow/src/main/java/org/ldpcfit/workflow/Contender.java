package org.ldpcfit.workflow;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ldpcfit.code.NrCode;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.report.Standings;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.code.NrBlock;
import org.ldpcfit.workflow.code.SentCode;

/**
 * A code with the choices that its own users would make.
 *
 * @deprecated use {@link Code#sentOn}, which gives a {@link SentCode}
 */
@Deprecated
public record Contender(
    String name,
    Transmission code,
    Link link,
    List<String> notes,
    Optional<Contender> secondChoice) {
  public Contender {
    notes = List.copyOf(notes);
  }

  public static Contender of(String name, Transmission code, Link link) {
    return of(SentCode.of(name, code, link));
  }

  static Contender of(SentCode sent) {
    return new Contender(
        sent.name(),
        sent.transmission(),
        sent.link(),
        sent.choices().notes(),
        sent.alternatives().stream().findFirst().map(Contender::of));
  }

  SentCode sent() {
    return new SentCode(
        name,
        code,
        false,
        link,
        notes,
        List.of(),
        secondChoice.map(Contender::sent).stream().toList(),
        Optional.empty());
  }

  public static Contender nr(NrCode size, Link link, Modem modem) {
    return nr(size, List.of(), link, modem);
  }

  public static Contender nr(NrCode size, List<Integer> laterRounds, Link link, Modem modem) {
    return of(
        NrBlock.of(size)
            .sentInRounds(
                Stream.concat(Stream.of(size.length()), laterRounds.stream()).toList(),
                link,
                modem));
  }

  public Contender inBetterRowOrder(Modem modem) {
    return of(sent().inBetterRowOrder(modem));
  }

  public Optional<Snr> threshold(Modem modem) {
    return sent().threshold(modem);
  }

  public Standings.Choices choices() {
    return sent().choices();
  }

  public Simulation simulation(Settings settings) {
    return Simulation.of(code, link, settings);
  }

  static Rival rival(Baseline baseline) {
    return (link, modem, first) ->
        baseline
            .enter(
                link,
                modem,
                first.map(
                    size ->
                        new Baseline.Size(
                            size.informationBits().orElseThrow(), size.length().orElseThrow())))
            .sent();
  }
}
