package org.ldpcfit.workflow.internal.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.inspect.Peeling;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.RowOrder;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.comparison.Choices;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.evolution.CodeEvolution;
import org.ldpcfit.se.internal.evolution.DropThresholds;
import org.ldpcfit.workflow.code.Code;

/**
 * A code on one link, with the choices that its users would make there: the order in which its rows
 * are decoded, and its number of streams and its modulation.
 *
 * @param asStored with its rows in the order of its file or its standard
 * @param link with the streams and the modulation that it sends
 * @param reasons why it is sent so
 * @param held what it could have chosen, and was not allowed to
 * @param alternatives other choices, which only a simulation can rule out
 */
public record SentCode(
    String name,
    Transmission asStored,
    RowOrder rowOrder,
    Link link,
    List<Note> reasons,
    List<Parameter> held,
    List<SentCode> alternatives) {
  /** A smaller gain of another choice is within the evolution's accuracy. */
  private static final double WORTHWHILE_DB = 0.005;

  /** Small blocks decode more slowly by block rows, which must be worth so much. */
  private static final double WORTH_SLOWER_FRAMES_DB = 0.05;

  /** A larger protograph takes minutes, and says no more than its degrees. */
  private static final int MOST_BASE_EDGES = 20_000;

  /** The rank of a longer matrix takes long to find, and its few redundant rows change no rate. */
  private static final int LONGEST_RANKED = 70_000;

  public SentCode {
    reasons = List.copyOf(reasons);
    alternatives = List.copyOf(alternatives);
  }

  /** Sends the code on all of the link's streams, with its rows in their stored order. */
  public static SentCode of(String name, Transmission code, Link link) {
    return new SentCode(name, code, RowOrder.STORED, link, List.of(), List.of(), List.of());
  }

  /** With its rows in the order in which they are decoded. */
  public Transmission transmission() {
    return asStored.inRowOrder(rowOrder);
  }

  /** The slots that a message takes, of which the last may be used in part. */
  double slots() {
    return (double) asStored.length() / link.scheme().bits();
  }

  /** In the order of its lowest threshold, among those that this modem leaves open. */
  public SentCode inBestRowOrder(Modem modem) {
    modem.requireSchedulable(name, asStored.matrix().quasiCyclic().isPresent());
    Settings settings = Settings.DEFAULT.with(modem);
    List<RowOrder> orders = settings.rowOrders(asStored, link);
    double marginDb =
        settings.decodesByBlockRows(asStored) ? WORTHWHILE_DB : WORTH_SLOWER_FRAMES_DB;
    SentCode best = inRowOrder(orders.get(0));
    Optional<Snr> known = Optional.empty();
    // One evolution tells whether an order does better, which costs far less than its threshold.
    for (RowOrder order : orders.subList(1, orders.size())) {
      Snr needed = known.isPresent() ? known.get() : best.threshold(modem).orElse(Snr.UNREACHED);
      boolean better = inRowOrder(order).decodesAt(needed.plusDb(-marginDb), modem);
      best = better ? inRowOrder(order) : best;
      known = better ? Optional.empty() : Optional.of(needed);
    }
    return best;
  }

  private boolean decodesAt(Snr snr, Modem modem) {
    return evolution().filter(code -> code.iterations(link, snr, modem).isPresent()).isPresent();
  }

  public SentCode inRowOrder(RowOrder order) {
    return new SentCode(name, asStored, order, link, reasons, held, alternatives);
  }

  /** With further reasons, and with the choices that it was denied. */
  SentCode chosenFor(List<Note> why, List<Parameter> denied) {
    return new SentCode(
        name,
        asStored,
        rowOrder,
        link,
        Stream.concat(reasons.stream(), why.stream()).toList(),
        denied,
        alternatives);
  }

  SentCode beside(List<SentCode> others) {
    return new SentCode(name, asStored, rowOrder, link, reasons, held, others);
  }

  /** Empty if no threshold describes the code, or if it never decodes. */
  public Optional<Snr> threshold(Modem modem) {
    return evolution().flatMap(evolution -> evolution.threshold(link, modem));
  }

  /** Empty unless the link has drops and a threshold describes the code. */
  public DropThresholds thresholdsByDrop(Modem modem) {
    return link.channel()
        .drops()
        .flatMap(any -> evolution())
        .map(code -> Design.thresholdsByDrop(code, link, modem))
        .orElse(DropThresholds.NONE);
  }

  double neededDb(Modem modem) {
    return threshold(modem).map(Snr::db).orElse(Double.POSITIVE_INFINITY);
  }

  /** Empty if no threshold describes the code. */
  public Optional<CodeEvolution> evolution() {
    try {
      return Optional.of(evolution(transmission(), link.constellation()));
    } catch (InfeasibleException | BadInputException undescribed) {
      return Optional.empty();
    }
  }

  public static CodeEvolution evolution(Transmission code, Constellation constellation) {
    return CodeEvolution.of(degrees(code), protograph(code), constellation);
  }

  /** Its thresholds and limits on these links, each with the scheme that was chosen here. */
  public Code.Judgement judgedOn(List<Link> links, Modem modem) {
    Transmission code = transmission();
    List<Link> narrowed =
        links.stream()
            .map(
                each ->
                    link.scheme().equals(links.get(0).scheme()) ? each : each.with(link.scheme()))
            .toList();
    return new Code.Judgement(
        atTrueRate(Design.of(degrees(code), protograph(code), narrowed, modem)), choices());
  }

  private Design atTrueRate(Design design) {
    ParityCheckMatrix matrix = asStored.matrix();
    if (matrix.columnCount() > LONGEST_RANKED) {
      return design;
    }
    Encoder encoder = Encoder.of(matrix);
    int redundant = matrix.rowCount() - encoder.rank();
    if (redundant == 0) {
      return design;
    }
    double rate = (double) asStored.codeBlocks() * encoder.dimension() / asStored.length();
    return design
        .atRate(rate)
        .withWarnings(List.of(Finding.REDUNDANT_ROWS.of(redundant, rate, design.rate())));
  }

  private static Ensemble degrees(Transmission code) {
    return new Ensemble(code.matrix().variableDegrees(), code.matrix().checkDegrees());
  }

  /**
   * The protograph that a threshold rests on. It is empty if the degrees describe the code; a code
   * that neither describes is refused.
   */
  public static Optional<BaseMatrix> protograph(Transmission code) {
    requireDecodable(code);
    ParityCheckMatrix matrix = code.matrix();
    if (matrix
        .quasiCyclic()
        .filter(blocks -> matrix.edgeCount() / blocks.lifting() <= MOST_BASE_EDGES)
        .isPresent()) {
      return code.protograph();
    }
    if (matrix.transmittedLength() < matrix.columnCount()) {
      throw new InfeasibleException(
          "this code has punctured or shortened columns and is not quasi-cyclic, so no threshold"
              + " describes it; 'ldpcfit simulate' measures it");
    }
    return Optional.empty();
  }

  static void requireDecodable(Transmission code) {
    ParityCheckMatrix matrix = code.matrix();
    int lost = matrix.punctured().isEmpty() ? 0 : Peeling.unknownMessageBits(matrix);
    if (lost > 0) {
      throw new InfeasibleException(
          "no SNR decodes this code: even without noise, the bits that it sends leave %d message"
              + " bits unknown%s",
          lost,
          code.baseGraph().isPresent()
              ? ". This redundancy version cannot be decoded alone at this rate; send version 0"
                  + " first, as hybrid ARQ does"
              : "; puncture fewer columns, or others");
    }
  }

  /** What was chosen for it. */
  public Choices choices() {
    ParityCheckMatrix matrix = asStored.matrix();
    List<Note> notes = new ArrayList<>(reasons);
    if (rowOrder != RowOrder.STORED) {
      notes.add(
          Finding.ROWS_REORDERED.of(
              name,
              rowOrder == RowOrder.REVERSED
                  ? "last"
                  : rowOrder == RowOrder.TOP_DOWN ? "top" : "sparsest"));
    }
    return new Choices(
        link.scheme(),
        asStored.codeBlocks(),
        asStored.baseGraph(),
        matrix
            .quasiCyclic()
            .map(
                blocks ->
                    new Choices.Blocks(
                        asStored.codeBlocks() * Encoder.of(matrix).dimension(),
                        matrix.columnCount(),
                        blocks.lifting())),
        held,
        notes);
  }
}
