package org.ldpcfit.optimizer.internal.degrees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.evolution.CodeEvolution;

/**
 * What a smaller gap costs: the gap against the decoder's work, for a design and for sparser ones
 * of its rate. The first curve is the design's own.
 */
public record Tradeoff(Link link, List<Curve> curves) {
  private static final double[] EDGE_BOUNDS = {3, 3.5, 4};
  private static final int[] ITERATIONS = {10, 14, 20, 30, 45, 70, 100, 150, 220};

  public Tradeoff {
    curves = List.copyOf(curves);
  }

  /** One design under several iteration budgets. It has no points if nothing so sparse decodes. */
  public record Curve(double edgesPerBit, List<Point> points) {}

  /** The gap to the limit when each code bit may cost this many edge updates. */
  public record Point(double edgeUpdates, double gapDb) {}

  /** Takes up to three more designs, on the link with the widest gap. */
  public static Tradeoff of(DesignRequest request, Design design, Progress progress) {
    int link = design.fits().indexOf(design.worst());
    List<Curve> curves = new ArrayList<>(List.of(curve(design, link)));
    for (double bound :
        Arrays.stream(EDGE_BOUNDS)
            .filter(edges -> edges < design.ensemble().edgesPerBit())
            .toArray()) {
      try {
        DesignRequest sparser =
            request
                .with(request.limits().withEdgesPerBit(bound))
                .with(new DesignRequest.AtRate(design.ensemble().rate()));
        curves.add(curve(Designer.of(sparser, progress).design(), link));
      } catch (InfeasibleException tooSparse) {
        curves.add(new Curve(bound, List.of()));
      }
    }
    return new Tradeoff(design.worst().link(), curves);
  }

  private static Curve curve(Design design, int link) {
    Design.Fit fit = design.fits().get(link);
    CodeEvolution evolution = design.evolution();
    return new Curve(
        design.edgesPerBit(),
        Arrays.stream(ITERATIONS)
            .parallel()
            .mapToObj(design.modem()::detecting)
            .flatMap(
                modem ->
                    evolution.threshold(fit.link(), modem).stream()
                        .map(
                            snr ->
                                new Point(
                                    design.edgesPerBit()
                                        * modem.iterationsOn(fit.link()).orElseThrow()
                                        * modem.sweepsPerIterationOn(fit.link()),
                                    snr.db() - fit.limit().db())))
            .toList());
  }
}
