package org.ldpcfit.workflow.internal.design;

import com.fasterxml.jackson.databind.JsonNode;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.workflow.internal.store.RequestJson;

/**
 * All that decides which code a job designs. Its stored form follows from its components, so two
 * requests with the same form get the same code.
 *
 * @param goal the rate or the SNR, on which links, within which limits and for which receiver
 * @param settings of the simulations that check a candidate; the seed also builds the matrix
 * @param targetFer the frame error rate at which the code is to be used
 */
public record CodeRequest(
    DesignRequest goal, Structure structure, Settings settings, double targetFer) {
  public CodeRequest {
    settings = settings.with(goal.modem());
  }

  public JsonNode storedForm() {
    return RequestJson.of(this, goal);
  }
}
