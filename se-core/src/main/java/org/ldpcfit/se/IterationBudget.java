package org.ldpcfit.se;

/**
 * The most iterations that a receiver may run, counted as a simulation counts them: outer
 * iterations of two sweeps each, or single sweeps on AWGN.
 *
 * @param flooding whether the sweeps are flooding ones, which advance half as far as layered ones
 */
public record IterationBudget(int iterations, boolean flooding) {
  public IterationBudget {
    Require.between("the iteration budget", iterations, 1, 100_000);
  }

  public static IterationBudget layered(int iterations) {
    return new IterationBudget(iterations, false);
  }

  /** The rounds of density evolution that model one iteration. */
  int roundsPerIteration(Link link) {
    return link.sweepsPerIteration() * (flooding ? 1 : 2);
  }

  InfeasibleException tooSmall() {
    return new InfeasibleException(
        "no SNR up to 60 dB decodes in %d iterations; allow more, or use a lower rate", iterations);
  }

  IterationBudget doubled() {
    return new IterationBudget(2 * iterations, flooding);
  }
}
