package org.ldpcfit.workflow.internal.code;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.internal.degrees.Designer;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.design.Fitting;
import org.ldpcfit.workflow.internal.design.PegRoute;
import org.ldpcfit.workflow.measure.Execution;

/**
 * Builds the matrix of a design, and tells how it differs from that design. A design for infinite
 * length is first fitted to the length, since it would have an error floor.
 *
 * <pre>{@code
 * ParityCheckMatrix code = Construction.of(SavedDesign.read(file)).ofLength(5000).build(Progress.NONE).matrix();
 * }</pre>
 */
public final class Construction {
  private final SavedDesign source;
  private final Blueprint code;
  private final boolean keepsDegrees;

  /**
   * A matrix, and how it differs from its design.
   *
   * @param suitsLength false if a design for this length would give a better code
   */
  public record Built(
      ParityCheckMatrix matrix, AsBuilt asBuilt, boolean suitsLength, List<Note> notes) {}

  private Construction(SavedDesign source, Blueprint code, boolean keepsDegrees) {
    this.source = source;
    this.code = code;
    this.keepsDegrees = keepsDegrees;
  }

  /** At the file's length, and with its seed. */
  public static Construction of(SavedDesign source) {
    return new Construction(source, source.code(), false);
  }

  /** For no channel in particular. */
  public static Construction of(Blueprint code) {
    return of(new SavedDesign(code, List.of(), Modem.DEFAULT, List.of()));
  }

  public Construction ofLength(int bits) {
    Require.between(Parameter.LENGTH, "the length", bits, 2, ParityCheckMatrix.LARGEST_SIDE);
    return new Construction(source, code.ofLength(bits), keepsDegrees);
  }

  public Construction withSeed(long other) {
    return new Construction(source, code.withSeed(other), keepsDegrees);
  }

  /** A quasi-cyclic design, lifted and shortened for so many message bits. */
  public Construction forInformationBits(int bits) {
    return new Construction(
        source,
        code.forInformationBits(bits)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Parameter.INFORMATION_BITS,
                        "only a quasi-cyclic design takes another message size; give this one a"
                            + " length")),
        keepsDegrees);
  }

  /** Builds the very degrees, even where the length is too short to avoid 4-cycles. */
  public Construction allowingFourCycles() {
    return new Construction(
        source, code instanceof PegCode peg ? peg.allowingFourCycles() : code, true);
  }

  /** Builds the very degrees of a design for infinite length. */
  public Construction asDesigned() {
    return new Construction(source, code, true);
  }

  /** The design as it was given. */
  public SavedDesign source() {
    return source;
  }

  public int length() {
    return hasAMessageSize() && code.length().isEmpty()
        ? code.matrix().transmittedLength()
        : code.requireLength();
  }

  public long seed() {
    return code.seed();
  }

  /** Whether the matrix will be quasi-cyclic. */
  public boolean lifts() {
    return !(code instanceof PegCode);
  }

  public Built build(Progress progress) {
    if (isForInfiniteLength()
        && !keepsDegrees
        && code instanceof PegCode peg
        && peg.repaired()
        && length() >= PegRoute.SHORTEST) {
      return fitted(progress);
    }
    ParityCheckMatrix matrix = code.build(progress);

    return new Built(
        matrix,
        AsBuilt.of(code, matrix, source.links(), source.modem()),
        suitsLength(),
        code instanceof LiftedCode lifted ? lifted.notes() : List.of());
  }

  private boolean isForInfiniteLength() {
    return source.code().length().isEmpty() && !source.links().isEmpty();
  }

  private boolean hasAMessageSize() {
    return code instanceof LiftedCode lifted && lifted.informationBits().isPresent();
  }

  private boolean suitsLength() {
    OptionalInt fitted = source.code().length();
    if (lifts() || fitted.isPresent()) {
      return hasAMessageSize() || 2L * length() >= fitted.orElse(0);
    }
    return !isForInfiniteLength() && length() >= Peg.comfortableLength(code.ensemble());
  }

  private Built fitted(Progress progress) {
    Ensemble ensemble = code.ensemble();
    DesignLimits limits =
        DesignLimits.DEFAULT
            .withDegrees(
                Math.max(3, ensemble.variableDegrees().largestDegree()),
                Math.max(4, ensemble.checkDegrees().largestDegree()))
            .withEdgesPerBit(Math.max(2.2, ensemble.edgesPerBit()));
    DesignRequest request =
        DesignRequest.on(source.links())
            .with(new DesignRequest.AtRate(ensemble.rate()))
            .ofLength(length())
            .with(limits)
            .with(Settings.DEFAULT.with(source.modem()).withSeed(seed()));
    FittedCode fitted =
        new Fitting(request, Execution.DEFAULT.reportingTo(progress))
            .along(PegRoute.of(Designer.of(request, progress).startingFrom(ensemble)).likeliest());
    Note note = Finding.FITTED_TO_LENGTH.of(length(), Parameter.AS_DESIGNED);
    return new Built(
        fitted.matrix(),
        AsBuilt.of(fitted),
        true,
        Stream.concat(
                Stream.of(note),
                Stream.concat(fitted.design().warnings().stream(), fitted.notes().stream()))
            .toList());
  }
}
