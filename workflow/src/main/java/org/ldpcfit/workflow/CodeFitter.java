package org.ldpcfit.workflow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.Peg;
import org.ldpcfit.code.QuasiCyclicCode;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.Designer;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.internal.threads.Threads;

/**
 * Fits a design to a block length. Theory says only roughly how far to hold back ({@link
 * LengthRules}). So a few candidates are designed, built and simulated, and {@link CandidateChoice}
 * keeps the best.
 */
public final class CodeFitter {
  static final int SHORTEST = 100;

  /** Degrees shrink this many more times, until something can be built. */
  private static final int SPARSER_ATTEMPTS = 4;

  private final int length;
  private final LengthRules rules;
  private final Settings settings;
  private final int threads;
  private final Progress progress;

  /**
   * A design, and the matrix that {@link Construction} builds from it with the settings' seed.
   *
   * @param notes how it was chosen, in sentences
   * @param members of a family, from the shortest, of which this is the longest; empty for a single
   *     code
   */
  public record Code(
      Design design, ParityCheckMatrix matrix, List<String> notes, List<Code> members) {
    public Code {
      members = List.copyOf(members);
      notes = List.copyOf(notes);
    }

    public Code(Design design, ParityCheckMatrix matrix, List<String> notes) {
      this(design, matrix, notes, List.of());
    }

    public Code(Design design, ParityCheckMatrix matrix) {
      this(design, matrix, List.of());
    }

    /** As it is sent on its links, with the bit levels that were chosen for it. */
    public Transmission transmission() {
      return design
          .base()
          .map(base -> Transmission.of(matrix, base, design.worst().link().constellation()))
          .orElseGet(() -> Transmission.of(matrix));
    }

    /** By its design's rate. */
    public int informationBits() {
      return (int) Math.round(design.rate() * matrix.transmittedLength());
    }

    /** The thresholds of its members, each on its worst link. */
    public Table<Code> memberTable() {
      return new Table<>(members)
          .column("rate", "rate", "%.4f", member -> member.design.rate())
          .column("length", "length", "%d", member -> member.matrix.transmittedLength())
          .column(
              "thresholdSnrDb",
              "threshold dB",
              "%.3f",
              member -> member.design.worst().threshold().db())
          .hidden("limitSnrDb", member -> member.design.worst().limit().db())
          .column("gapDb", "gap dB", "%.3f", member -> member.design.worst().gapDb())
          .column("edgesPerBit", "edges a bit", "%.2f", member -> member.design.edgesPerBit());
    }

    /** Its blocks, if it was designed as quasi-cyclic. */
    public Optional<QuasiCyclicCode> shifts() {
      return design.base().flatMap(base -> matrix.quasiCyclic());
    }
  }

  public CodeFitter(int length, Settings settings, int threads, Progress progress) {
    Require.between("the length", length, SHORTEST, ParityCheckMatrix.LARGEST_SIDE);
    this.length = length;
    this.rules = new LengthRules(length);
    this.settings = settings;
    this.threads = threads;
    this.progress = progress;
  }

  /**
   * {@code request} is {@code forRate} or {@code forSnr}; the designer's limits stay upper bounds.
   */
  public Code fit(Designer designer, Function<Designer, Design> request) {
    List<Code> candidates =
        Threads.limitedTo(threads, () -> candidates(designer, request, rules.candidates()));
    return candidates.size() == 1
        ? candidates.get(0)
        : new CandidateChoice(settings, threads, progress).among(candidates);
  }

  /** The likeliest candidate alone, with no simulation. */
  Code fitByRule(Designer designer, Function<Designer, Design> request) {
    return candidates(designer, request, rules.candidates().subList(0, 1)).get(0);
  }

  private List<Code> candidates(
      Designer designer, Function<Designer, Design> request, List<LengthRules.Margins> choices) {
    Queue<RuntimeException> obstacles = new ConcurrentLinkedQueue<>();
    List<Code> built = build(designs(designer, request, choices, obstacles), obstacles);
    LengthRules.Margins margins = choices.get(choices.size() - 1);
    for (int i = 0; i < SPARSER_ATTEMPTS && built.isEmpty(); i++) {
      margins = margins.sparser();
      built = build(designs(designer, request, List.of(margins), obstacles), obstacles);
    }
    if (built.isEmpty()) {
      throw obstacles.stream()
          .reduce((kept, later) -> later instanceof BadInputException ? later : kept)
          .orElseThrow();
    }
    return built;
  }

  /** Each search but the first starts from the first one's result. */
  private List<Design> designs(
      Designer designer,
      Function<Designer, Design> request,
      List<LengthRules.Margins> choices,
      Queue<RuntimeException> obstacles) {
    Map<Ensemble, Design> designs = new LinkedHashMap<>();
    for (LengthRules.Margins margins : choices) {
      Designer started =
          designs.keySet().stream().findFirst().map(designer::startingFrom).orElse(designer);
      attempt(() -> rules.design(started, request, margins), obstacles)
          .ifPresent(design -> designs.putIfAbsent(design.ensemble(), design));
    }
    return List.copyOf(designs.values());
  }

  /** Side by side; the first one reports for all. */
  private List<Code> build(List<Design> designs, Queue<RuntimeException> obstacles) {
    return IntStream.range(0, designs.size())
        .parallel()
        .mapToObj(
            i ->
                attempt(
                    () ->
                        new Code(
                            designs.get(i),
                            Construction.grow(
                                Peg.of(designs.get(i).ensemble(), length),
                                true,
                                settings.seed(),
                                i == 0 ? progress : Progress.NONE)),
                    obstacles))
        .flatMap(Optional::stream)
        .toList();
  }

  private static <T> Optional<T> attempt(Supplier<T> work, Queue<RuntimeException> obstacles) {
    try {
      return Optional.of(work.get());
    } catch (BadInputException | InfeasibleException unfit) {
      obstacles.add(unfit);
      return Optional.empty();
    }
  }
}
