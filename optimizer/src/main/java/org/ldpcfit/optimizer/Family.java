package org.ldpcfit.optimizer;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ldpcfit.optimizer.internal.base.BaseSize;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.se.internal.text.Require;

/**
 * A request for nested quasi-cyclic codes: one base matrix for every rate in a range.
 *
 * @param lifting Z; empty for one that suits the message
 * @param uses the schemes that its members are for; empty if all are for the links as they are
 */
public record Family(
    double lowestRate, double highestRate, int informationBits, OptionalInt lifting, List<Use> uses)
    implements DesignRequest.Goal {
  /** A rate such as 0.786 counts as 22/28. */
  private static final double RATE_TOLERANCE = 5e-4;

  private static final int USUAL_CORE_ROWS = 4;
  private static final double USUAL_CORE_RATE = 0.75;

  /** A higher rate needs so many columns that few are left for a low one. */
  private static final double HIGHEST_RATE = 0.9;

  /**
   * The search judges the two ends, its uses or else those of these rates that lie well inside, and
   * steps between.
   */
  private static final double[] USUAL_RATES = {2 / 3.0, 1 / 2.0, 1 / 3.0};

  private static final double APART = 0.07;

  /**
   * In ln length, between judged members. In a longer stretch some rows come to add next to
   * nothing.
   */
  private static final double WIDEST_STEP = 0.11;

  /** The member of this rate is to be sent under this scheme. */
  public record Use(Scheme scheme, double rate) {}

  public Family {
    Require.codeRate(lowestRate);
    Require.codeRate(highestRate);
    Require.that(lowestRate <= highestRate, "the range is reversed; write the lower rate first");
    Require.between("the number of information bits", informationBits, 40, 1_000_000);
    lifting.ifPresent(size -> Require.between("the lifting size", size, 2, informationBits));
  }

  /** With a Z that suits the message. */
  public static Family of(double lowestRate, double highestRate, int informationBits) {
    return new Family(lowestRate, highestRate, informationBits, OptionalInt.empty(), List.of());
  }

  /**
   * The widest range of rates that is worth a search, and that one matrix for this message can
   * span.
   */
  public static Family widest(int informationBits, OptionalInt lifting) {
    double highest = HIGHEST_RATE;
    while (highest > 0.5 && !spanning(0.5, highest, informationBits, lifting).canLiftItsCore()) {
      highest -= 0.01;
    }
    double lowest =
        spanning(0.5, Math.max(0.5, highest), informationBits, lifting).messageColumns()
            / (BaseSize.MOST_COLUMNS - 8.0);
    return new Family(Math.min(lowest, highest), highest, informationBits, lifting, List.of());
  }

  /** Its ends lie just beyond these rates, and its Z leaves the fewest fillers. */
  private static Family spanning(
      double lowest, double highest, int informationBits, OptionalInt lifting) {
    int columns = new Family(lowest, highest, informationBits, lifting, List.of()).messageColumns();
    int size = lifting.orElse((informationBits + columns - 1) / columns);
    return new Family(
        lowest - RATE_TOLERANCE,
        highest + RATE_TOLERANCE,
        informationBits,
        OptionalInt.of(size),
        List.of());
  }

  private boolean canLiftItsCore() {
    return BaseSize.canLift(coreRows(), messageColumns() + coreRows(), chosenLifting());
  }

  /**
   * The part of this range that these uses need. It keeps a core of the usual rate where that can
   * be lifted, since a larger core builds an error floor.
   */
  public Family narrowedTo(List<Use> needed) {
    DoubleSummaryStatistics rates = needed.stream().mapToDouble(Use::rate).summaryStatistics();
    double usual = Math.max(Math.min(USUAL_CORE_RATE, highestRate), rates.getMax());
    return DoubleStream.of(usual, rates.getMax(), highestRate)
        .mapToObj(highest -> spanning(rates.getMin(), highest, informationBits, lifting))
        .filter(Family::canLiftItsCore)
        .findFirst()
        .orElse(this)
        .with(needed);
  }

  public Family with(List<Use> others) {
    return new Family(lowestRate, highestRate, informationBits, lifting, others);
  }

  /** Those of the uses that lie nearest to the member of so many rows. */
  public List<Scheme> schemesOf(int memberRows) {
    ToIntFunction<Use> distance = use -> Math.abs(rowsOf(use) - memberRows);
    int nearest = uses.stream().mapToInt(distance).min().orElse(0);
    return uses.stream()
        .filter(use -> distance.applyAsInt(use) == nearest)
        .map(Use::scheme)
        .distinct()
        .toList();
  }

  private int rowsOf(Use use) {
    return Math.max(coreRows(), Math.min(rows(), (int) Math.round(rowsAt(use.rate))));
  }

  /**
   * The columns and Z of the whole matrix. It refuses a range that no matrix of that Z can span.
   */
  public BaseSize size() {
    int size = chosenLifting();
    int columns = messageColumns() + rows();
    if (columns > BaseSize.MOST_COLUMNS) {
      throw new InfeasibleException(
          "this range needs %d base columns with Z = %d, and the limit is %d; raise the lowest rate"
              + " to %.3f, or lower the highest",
          columns,
          size,
          BaseSize.MOST_COLUMNS,
          Math.ceil(1000.0 * messageColumns() / BaseSize.MOST_COLUMNS) / 1000);
    }
    int fewest =
        IntStream.rangeClosed(1, BaseSize.MOST_COLUMNS)
            .filter(rows -> BaseSize.canLift(rows, messageColumns() + rows, size))
            .findFirst()
            .orElse(BaseSize.MOST_COLUMNS);
    if (coreRows() < fewest) {
      throw new InfeasibleException(
          "with %d information bits and Z = %d, the highest rate that has no 4-cycles is %d/%d;"
              + " lower it, or use a longer message",
          informationBits, size, messageColumns(), messageColumns() + fewest);
    }
    return new BaseSize(columns, size);
  }

  /** Whole columns make the true ends differ a little from those of the range. */
  public void requireMember(int length) {
    double shortest = informationBits / highestRate;
    double longest = informationBits / lowestRate;
    Require.that(
        Parameter.LENGTH,
        length >= 0.999 * shortest && length <= 1.002 * longest + 1,
        "length %d is not in the family's range, about %.0f to %.0f",
        length,
        shortest,
        longest);
  }

  /**
   * More columns narrow the gap, a larger Z lowers the floor, and a high rate needs columns for its
   * rows.
   */
  private int chosenLifting() {
    double columns =
        Math.max(
            Math.max(10, Math.min(22, (int) Math.round(Math.sqrt(informationBits) / 4.2))),
            Math.ceil(USUAL_CORE_ROWS * highestRate / (1 - highestRate) - 0.01));
    return lifting.orElse((int) Math.max(2, informationBits / columns));
  }

  int messageColumns() {
    return (informationBits + chosenLifting() - 1) / chosenLifting();
  }

  public int coreRows() {
    return (int) Math.floor(rowsAt(highestRate - RATE_TOLERANCE));
  }

  int rows() {
    return (int) Math.max(coreRows(), Math.ceil(rowsAt(lowestRate + RATE_TOLERANCE)));
  }

  /** Of the members that the search judges, from the smallest. */
  public IntStream judgedRows() {
    IntStream between =
        !uses.isEmpty()
            ? uses.stream().mapToInt(this::rowsOf)
            : Arrays.stream(USUAL_RATES)
                .filter(rate -> rate > lowestRate + APART && rate < highestRate - APART)
                .mapToInt(rate -> (int) Math.round(rowsAt(rate)));
    int[] marks = IntStream.concat(IntStream.of(coreRows(), rows()), between).sorted().toArray();
    IntStream steps =
        IntStream.range(1, marks.length).flatMap(i -> stepsUpTo(marks[i], marks[i - 1]));
    return IntStream.concat(IntStream.of(coreRows()), steps).distinct();
  }

  /** Rows whose members grow by equal factors. */
  private IntStream stepsUpTo(int lastRows, int fromRows) {
    double columns = messageColumns() + fromRows;
    double growth = (messageColumns() + lastRows) / columns;
    int steps = (int) Math.ceil(StrictMath.log(growth) / WIDEST_STEP);
    return IntStream.rangeClosed(1, steps)
        .map(step -> (int) Math.round(columns * StrictMath.pow(growth, (double) step / steps)))
        .map(memberColumns -> memberColumns - messageColumns());
  }

  private double rowsAt(double rate) {
    return informationBits * (1 / rate - 1) / chosenLifting();
  }
}
