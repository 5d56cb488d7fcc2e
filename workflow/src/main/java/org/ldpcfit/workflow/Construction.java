package org.ldpcfit.workflow;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ldpcfit.code.CodeFamily;
import org.ldpcfit.code.FloorRepair;
import org.ldpcfit.code.Lifting;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.Peg;
import org.ldpcfit.code.QuasiCyclicCode;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.BaseMatrix;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * Builds the matrix of a design file: from its shifts, by lifting its base matrix, or by PEG. A
 * design for infinite length is first fitted to the length, since it would have an error floor.
 *
 * <pre>{@code
 * ParityCheckMatrix code = Construction.of(DesignFile.read(file)).build(Progress.NONE).matrix();
 * }</pre>
 */
public final class Construction {
  private final DesignFile source;
  private final OptionalInt length;
  private final long seed;
  private final boolean fourCycles;
  private final boolean keepsDegrees;

  /**
   * A matrix, and how it differs from its design.
   *
   * @param suitsLength false if a design for this length would give a better code
   */
  public record Built(
      ParityCheckMatrix matrix, AsBuilt asBuilt, boolean suitsLength, List<String> notes) {}

  private Construction(
      DesignFile source, OptionalInt length, long seed, boolean fourCycles, boolean keepsDegrees) {
    this.source = source;
    this.length = length;
    this.seed = seed;
    this.fourCycles = fourCycles;
    this.keepsDegrees = keepsDegrees;
  }

  /** At the file's length, and with its seed. */
  public static Construction of(DesignFile source) {
    return new Construction(source, source.length(), source.seed(), false, false);
  }

  public Construction ofLength(int bits) {
    Require.between("the length", bits, 2, ParityCheckMatrix.LARGEST_SIDE);
    return new Construction(source, OptionalInt.of(bits), seed, fourCycles, keepsDegrees);
  }

  public Construction withSeed(long other) {
    return new Construction(source, length, other, fourCycles, keepsDegrees);
  }

  /** Builds the very degrees, even where the length is too short to avoid 4-cycles. */
  public Construction allowingFourCycles() {
    return new Construction(source, length, seed, true, true);
  }

  /** Builds the very degrees of a design for infinite length. */
  public Construction asDesigned() {
    return new Construction(source, length, seed, fourCycles, true);
  }

  public int length() {
    return length.orElseThrow(
        () -> new BadInputException("the length is missing, and the ensemble does not name one"));
  }

  public long seed() {
    return seed;
  }

  /**
   * Whether the matrix will be quasi-cyclic. The degrees of a code file go to PEG, whatever its
   * structure.
   */
  public boolean lifts() {
    return source.base().isPresent() && (source.shifts().isPresent() || source.repaired());
  }

  public Built build(Progress progress) {
    if (lifts()) {
      ParityCheckMatrix matrix =
          source.informationBits().isPresent()
              ? member(progress)
              : lift(source.base().orElseThrow(), length(), progress).matrix();
      return new Built(
          matrix,
          AsBuilt.lifted(source, matrix),
          source.informationBits().isPresent() || isNearFittedLength(),
          List.of());
    }
    if (source
        .base()
        .filter(base -> Math.abs(base.rate() - source.ensemble().rate()) > 1e-9)
        .isPresent()) {
      throw new InfeasibleException(
          "this code has punctured or shortened columns, which its degrees do not describe, so PEG"
              + " cannot build one like it");
    }
    boolean asymptotic = source.length().isEmpty() && !source.links().isEmpty();
    if (asymptotic && source.repaired() && !keepsDegrees && length() >= CodeFitter.SHORTEST) {
      return fitted(progress);
    }
    Ensemble ensemble = source.ensemble();
    ParityCheckMatrix matrix =
        grow(
            fourCycles ? Peg.allowingFourCycles(ensemble, length()) : Peg.of(ensemble, length()),
            source.repaired(),
            seed,
            progress);
    boolean suits =
        source.length().isPresent()
            ? isNearFittedLength()
            : !asymptotic && length() >= Peg.comfortableLength(ensemble);
    return new Built(matrix, AsBuilt.of(source, matrix), suits, List.of());
  }

  static ParityCheckMatrix grow(Peg peg, boolean repaired, long seed, Progress progress) {
    ParityCheckMatrix grown = peg.build(seed, progress);
    return repaired ? FloorRepair.of(grown, seed, progress) : grown;
  }

  private boolean isNearFittedLength() {
    return 2L * length() >= source.length().orElse(0);
  }

  private ParityCheckMatrix member(Progress progress) {
    QuasiCyclicCode stored =
        source
            .shifts()
            .orElseThrow(() -> new BadInputException("a family's design needs its shifts"));
    return CodeFamily.of(
            lift(stored.base(), stored.lifting() * stored.baseColumns(), progress),
            source.informationBits().orElseThrow())
        .member(length());
  }

  private QuasiCyclicCode lift(BaseMatrix base, int bits, Progress progress) {
    int columns = base.columnCount();
    if (bits % columns != 0 || bits < 2 * columns) {
      throw new InfeasibleException(
          "this base matrix has %d columns, so the length must be a multiple of that; the nearest"
              + " is %d",
          columns, columns * Math.max(2, Math.round((double) bits / columns)));
    }
    Lifting lifting = Lifting.of(base, bits / columns);
    return source
        .shifts()
        .filter(stored -> stored.lifting() * columns == bits && seed == source.seed())
        .orElseGet(
            () -> (source.version() < 3 ? lifting : lifting.encodable()).build(seed, progress));
  }

  private Built fitted(Progress progress) {
    Ensemble ensemble = source.ensemble();
    DesignLimits limits =
        DesignLimits.DEFAULT
            .withDegrees(
                Math.max(3, ensemble.variableDegrees().largestDegree()),
                Math.max(4, ensemble.checkDegrees().largestDegree()))
            .withEdgesPerBit(Math.max(2.2, ensemble.edgesPerBit()));
    var request =
        new DesignRequest(
            source.links(),
            OptionalDouble.of(ensemble.rate()),
            Optional.empty(),
            limits,
            source.modem());
    CodeFitter.Code code =
        new CodeFitter(length(), Settings.DEFAULT.withSeed(seed), 1, progress)
            .fitByRule(request.designer(progress).startingFrom(ensemble), request::answer);
    String note =
        Text.format(
            "This design is for infinite length, and as it stands would have an error floor at"
                + " length %d. So its degrees were first fitted to that length, at the same rate;"
                + " --as-designed keeps them.",
            length());
    return new Built(
        code.matrix(),
        AsBuilt.of(code),
        true,
        Stream.concat(Stream.of(note), code.design().warnings().stream()).toList());
  }
}
