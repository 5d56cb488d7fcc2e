package org.ldpcfit.workflow.code;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.code.internal.send.CodeFamily;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.report.internal.table.WeighedScheme;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.workflow.internal.code.BesideNr;
import org.ldpcfit.workflow.internal.code.DesignWriter;
import org.ldpcfit.workflow.internal.code.LiftedCode;
import org.ldpcfit.workflow.internal.code.MatrixCode;
import org.ldpcfit.workflow.internal.code.SentCode;
import org.ldpcfit.workflow.internal.code.Transmitter;

/**
 * A code that a job designed and built.
 *
 * @param seed builds this matrix again from the design
 * @param notes how it was chosen
 * @param members of a family, from the shortest, of which this is the longest; empty for a single
 *     code
 * @param besideNr empty until {@link #withNrBesideIt}
 * @param schemes those that were weighed, if it was designed for a spectral efficiency
 */
public record FittedCode(
    Design design,
    ParityCheckMatrix matrix,
    long seed,
    List<Note> notes,
    List<FittedCode> members,
    BesideNr besideNr,
    List<WeighedScheme> schemes)
    implements Code {
  public FittedCode {
    members = List.copyOf(members);
    notes = List.copyOf(notes);
  }

  public FittedCode(Design design, ParityCheckMatrix matrix, long seed) {
    this(design, matrix, seed, List.of(), List.of(), BesideNr.UNKNOWN, List.of());
  }

  /**
   * The longest member of a family, with those of whole columns that decode on these links beside
   * it.
   */
  public static FittedCode of(
      CodeFamily family, BaseMatrix whole, List<Link> links, Modem modem, long seed) {
    int longest = family.whole().transmittedLength();
    List<FittedCode> members =
        family.lengths().parallelStream()
            .flatMap(
                length ->
                    ifItDecodes(
                        () -> member(family.member(length), whole, links, modem, seed),
                        length == longest)
                        .stream())
            .toList();
    return new FittedCode(
        members.get(members.size() - 1).design,
        family.whole(),
        seed,
        List.of(),
        members,
        BesideNr.UNKNOWN,
        List.of());
  }

  private static FittedCode member(
      ParityCheckMatrix matrix, BaseMatrix whole, List<Link> links, Modem modem, long seed) {
    Optional<BaseMatrix> levels = Optional.of(whole).filter(BaseMatrix::fillsLevelsInTurn);
    Transmission sent =
        new MatrixCode("", matrix, levels).transmission(links.get(0).constellation());
    Design judged = SentCode.of("", sent, links.get(0)).judgedOn(links, modem).design();
    return new FittedCode(levels.map(judged::onLevelsOf).orElse(judged), matrix, seed);
  }

  private static Optional<FittedCode> ifItDecodes(Supplier<FittedCode> member, boolean required) {
    try {
      return Optional.of(member.get());
    } catch (InfeasibleException neverDecodes) {
      if (required) {
        throw neverDecodes;
      }
      return Optional.empty();
    }
  }

  /** With these after its notes. */
  public FittedCode noting(List<Note> more) {
    return new FittedCode(
        design,
        matrix,
        seed,
        Stream.concat(notes.stream(), more.stream()).toList(),
        members,
        besideNr,
        schemes);
  }

  /** With this among its design's warnings. */
  public FittedCode warning(Note note) {
    return new FittedCode(
        design.withWarnings(List.of(note)), matrix, seed, notes, members, besideNr, schemes);
  }

  public FittedCode chosenAmong(List<WeighedScheme> weighed) {
    return new FittedCode(design, matrix, seed, notes, members, besideNr, weighed);
  }

  /**
   * What its figures describe: of a family for efficiencies, the member for the first, and else
   * itself.
   */
  public FittedCode headline() {
    return members.isEmpty() || schemes.isEmpty()
        ? this
        : ofLength(
            Math.max(
                family().lengths().get(0),
                Math.min(
                    matrix.transmittedLength(),
                    (int) Math.round(informationBits() / schemes.get(0).rate()))));
  }

  /** With the figures of {@link BesideNr}, for itself and for each member. */
  public FittedCode withNrBesideIt(Transmitter nr) {
    List<FittedCode> judged =
        members.parallelStream().map(member -> member.withNrBesideIt(nr)).toList();
    return new FittedCode(
        design,
        matrix,
        seed,
        notes,
        judged,
        judged.isEmpty() || !schemes.isEmpty()
            ? BesideNr.of(headline(), nr)
            : judged.get(judged.size() - 1).besideNr,
        schemes);
  }

  /** With a note if it loses much on AWGN, or more than this bound. */
  public FittedCode notingItsLoss(OptionalDouble boundDb) {
    return noting(BesideNr.notes(members.isEmpty() ? List.of(this) : members, boundDb));
  }

  @Override
  public String name() {
    return "this code";
  }

  @Override
  public double nominalRate() {
    return design.rate();
  }

  @Override
  public FittedCode ofLength(int bits) {
    return bits == matrix.transmittedLength()
        ? this
        : member(
            family().member(bits),
            design.base().orElseThrow(),
            design.links(),
            design.modem(),
            seed);
  }

  /** A single code is its own only member. */
  public FittedCode memberNear(int bits) {
    return members.isEmpty()
        ? this
        : ofLength(
            Math.max(
                members.get(0).matrix.transmittedLength(),
                Math.min(matrix.transmittedLength(), bits)));
  }

  /** Its member of this length, judged under this scheme. */
  public FittedCode memberUnder(Scheme scheme, int length) {
    return members.isEmpty()
        ? this
        : member(
            family().member(length),
            design.base().orElseThrow(),
            design.links().stream().map(link -> link.with(scheme)).toList(),
            design.modem(),
            seed);
  }

  /**
   * This quasi-cyclic code with fillers in its last message column, and with less of its last
   * parity column sent.
   */
  public FittedCode trimmedTo(int informationBits, int length) {
    BaseMatrix base = design.base().orElseThrow();
    ParityCheckMatrix trimmed =
        CodeFamily.of(shifts().orElseThrow(), base, informationBits).member(length);
    BaseMatrix sent = trimmed.protograph().orElseThrow().onLevelsOf(base);
    return new FittedCode(
        Design.of(sent.ensemble(), Optional.of(sent), design.links(), design.modem())
            .withWarnings(design.warnings()),
        trimmed,
        seed,
        notes,
        List.of(),
        BesideNr.UNKNOWN,
        List.of());
  }

  @Override
  public Optional<LiftedCode> forInformationBits(int bits) {
    return shifts()
        .flatMap(
            blocks ->
                LiftedCode.of(name(), design.base().orElseThrow(), seed, true, shifts())
                    .forInformationBits(bits));
  }

  @Override
  public Code built(Progress progress) {
    return new MatrixCode(name(), matrix, design.base());
  }

  @Override
  public Transmission transmission(Constellation constellation) {
    return built(Progress.NONE).transmission(constellation);
  }

  /** By its design's rate. */
  public int informationBits() {
    return (int) Math.round(design.rate() * matrix.transmittedLength());
  }

  /** Its blocks, if it was designed as quasi-cyclic. */
  public Optional<QuasiCyclicCode> shifts() {
    return design.base().flatMap(base -> matrix.quasiCyclic());
  }

  /** Writes its design file. {@code command} is any line that says how to repeat the design. */
  public void write(Path file, String command) {
    DesignWriter.write(file, this, command, Map.of());
  }
}
