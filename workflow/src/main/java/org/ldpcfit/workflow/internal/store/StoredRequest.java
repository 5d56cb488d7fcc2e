package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.Family;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Snr;

/**
 * A {@link DesignRequest} in the design file of a job, so that no other job resumes in its folder.
 */
public record StoredRequest(
    List<StoredLink> links,
    @Nullable Double rate,
    @Nullable Double snrDb,
    @Nullable List<Double> spectralEfficiencies,
    @Nullable List<Parameter> held,
    @Nullable Double lowestRate,
    @Nullable Double highestRate,
    @Nullable Integer informationBits,
    @Nullable Integer length,
    @Nullable Integer lifting,
    int maxVariableDegree,
    int maxCheckDegree,
    double maxEdgesPerBit,
    double stabilityShare,
    double room,
    @Nullable Double maxLossDb,
    @JsonUnwrapped StoredModem modem,
    @JsonUnwrapped StoredDraws draws,
    double targetFer) {

  public static StoredRequest of(DesignRequest request) {
    DesignLimits limits = request.limits();
    Optional<DesignRequest.AtEfficiency> efficiency = request.efficiency();
    DesignRequest rates = efficiency.map(goal -> request.with(goal.rates())).orElse(request);
    Optional<Family> family = rates.family();
    // A Z that is left to the scheme is stored as 0.
    IntSupplier lifting =
        () ->
            efficiency.isPresent()
                ? request.structure().lifting().orElse(0)
                : request.baseSize().lifting();
    return new StoredRequest(
        request.links().stream().map(StoredLink::of).toList(),
        Json.nullable(rates.rate()),
        request.snr().map(Snr::db).orElse(null),
        efficiency.map(DesignRequest.AtEfficiency::efficiencies).orElse(null),
        efficiency.map(goal -> goal.held().stream().sorted().toList()).orElse(null),
        family.map(Family::lowestRate).orElse(null),
        family.map(Family::highestRate).orElse(null),
        Json.nullable(request.informationBits()),
        family.isPresent() ? null : Json.nullable(request.structure().length()),
        request.isQuasiCyclic() ? lifting.getAsInt() : null,
        limits.maxVariableDegree(),
        limits.maxCheckDegree(),
        // No mean degree passes the largest, and JSON has no infinity.
        Math.min(limits.maxEdgesPerBit(), limits.maxVariableDegree()),
        limits.stabilityShare(),
        limits.room(),
        Json.nullable(limits.maxLossDb()),
        StoredModem.of(request.modem()),
        StoredDraws.of(request.settings()),
        request.targetFer());
  }

  /** The first key in which it is not this request. */
  public Optional<String> firstDifference(DesignRequest wanted) {
    List<StoredLink> renewed =
        IntStream.range(0, links.size())
            .mapToObj(
                i ->
                    links
                        .get(i)
                        .renewed(
                            wanted.links().get(Math.min(i, wanted.links().size() - 1)).channel()))
            .toList();
    return Json.firstDifference(Json.object(this, Map.of("links", renewed)), Json.tree(of(wanted)));
  }

  /** What would make a request for an SNR this one, if this is for a rate. */
  public List<Message> continuedBy(DesignRequest wanted) {
    if (rate == null || lowestRate != null || wanted.snr().isEmpty()) {
      return List.of();
    }
    Message goal =
        lifting == null
            ? Parameter.RATE.is(rate)
            : Message.of("%s %s", Parameter.RATE.is(rate), Parameter.LIFTING.is(lifting));
    return List.of(Message.of("%s in place of %s", goal, Parameter.SNR));
  }
}
