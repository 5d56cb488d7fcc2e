package org.ldpcfit.workflow;

import java.util.Optional;
import org.ldpcfit.code.NrCode;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.code.CodeSize;

/**
 * A code to measure against.
 *
 * @deprecated pass a {@link Code}, such as {@link Code#nr()}
 */
@Deprecated
@FunctionalInterface
public interface Baseline {
  Baseline NR =
      (link, modem, rival) ->
          Contender.of(
              Rival.of(Code.nr())
                  .on(
                      link,
                      modem,
                      rival.map(size -> CodeSize.of(size.informationBits, size.length))));

  /** A code's message bits, and the bits that it sends. */
  record Size(int informationBits, int length) {}

  static Baseline of(String name, Transmission code) {
    return (link, modem, rival) -> Contender.of(name, code, link).inBetterRowOrder(modem);
  }

  static Baseline of(NrCode size) {
    return (link, modem, rival) -> Contender.nr(size, link, modem);
  }

  Contender enter(Link link, Modem modem, Optional<Size> rival);
}
