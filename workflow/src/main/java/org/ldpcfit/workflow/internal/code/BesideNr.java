package org.ldpcfit.workflow.internal.code;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.internal.base.AwgnLoss;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.code.FittedCode;

/**
 * How a code stands beside 5G NR of its size, by their thresholds. A figure is empty if 5G cannot
 * send that size, or if either code never decodes.
 *
 * @param nrThreshold on the code's worst link, with the same modulation, and on its best number of
 *     streams
 * @param awgnLossDb see {@link AwgnLoss}
 */
public record BesideNr(Optional<Snr> nrThreshold, Optional<Double> awgnLossDb) {
  public static final BesideNr UNKNOWN = new BesideNr(Optional.empty(), Optional.empty());

  /** From this loss up, an engineer should know that it can be bounded. */
  private static final double NOTABLE_LOSS_DB = 0.3;

  public static BesideNr of(FittedCode code, Transmitter nr) {
    Design design = code.design();
    Link link = design.worst().link();
    OptionalInt length = OptionalInt.of(code.matrix().transmittedLength());
    return new BesideNr(
        threshold(nr, code, link, design.modem()),
        ifNrSendsIt(
                () ->
                    Optional.of(
                        AwgnLoss.of(link, design.modem())
                            .ofDb(design.evolution(), design.rate(), length)))
            .filter(Double::isFinite));
  }

  /** That of 5G at this code's size, on any link. */
  public static Optional<Snr> threshold(Transmitter nr, FittedCode code, Link link, Modem modem) {
    var size = CodeSize.of(code.informationBits(), code.matrix().transmittedLength());
    return ifNrSendsIt(
        () -> nr.holding(Parameter.MODULATION).beside(size, link, modem).threshold(modem));
  }

  private static <T> Optional<T> ifNrSendsIt(Supplier<Optional<T>> figure) {
    try {
      return figure.get();
    } catch (BadInputException | InfeasibleException unsendable) {
      return Optional.empty();
    }
  }

  /** What its designer must be told of the largest loss among these codes. */
  public static List<Note> notes(List<FittedCode> codes, OptionalDouble boundDb) {
    return codes.stream()
        .filter(code -> code.besideNr().awgnLossDb.isPresent())
        .max(Comparator.comparingDouble(BesideNr::lossDb))
        .filter(code -> lossDb(code) > boundDb.orElse(NOTABLE_LOSS_DB) + 0.005)
        .map(
            code ->
                boundDb.isEmpty()
                    ? Finding.LOSS_ON_AWGN.of(
                        codes.size() > 1 ? "up to " : "", lossDb(code), Parameter.MAX_LOSS.is(0.2))
                    : Finding.LOSS_BETWEEN_RATES.of(
                        code.matrix().transmittedLength(), lossDb(code)))
        .stream()
        .toList();
  }

  private static double lossDb(FittedCode code) {
    return code.besideNr().awgnLossDb.orElseThrow();
  }

  @Nullable Double nrThresholdDb() {
    return nrThreshold.map(Snr::db).orElse(null);
  }
}
