package org.ldpcfit.workflow.internal.design;

import java.util.List;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.internal.base.LossExceededException;
import org.ldpcfit.optimizer.internal.degrees.Designer;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Progress;

/**
 * How far a design must hold back for a block of n bits. A finite graph cannot carry the degrees or
 * the degree-2 variables of an asymptotic design, and its frames scatter around the mean curves by
 * about 1/√n, so the tunnel needs room.
 */
record LengthRules(int length) {
  private static final double CHECK_TO_VARIABLE = 4;
  private static final double CAUTIOUS_SHARE = 0.5;

  /** What is done about an error floor. */
  enum Caution {
    NONE,
    FEWER_OF_DEGREE_TWO,
    NO_DEGREE_TWO
  }

  /**
   * One way to hold back.
   *
   * @param degreeScale the largest variable degree, over the fourth root of the length
   * @param roomScale the room in the tunnel, times the square root of the length
   */
  record Margins(double degreeScale, double roomScale, Caution caution) {
    Margins(double degreeScale, double roomScale) {
      this(degreeScale, roomScale, Caution.NONE);
    }

    Margins with(Caution other) {
      return new Margins(degreeScale, roomScale, other);
    }

    Margins sparser() {
      return new Margins(0.6 * degreeScale, roomScale, caution);
    }
  }

  /**
   * The likeliest first. Long codes differ only in frames too rare for a short simulation, so they
   * get one.
   */
  List<Margins> candidates() {
    return length >= 50_000
        ? List.of(new Margins(1.5, 4.5))
        : List.of(new Margins(1.5, 3), new Margins(2.25, 1.5), new Margins(1, 4.5));
  }

  private double room(Margins margins) {
    return Math.min(0.1, margins.roomScale / Math.sqrt(length));
  }

  /**
   * High rates need dense checks, so that cap doubles until a design exists. The designer's limits
   * stay upper bounds.
   */
  Design design(Designer designer, Margins margins, Progress progress) {
    DesignRequest request = designer.request();
    DesignLimits given = request.limits();
    double share =
        Math.min(given.stabilityShare(), stabilityShare())
            * (margins.caution == Caution.NONE ? 1 : CAUTIOUS_SHARE);
    DesignLimits limits =
        given.withMargins(Math.max(0.1, share), given.room() > 0 ? given.room() : room(margins));
    Designer cautious =
        margins.caution == Caution.NO_DEGREE_TWO ? designer.withoutDegreeTwo() : designer;
    double degree = Math.pow(length, 0.25) * margins.degreeScale;
    int variable = (int) Math.max(3, Math.min(limits.maxVariableDegree(), Math.round(degree)));
    for (long check = Math.max(10, Math.round(CHECK_TO_VARIABLE * degree)); ; check *= 2) {
      try {
        DesignLimits capped =
            limits.withDegrees(variable, (int) Math.min(limits.maxCheckDegree(), check));
        Design design = cautious.answering(request.with(capped), progress).design();
        if (check
            >= Math.min(limits.maxCheckDegree(), Math.min(variable, 5) / (1 - design.rate()))) {
          return design;
        }
      } catch (InfeasibleException tooSparse) {
        if (check >= limits.maxCheckDegree() || tooSparse instanceof LossExceededException) {
          throw tooSparse;
        }
      }
    }
  }

  /**
   * Degree-2 paths grow by μ a step, so PEG keeps their cycles longer than about ln n/ln μ. This
   * share makes such a codeword, times their number, about e⁻⁵ as likely as at the stability bound.
   */
  private double stabilityShare() {
    return Math.log(length) / (Math.log(length) + 5);
  }
}
