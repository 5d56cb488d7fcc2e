package org.ldpcfit.workflow;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ldpcfit.code.CodeFamily;
import org.ldpcfit.code.Lifting;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.QuasiCyclicCode;
import org.ldpcfit.optimizer.BaseDesigner;
import org.ldpcfit.optimizer.BaseSize;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.Family;
import org.ldpcfit.se.BaseMatrix;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * Designs a base matrix and lifts it. Where Z is too small for its degrees, it tries lower ones.
 */
final class QuasiCyclicFitter {
  private QuasiCyclicFitter() {}

  static CodeFitter.Code fit(
      DesignRequest request, BaseSize size, Optional<Family> family, long seed, Progress progress) {
    DesignLimits limits = request.limits();
    // A family's further rows each add edges to the core's columns.
    double further =
        family.map(range -> 2 * (1 / range.lowestRate() - 1 / range.highestRate())).orElse(0.0);
    int degree =
        (int)
            Math.max(
                3,
                Math.min(
                    limits.maxVariableDegree(), 1 + 1.2 * Math.sqrt(size.lifting()) + further));
    InfeasibleException crowded = null;
    while (true) {
      DesignRequest limited = request.within(limits.withDegrees(degree, limits.maxCheckDegree()));
      Design design;
      try {
        design =
            family
                .map(range -> BaseDesigner.of(limited, range))
                .orElseGet(() -> BaseDesigner.of(limited, size))
                .design(seed, progress);
      } catch (InfeasibleException tooTight) {
        // If Z made us lower the degrees, the cause is Z and not the user's limits.
        throw Objects.requireNonNullElse(crowded, tooTight);
      }
      BaseMatrix base = design.base().orElseThrow();
      QuasiCyclicCode code;
      try {
        code = Lifting.of(base, size.lifting()).encodable().build(seed, progress);
      } catch (InfeasibleException noLifting) {
        if (degree == 3) {
          throw noLifting;
        }
        crowded = noLifting;
        degree = Math.max(3, 2 * design.ensemble().variableDegrees().largestDegree() / 3);
        continue;
      }
      List<String> notes =
          List.of(
              Text.format(
                  "The code is a %d×%d base matrix, lifted by Z = %d.",
                  base.rowCount(), base.columnCount(), size.lifting()));
      return family
          .map(range -> ofFamily(CodeFamily.of(code, range.informationBits()), request, notes))
          .orElseGet(() -> new CodeFitter.Code(design, code.matrix(), notes));
    }
  }

  /** The longest member, with all members of whole columns beside it. */
  static CodeFitter.Code ofFamily(CodeFamily family, DesignRequest request, List<String> notes) {
    List<CodeFitter.Code> members =
        family.lengths().parallelStream().map(length -> member(family, length, request)).toList();
    return new CodeFitter.Code(
        members.get(members.size() - 1).design(), family.whole(), notes, members);
  }

  static CodeFitter.Code member(CodeFamily family, int length, DesignRequest request) {
    ParityCheckMatrix matrix = family.member(length);
    return new CodeFitter.Code(
        DesignFile.of(matrix).evaluate(request.links(), request.modem()), matrix);
  }

  /** Whole columns make the true ends differ a little from those of the range. */
  static void requireMember(Family range, int length) {
    double shortest = range.informationBits() / range.highestRate();
    double longest = range.informationBits() / range.lowestRate();
    Require.that(
        length >= 0.999 * shortest && length <= 1.002 * longest + 1,
        "length %d is not in the family's range, about %.0f to %.0f",
        length,
        shortest,
        longest);
  }

  /** A single code is its own only member. */
  static CodeFitter.Code nearestMember(CodeFitter.Code code, int length, DesignRequest request) {
    if (code.members().isEmpty()) {
      return code;
    }
    int bits =
        Math.max(
            code.members().get(0).matrix().transmittedLength(),
            Math.min(code.matrix().transmittedLength(), length));
    return member(CodeFamily.of(code.matrix()), bits, request);
  }
}
