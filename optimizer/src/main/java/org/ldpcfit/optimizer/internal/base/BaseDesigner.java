package org.ldpcfit.optimizer.internal.base;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.internal.degrees.SnrTooLowException;
import org.ldpcfit.optimizer.internal.degrees.Targets;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.evolution.IterationCounter;
import org.ldpcfit.se.internal.text.Require;

/**
 * Designs the base matrix of a quasi-cyclic code. The same request and seed give the same matrix.
 *
 * <pre>{@code
 * Design design = BaseDesigner.of(request, new BaseSize(44, 384)).design(Progress.NONE);
 * }</pre>
 */
public record BaseDesigner(
    DesignRequest request,
    BaseSize size,
    double coreShare,
    int caution,
    int spareRows,
    boolean sketch) {
  /**
   * The search minimises the SNR for so many sweeps from this length up, and for fewer below it.
   * That raises the threshold, but steepens the waterfall by more.
   */
  private static final double SWEEPS = 100;

  private static final double AT_LENGTH = 190_000;

  /** The first guess of the gap, in a search for the highest rate. */
  private static final double USUAL_GAP_DB = 0.1;

  /**
   * The rows of a single code's core for each message column. A larger core fills with columns of
   * degree 2, which lower the threshold and build an error floor.
   */
  private static final double USUAL_CORE_SHARE = 0.36;

  private static final int FEWEST_CORE_ROWS = 5;

  /**
   * Under a bound on the loss, and for one message size, a search also tries one punctured column
   * for so many of the message, as 5G has.
   */
  private static final double MESSAGE_PER_PUNCTURED = 11;

  /**
   * A search for a message size has several variants, of which only the best goes beyond this
   * round.
   */
  private static final int TRIAL_ROUNDS = 25;

  /** What a broken bound counts for in that choice, for each decibel. */
  private static final double PER_EXCESS = 10;

  /** Without a budget, a bound is proved in so many sweeps, which costs about 0.01 dB. */
  private static final int PROVING_SWEEPS = 500;

  /** Thresholds are found to 0.0002 dB. */
  private static final double SAFETY_DB = 0.001;

  /** A code that does not send all of its spare column may lose so much more. */
  private static final double TRIMMING_DB = 0.02;

  /** A full search would still keep a bound that a sketch breaks by so much. */
  private static final double SKETCH_EXCESS_DB = 0.1;

  public static final int MOST_CAUTION = 2;

  public static BaseDesigner of(DesignRequest request, BaseSize size) {
    return new BaseDesigner(request, size, USUAL_CORE_SHARE, 0, 0, false);
  }

  /** A single code then has no rows beyond its core, and so no columns of degree 1. */
  public BaseDesigner withLargestCore() {
    return new BaseDesigner(request, size, BaseSize.MOST_COLUMNS, caution, spareRows, sketch);
  }

  /** The last row then lies beyond the core, so that its parity column need not be sent. */
  public BaseDesigner withSpareRow() {
    return new BaseDesigner(request, size, coreShare, caution, 1, sketch);
  }

  /**
   * A short search, whose result serves to rank requests. It may break a bound on the loss a
   * little.
   */
  public BaseDesigner sketching() {
    return new BaseDesigner(request, size, coreShare, caution, spareRows, true);
  }

  private Annealing.Effort effort() {
    return sketch ? Annealing.Effort.SKETCH : Annealing.Effort.FULL;
  }

  /**
   * From 0 to {@link #MOST_CAUTION}: how much threshold the search gives up to lower the error
   * floor.
   */
  public BaseDesigner withCaution(int level) {
    Require.between("the level of caution", level, 0, MOST_CAUTION);
    return new BaseDesigner(request, size, coreShare, level, spareRows, sketch);
  }

  /** Of a family, the design is that of its longest member. */
  public Design design(Progress progress) {
    if (request.family().isPresent()) {
      return search(
          request.family().get().coreRows(),
          request.family().get().judgedRows().toArray(),
          progress);
    }
    Design interleaved =
        request.snr().isPresent()
            ? forSnr(request.snr().get(), progress)
            : forRows(rows(), progress);
    Design ordered = BitLevels.chosenFor(interleaved, size, request.settings().seed());
    return request.limits().maxLossDb().stream()
            .allMatch(
                bound ->
                    loss().ofDb(ordered.evolution(), ordered.rate(), OptionalInt.of(size.length()))
                        <= bound)
        ? ordered
        : interleaved;
  }

  private int rows() {
    return request.informationBits().isPresent()
        ? size.columns()
            - (request.informationBits().getAsInt() + size.lifting() - 1) / size.lifting()
        : size.rowsFor(request.rate().orElseThrow());
  }

  private AwgnLoss loss() {
    return AwgnLoss.of(request.links().get(0), request.modem());
  }

  /** Adds rows until the SNR is met, as many at a time as the last miss calls for. */
  private Design forSnr(Snr snr, Progress progress) {
    int rows = rowsAt(snr.plusDb(-USUAL_GAP_DB), 1);
    while (true) {
      Design design = forRows(rows, progress);
      double excessDb = design.neededDb() - snr.db();
      if (excessDb <= 0) {
        return design;
      }
      if (rows == size.columns() - 1) {
        throw new SnrTooLowException(
            "base matrix of " + size.columns() + " columns", snr, design.neededDb());
      }
      rows = rowsAt(design.worst().limit().plusDb(-Math.min(excessDb, 3) / 2), rows + 1);
    }
  }

  private int rowsAt(Snr limit, int fewest) {
    double rate =
        Math.min(
            request.limits().highestRate(),
            Targets.highestRate(request.links(), request.modem(), limit));
    return IntStream.range(
            Math.max(fewest, (int) Math.ceil(size.columns() * (1 - rate))), size.columns())
        .filter(
            rows ->
                BaseSize.canLift(rows - spareRows, size.columns() - spareRows, size.lifting())
                    && 3 * (size.columns() - spareRows)
                        <= (rows - spareRows) * request.limits().maxCheckDegree())
        .findFirst()
        .orElse(size.columns() - 1);
  }

  /** A single code is a family of one. */
  private Design forRows(int rows, Progress progress) {
    int messageColumns = size.columns() - rows;
    int core = (int) Math.max(FEWEST_CORE_ROWS, Math.round(coreShare * messageColumns));
    while (core < rows
        && !(BaseSize.canLift(core, messageColumns + core, size.lifting())
            && 3 * (messageColumns + core) <= core * request.limits().maxCheckDegree())) {
      core++;
    }
    return search(Math.min(core, rows - spareRows), new int[] {rows}, progress);
  }

  private Design search(int coreRows, int[] judgedRows, Progress progress) {
    Annealing.Found best = anneal(coreRows, judgedRows, progress);
    if (sketch && best.excessDb() > SKETCH_EXCESS_DB) {
      double boundDb = request.limits().maxLossDb().orElseThrow();
      throw new LossExceededException(boundDb, boundDb + best.excessDb());
    }
    if (!sketch && best.excessDb() > 0) {
      // This search is the same for every bound, so the loss that a refusal names can be had.
      DesignRequest strictest =
          request.with(request.limits().withMaxLossDb(DesignLimits.STRICTEST_LOSS_DB));
      best =
          new BaseDesigner(strictest, size, coreShare, caution, spareRows, false)
              .anneal(coreRows, judgedRows, progress);
      double lossDb = DesignLimits.STRICTEST_LOSS_DB + best.excessDb();
      double boundDb = request.limits().maxLossDb().orElseThrow();
      if (lossDb > boundDb) {
        throw new LossExceededException(boundDb, lossDb);
      }
    }
    BaseMatrix found = best.base();
    BaseMatrix base =
        request.family().isEmpty() && found.fillsLevelsInTurn()
            ? found.sentInOrder(found.sentColumns(), request.link().constellation().bitsPerSymbol())
            : found;
    return Design.of(base.ensemble(), Optional.of(base), request.links(), request.modem());
  }

  /** The rows are counted as if no column were punctured. Each punctured column brings one more. */
  private Annealing.Found anneal(int coreRows, int[] judgedRows, Progress progress) {
    int messageColumns = size.columns() - judgedRows[judgedRows.length - 1];
    boolean forAMessage = request.informationBits().isPresent();
    boolean punctures =
        request.limits().maxLossDb().isPresent()
            || (forAMessage && request.family().isEmpty() && !sketch);
    int most =
        punctures ? (int) Math.max(1, Math.round(messageColumns / MESSAGE_PER_PUNCTURED)) : 0;
    Map<Annealing, Annealing.Found> tried = new LinkedHashMap<>();
    for (int punctured : IntStream.of(0, most).distinct().toArray()) {
      int[] rows = Arrays.stream(judgedRows).map(count -> count + punctured).toArray();
      for (boolean inTurn : waysToFillLevels()) {
        Annealing search = annealing(shape(coreRows, rows, punctured, inTurn), rows);
        search
            .runTo(forAMessage && !sketch ? TRIAL_ROUNDS : effort().rounds(), progress)
            .ifPresent(found -> tried.put(search, found));
      }
    }
    Comparator<Annealing.Found> ranking =
        forAMessage && !sketch
            ? Comparator.comparingDouble(found -> found.scoreDb() + PER_EXCESS * found.excessDb())
            : Annealing.Found.BEST_FIRST;
    return tried.entrySet().stream()
        .min(Map.Entry.comparingByValue(ranking))
        .flatMap(winner -> winner.getKey().runTo(effort().rounds(), progress))
        .orElseThrow(() -> tooTight(shape(coreRows, judgedRows, 0, false)));
  }

  /**
   * Whether the columns fill the bit levels in turn, which the search then makes use of. One such
   * rule serves every member and every modulation of a family's uses.
   */
  private List<Boolean> waysToFillLevels() {
    if (request.family().isPresent()) {
      return List.of(!request.family().get().uses().isEmpty());
    }
    if (request.informationBits().isEmpty() || !BitLevels.differ(request.link().constellation())) {
      return List.of(false);
    }
    return sketch ? List.of(true) : List.of(true, false);
  }

  private BaseShape shape(int coreRows, int[] judgedRows, int punctured, boolean inTurn) {
    int rows = judgedRows[judgedRows.length - 1];
    int messageColumns = size.columns() + punctured - rows;
    // A family's core must stay its shortest member. A single code's needs only enough rows to
    // start from.
    int core =
        request.family().isPresent()
            ? coreRows + punctured
            : Math.min(
                rows - spareRows,
                Math.max(coreRows, punctured == 0 ? 0 : FEWEST_CORE_ROWS + punctured - 1));
    double fillerShare =
        messageColumns
            - (double) request.informationBits().orElse(messageColumns * size.lifting())
                / size.lifting();
    return new BaseShape(
        messageColumns, core, rows, punctured, fillerShare, inTurn, request.limits());
  }

  private Annealing annealing(BaseShape shape, int[] judgedRows) {
    List<Member> members =
        Arrays.stream(judgedRows)
            .boxed()
            .flatMap(
                rows -> linksOf(rows - shape.punctured()).map(links -> member(shape, rows, links)))
            .toList();
    // A family's core is a code of its own, and so needs less care.
    int care = request.family().isPresent() ? caution : caution + 1;
    return new Annealing(
        members,
        request.limits().maxLossDb().isEmpty()
            ? List.of()
            : Arrays.stream(judgedRows).mapToObj(rows -> bound(shape, rows)).toList(),
        IntStream.of(judgedRows[0], caution == 0 ? judgedRows[0] : shape.rows())
            .distinct()
            .mapToObj(rows -> FloorPenalty.of(request.links().get(0), shape, rows, care))
            .toList(),
        effort(),
        request.settings().seed());
  }

  /** The links under each scheme that the member of so many rows is for. */
  private Stream<List<Link>> linksOf(int rows) {
    List<Scheme> schemes = request.family().map(range -> range.schemesOf(rows)).orElse(List.of());
    return schemes.isEmpty()
        ? Stream.of(request.links())
        : schemes.stream().map(scheme -> request.with(scheme).links());
  }

  /**
   * A member on AWGN under each modulation that is used, with the highest thresholds that it may
   * have there as its references.
   */
  private Annealing.Bound bound(BaseShape shape, int rows) {
    List<AwgnLoss> losses =
        Stream.concat(
                Stream.of(request.link().constellation()),
                request.family().stream()
                    .flatMap(range -> range.uses().stream())
                    .map(use -> use.scheme().constellation()))
            .distinct()
            .map(points -> AwgnLoss.of(request.link().with(points), request.modem()))
            .toList();
    var length = OptionalInt.of((int) Math.round(shape.sentColumns(rows) * size.lifting()));
    double boundDb = request.limits().maxLossDb().orElseThrow() - spareRows * TRIMMING_DB;
    List<IterationCounter> counters =
        losses.stream().map(loss -> IterationCounter.of(loss.awgn(), loss.decoder())).toList();
    List<Snr> highest =
        losses.stream()
            .map(loss -> Snr.ofDb(loss.nrDb(shape.rate(rows), length) + boundDb - SAFETY_DB))
            .toList();
    OptionalInt sweeps = losses.get(0).decoder().detections();
    var proof = new Member(shape, rows, counters, highest, sweeps.orElse(PROVING_SWEEPS));
    return new Annealing.Bound(
        sweeps.isPresent()
            ? proof
            : new Member(shape, rows, counters, highest, sweepsFor(shape, rows)),
        proof);
  }

  /** Those that the search allows where the receiver has no budget. */
  private double sweepsFor(BaseShape shape, int rows) {
    return SWEEPS
        * StrictMath.cbrt(Math.min(1, shape.sentColumns(rows) * size.lifting() / AT_LENGTH));
  }

  /** How the search judges a code of this size. */
  private Member member(BaseShape shape, int rows, List<Link> links) {
    Modem modem = request.modem();
    double length = shape.sentColumns(rows) * size.lifting();
    Targets targets = Targets.of(links, modem, shape.rate(rows), request.snr());
    Link first = targets.links().get(0);
    OptionalInt budget = modem.iterationsOn(first);
    // Frames scatter by about 1/√n, and stall where a tunnel is narrow. A small budget leaves it
    // wide.
    double narrowness = budget.isEmpty() ? 1 : Math.min(1, budget.getAsInt() / SWEEPS);
    double room =
        request.limits().room() > 0
            ? request.limits().room()
            : narrowness * Math.max(0, Math.min(0.05, 5.4 / Math.sqrt(length) - 0.02));
    return new Member(
        shape,
        rows,
        targets.links().stream()
            .map(link -> IterationCounter.of(link, modem).withRoom(room))
            .toList(),
        targets.references(),
        budget.isPresent() ? budget.getAsInt() : sweepsFor(shape, rows));
  }

  private static InfeasibleException tooTight(BaseShape shape) {
    int edges = 3 * shape.coreColumns() - shape.mostOfDegreeTwo();
    return new InfeasibleException(
        "no %d×%d base matrix keeps these limits; it needs %.2f edges per bit and checks of degree"
            + " %d or more",
        shape.coreRows(),
        shape.coreColumns(),
        Math.ceil(100.0 * edges / shape.coreColumns()) / 100,
        edges / shape.coreRows() + 2);
  }
}
