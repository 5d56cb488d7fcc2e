package org.ldpcfit.workflow.code;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.code.CodeFamily;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.QuasiCyclicCode;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.BaseMatrix;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.internal.store.DesignJson;
import org.ldpcfit.workflow.internal.store.Json;

/**
 * A code that a job designed and built.
 *
 * @param seed builds this matrix again from the design
 * @param notes how it was chosen, in sentences
 * @param members of a family, from the shortest, of which this is the longest; empty for a single
 *     code
 * @param besideNr empty until {@link #withNrBesideIt}
 */
public record FittedCode(
    Design design,
    ParityCheckMatrix matrix,
    long seed,
    List<String> notes,
    List<FittedCode> members,
    BesideNr besideNr)
    implements Code {
  public FittedCode {
    members = List.copyOf(members);
    notes = List.copyOf(notes);
  }

  public FittedCode(
      Design design,
      ParityCheckMatrix matrix,
      long seed,
      List<String> notes,
      List<FittedCode> members) {
    this(design, matrix, seed, notes, members, BesideNr.UNKNOWN);
  }

  public FittedCode(Design design, ParityCheckMatrix matrix, long seed) {
    this(design, matrix, seed, List.of(), List.of());
  }

  /** The longest member of a family, with all members of whole columns beside it. */
  public static FittedCode of(CodeFamily family, List<Link> links, Modem modem, long seed) {
    List<FittedCode> members =
        family.lengths().parallelStream()
            .map(length -> member(family.member(length), links, modem, seed))
            .toList();
    return new FittedCode(
        members.get(members.size() - 1).design, family.whole(), seed, List.of(), members);
  }

  private static FittedCode member(
      ParityCheckMatrix matrix, List<Link> links, Modem modem, long seed) {
    SentCode sent = SentCode.of("", Transmission.of(matrix), links.get(0));
    return new FittedCode(sent.judgedOn(links, modem).design(), matrix, seed);
  }

  /** With these sentences after its notes. */
  public FittedCode noting(List<String> more) {
    return new FittedCode(
        design,
        matrix,
        seed,
        Stream.concat(notes.stream(), more.stream()).toList(),
        members,
        besideNr);
  }

  /** With this among its design's warnings. */
  public FittedCode warning(String sentence) {
    return new FittedCode(
        design.withWarnings(List.of(sentence)), matrix, seed, notes, members, besideNr);
  }

  /** With the figures of {@link BesideNr}, for itself and for each member. */
  public FittedCode withNrBesideIt(Code nr) {
    List<FittedCode> judged =
        members.parallelStream().map(member -> member.withNrBesideIt(nr)).toList();
    return new FittedCode(
        design,
        matrix,
        seed,
        notes,
        judged,
        judged.isEmpty() ? BesideNr.of(this, nr) : judged.get(judged.size() - 1).besideNr);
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
            CodeFamily.of(matrix).member(bits),
            design.fits().stream().map(Design.Fit::link).toList(),
            design.modem(),
            seed);
  }

  /**
   * This quasi-cyclic code with one column less: its message is shortened by so many bits, fewer
   * than Z, and its last parity column makes up for them.
   */
  public FittedCode trimmedBy(int fillers) {
    BaseMatrix base = design.base().orElseThrow();
    QuasiCyclicCode blocks = shifts().orElseThrow();
    ParityCheckMatrix trimmed =
        CodeFamily.of(blocks, base, informationBits() - fillers)
            .member(matrix.transmittedLength() - blocks.lifting());
    BaseMatrix sent = trimmed.protograph().orElseThrow().onLevelsOf(base);
    return new FittedCode(
        Design.of(
                sent.ensemble(),
                Optional.of(sent),
                design.fits().stream().map(Design.Fit::link).toList(),
                design.modem())
            .withWarnings(design.warnings()),
        trimmed,
        seed,
        notes,
        List.of());
  }

  @Override
  public Optional<FamilyCode> forInformationBits(int bits) {
    return shifts()
        .flatMap(
            blocks -> {
              BaseMatrix base = design.base().orElseThrow();
              return new LiftedCode(
                      name(),
                      base,
                      OptionalInt.of(blocks.lifting() * base.sentColumns().length),
                      seed,
                      true,
                      shifts())
                  .forInformationBits(bits);
            });
  }

  @Override
  public Transmission transmission(Constellation constellation) {
    return new MatrixCode(name(), matrix, design.base()).transmission(constellation);
  }

  /** By its design's rate. */
  public int informationBits() {
    return (int) Math.round(design.rate() * matrix.transmittedLength());
  }

  /** Its blocks, if it was designed as quasi-cyclic. */
  public Optional<QuasiCyclicCode> shifts() {
    return design.base().flatMap(base -> matrix.quasiCyclic());
  }

  /** The thresholds of its members, each on its worst link. */
  public Table<FittedCode> memberTable() {
    return DesignJson.members(members, FittedCode::design, FittedCode::matrix)
        .column("nrThresholdSnrDb", "5G dB", "%.3f", member -> member.besideNr.nrThresholdDb())
        .column(
            "awgnLossDb",
            "loss on AWGN",
            "%.3f",
            member -> member.besideNr.awgnLossDb().orElse(null));
  }

  /** The keys that {@code --json} gives of its design. */
  public Map<String, @Nullable Object> keys() {
    return Json.plain(withOwnKeys(DesignJson.of(design)));
  }

  /** Writes its design file. {@code command} is any line that says how to repeat the design. */
  public void write(Path file, String command) {
    write(file, command, Map.of());
  }

  /** The same, with further keys. */
  public void write(Path file, String command, Map<String, ?> more) {
    ObjectNode root =
        withOwnKeys(
            DesignJson.document(design, OptionalInt.of(matrix.transmittedLength()), command, seed));
    shifts().ifPresent(blocks -> root.set("shifts", Json.tree(blocks.shifts())));
    Json.write(file, Json.putAll(root, more));
  }

  private ObjectNode withOwnKeys(ObjectNode keys) {
    keys.put("nrThresholdSnrDb", besideNr.nrThresholdDb())
        .put("awgnLossDb", besideNr.awgnLossDb().orElse(null));
    shifts().ifPresent(blocks -> keys.put("lifting", blocks.lifting()));
    if (!members.isEmpty() || !matrix.shortened().isEmpty()) {
      keys.put("informationBits", informationBits());
    }
    return members.isEmpty() ? keys : keys.set("members", Json.tree(memberTable().records()));
  }
}
