package org.ldpcfit.workflow.internal.code;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Scheme;

/**
 * A message, and the slots that it takes. Under a {@link Scheme} they give a code's length and
 * rate.
 *
 * @param slots those of all streams, so each of several users has a share; a codeword may also end
 *     inside one
 */
public record Payload(int informationBits, double slots) {
  /** The message of a code that is given only a spectral efficiency. */
  public static final int USUAL_BITS = 4224;

  /** That of a code which sends so many bits under this scheme. */
  public static Payload of(int informationBits, int length, Scheme scheme) {
    return new Payload(informationBits, (double) length / scheme.bits());
  }

  /**
   * In the whole number of slots that comes nearest to so many message bits in each, over all
   * users.
   */
  public static Payload at(double efficiency, int informationBits, Link link) {
    long slots = Math.max(1, Math.round(informationBits * (double) link.users() / efficiency));
    return new Payload(informationBits, (double) slots / link.users());
  }

  /** The message bits in a slot, which are bit/s/Hz. */
  public double efficiency() {
    return informationBits / slots;
  }

  /** That with as few digits as give these slots again. */
  double efficiencyToType(Link link) {
    return IntStream.rangeClosed(3, 12)
        .mapToDouble(
            digits ->
                BigDecimal.valueOf(efficiency())
                    .round(new MathContext(digits, RoundingMode.DOWN))
                    .doubleValue())
        .filter(typed -> at(typed, informationBits, link).equals(this))
        .findFirst()
        .orElse(efficiency());
  }

  public double rateUnder(Scheme scheme) {
    return (double) informationBits / lengthUnder(scheme);
  }

  /** In whole symbols. */
  public long lengthUnder(Scheme scheme) {
    return scheme.constellation().bitsPerSymbol()
        * (long) Math.ceil(slots * scheme.streams() - 1e-9);
  }
}
