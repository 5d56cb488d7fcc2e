package org.ldpcfit.workflow.internal.design;

import java.util.Optional;
import java.util.OptionalInt;
import org.ldpcfit.optimizer.BaseSize;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.Family;
import org.ldpcfit.se.Progress;

/** The kind of matrix that is asked for, and its size. */
public sealed interface Structure {
  /** The first way to try. */
  Route route(DesignRequest goal, long seed);

  /** Degree distributions, and a matrix that PEG grows from them. */
  record Peg(int length) implements Structure {
    @Override
    public Route route(DesignRequest goal, long seed) {
      return PegRoute.of(length, goal.designer(Progress.NONE), goal::answer, seed);
    }
  }

  /** A base matrix, lifted by this Z. */
  record Qc(int length, int lifting) implements Structure {
    @Override
    public Route route(DesignRequest goal, long seed) {
      return LiftingRoute.of(goal, new BaseSize(length / lifting, lifting), Optional.empty(), seed);
    }
  }

  /** A base matrix whose corners serve a range of rates. */
  record Nested(Family range) implements Structure {
    public Nested {
      range =
          new Family(
              range.lowestRate(),
              range.highestRate(),
              range.informationBits(),
              OptionalInt.of(range.size().lifting()));
    }

    @Override
    public Route route(DesignRequest goal, long seed) {
      return LiftingRoute.of(goal, range.size(), Optional.of(range), seed);
    }
  }
}
