package org.ldpcfit.workflow.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.NrCode;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.Family;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.code.Payload;
import org.ldpcfit.workflow.internal.code.Schemes;
import org.ldpcfit.workflow.measure.Execution;

/**
 * Designs the whole transmission for a spectral efficiency. A {@link SchemeChoice} ranks the
 * schemes, and only the best gets a full design. For several efficiencies, one family is designed
 * for the best scheme of each.
 */
record SchemeFitting(DesignRequest request, DesignRequest.AtEfficiency goal, Execution execution) {
  /** A code of a lower rate gains next to nothing over one on fewer streams. */
  private static final double LOWEST_RATE = 0.05;

  /** The usual share of the time that the choice takes. */
  private static final double CHOSEN = 0.45;

  FittedCode code() {
    var schemes = new Schemes(request.link(), goal.held(), sizes());
    List<Payload> payloads = goal.efficiencies().stream().map(schemes::at).toList();
    goal.efficiencies()
        .forEach(asked -> schemes.at(asked).missOf(asked).ifPresent(execution.progress()::note));
    for (Payload payload : payloads) {
      if (!schemes.anyFits(payload)) {
        throw new SchemeChoice(request, schemes, payload, execution).refusal();
      }
    }
    List<SchemeChoice.Ranking> rankings = new ArrayList<>();
    for (Payload payload : payloads) {
      Execution part =
          execution.part(
              CHOSEN * rankings.size() / payloads.size(),
              CHOSEN * (rankings.size() + 1) / payloads.size());
      rankings.add(new SchemeChoice(request, schemes, payload, part).ranking());
    }
    return request.isNested() ? family(rankings) : single(rankings.get(0));
  }

  private Code.Sizes sizes() {
    int bits = request.informationBits().orElseThrow();
    double highest = Math.min(NrCode.HIGHEST_RATE, request.limits().highestRate());
    double lowest = Math.max(LOWEST_RATE, (double) bits / ParityCheckMatrix.LARGEST_SIDE);
    if (goal.rates() instanceof DesignRequest.AtRate given) {
      int length = (int) Math.round(bits / given.rate());
      return new Code.Sizes(bits, length, length);
    }
    return request.isNested()
        ? new Code.Sizes(bits, bits / widest().highestRate(), (int) (bits / widest().lowestRate()))
        : new Code.Sizes(bits, bits / highest, (int) (bits / lowest));
  }

  private Family widest() {
    return goal.rates() instanceof Family given
        ? given
        : Family.widest(request.informationBits().orElseThrow(), request.structure().lifting());
  }

  /** Where a sketch promised more than a full design keeps, the next scheme may serve. */
  private FittedCode single(SchemeChoice.Ranking ranking) {
    List<RuntimeException> obstacles = new ArrayList<>();
    for (Scheme scheme : ranking.best()) {
      DesignRequest single =
          request.with(scheme).sending((int) ranking.payload().lengthUnder(scheme));
      Optional<FittedCode> code =
          Fitting.attempt(new Fitting(single, execution.part(CHOSEN, 1))::code, obstacles::add);
      if (code.isPresent()) {
        return code.get().chosenAmong(ranking.choosing(scheme));
      }
    }
    throw obstacles.get(0);
  }

  private FittedCode family(List<SchemeChoice.Ranking> rankings) {
    List<Family.Use> uses =
        rankings.stream()
            .map(
                ranking ->
                    new Family.Use(
                        ranking.best().get(0), ranking.payload().rateUnder(ranking.best().get(0))))
            .toList();
    Family range = goal.rates() instanceof Family ? widest().with(uses) : widest().narrowedTo(uses);
    return new Fitting(request.with(uses.get(0).scheme()).with(range), execution.part(CHOSEN, 1))
        .code()
        .chosenAmong(
            rankings.stream()
                .flatMap(ranking -> ranking.choosing(ranking.best().get(0)).stream())
                .toList());
  }
}
