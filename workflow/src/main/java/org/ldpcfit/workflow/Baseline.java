package org.ldpcfit.workflow;

import java.util.Optional;
import org.ldpcfit.code.NrCode;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Link;

/** A code to measure against. It makes its choices once the link and the receiver are known. */
@FunctionalInterface
public interface Baseline {
  /**
   * 5G NR at its best, with the message size and the throughput of the code that it is set against.
   */
  Baseline NR =
      (link, modem, rival) -> {
        Size size =
            rival.orElseThrow(
                () ->
                    new BadInputException(
                        "5g takes its size from the first code; put it last, or give its"
                            + " information bits and length"));
        int bits = link.constellation().bitsPerSymbol();
        return Contender.nr(
            NrCode.of(size.informationBits, (size.length + bits - 1) / bits * bits), link, modem);
      };

  /** A code's message bits, and the bits that it sends. */
  record Size(int informationBits, int length) {
    static Size of(Simulation simulation) {
      return new Size(simulation.informationBits(), simulation.transmission().length());
    }
  }

  static Baseline of(String name, Transmission code) {
    return (link, modem, rival) -> Contender.of(name, code, link).inBetterRowOrder(modem);
  }

  /** 5G NR of this size, at its best. */
  static Baseline of(NrCode size) {
    return (link, modem, rival) -> Contender.nr(size, link, modem);
  }

  /** {@code rival} is the size of the first code, unless this is the first. */
  Contender enter(Link link, Modem modem, Optional<Size> rival);
}
