package org.ldpcfit.workflow.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.Designer;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;

/** What a design is asked for: a rate or an SNR on some links, within limits. */
public record Request(
    List<Link> links,
    OptionalDouble rate,
    Optional<Snr> snr,
    DesignLimits limits,
    boolean cascaded) {
  public Designer designer(Progress progress) {
    Designer designer = Designer.on(links).within(limits).reportingTo(progress);
    return cascaded ? designer.forCascadedReceiver() : designer;
  }

  public Design answer(Designer designer) {
    return rate.isPresent()
        ? designer.forRate(rate.getAsDouble())
        : designer.forSnr(snr.orElseThrow());
  }

  /** Two requests with the same JSON get the same answer. */
  public ObjectNode toJson() {
    ObjectNode node = Json.object();
    node.set(
        "channels", Json.tree(links.stream().map(link -> LinkJson.of(link.channel())).toList()));
    rate.ifPresent(value -> node.put("rate", value));
    snr.ifPresent(value -> node.put("snrDb", value.db()));
    limits.iterations().ifPresent(value -> node.put("iterationBudget", value));
    return node.put("maxVariableDegree", limits.maxVariableDegree())
        .put("maxCheckDegree", limits.maxCheckDegree())
        .put("maxEdgesPerBit", Math.min(limits.maxEdgesPerBit(), limits.maxVariableDegree()))
        .put("stabilityShare", limits.stabilityShare());
  }
}
