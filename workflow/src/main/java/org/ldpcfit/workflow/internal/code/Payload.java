package org.ldpcfit.workflow.internal.code;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.se.internal.text.Text;

/**
 * A message, and the slots that it takes. Under a {@link Scheme} they give a code's length and
 * rate.
 *
 * @param slots need not be whole: a codeword may end inside one, and each of several users has a
 *     share of them
 */
public record Payload(int informationBits, double slots) {
  /** The message of a code that is given only a spectral efficiency. */
  public static final int USUAL_BITS = 4224;

  private static final double NOTABLE_MISS = 0.01;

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

  /** A note if whole slots leave it far from the efficiency that was asked for. */
  public Optional<Note> missOf(double asked) {
    return Optional.of(
            Finding.EFFICIENCY_ROUNDED.of(
                informationBits, efficiency(), Text.number(asked), Parameter.INFORMATION_BITS))
        .filter(any -> Math.abs(efficiency() / asked - 1) > NOTABLE_MISS);
  }

  /** The efficiency in the fewest digits that give these slots again. */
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
