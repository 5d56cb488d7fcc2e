package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.text.Text;

/**
 * What a job was asked for, as its design file keeps it, so that no other job resumes in its
 * folder.
 */
public final class RequestJson {
  private RequestJson() {}

  /** {@code goal} is the part of the request that the designers take. */
  public static JsonNode of(Record request, DesignRequest goal) {
    DesignLimits limits = goal.limits();
    // A budget among the limits is already in the modem, and no mean degree passes the largest.
    return RecordJson.of(request)
        .put("maxEdgesPerBit", Math.min(limits.maxEdgesPerBit(), limits.maxVariableDegree()))
        .without(List.of("iterations", "flooding", "sharedSlots"));
  }

  /**
   * The request in a design file, in today's form. {@code links} are those that it is expected to
   * be for.
   */
  public static JsonNode read(JsonNode root, List<Link> links) {
    if (!(root.path("request") instanceof ObjectNode request)) {
      return Json.object();
    }
    ObjectNode today =
        Format.versionOf(root) < 4 ? migrated(request, links).without("sharedSlots") : request;
    // Until version 4, only the threshold met an SNR. Such a code is one for its rate.
    return Format.versionOf(root) < 5 && today.has("snrDb")
        ? today.put("rate", Text.rounded(Json.number(root, "rate"))[0]).without("snrDb")
        : today;
  }

  /** Those that make a request for an SNR the saved one for a rate. */
  public static List<String> flagsToContinue(JsonNode saved, JsonNode wanted) {
    return saved.has("rate") && wanted.has("snrDb")
        ? List.of(
            "--rate "
                + Text.number(saved.path("rate").asDouble())
                + (saved.has("lifting") ? " --lifting " + saved.path("lifting").asInt() : "")
                + " in place of --snr")
        : List.of();
  }

  /** Until version 3, a request was written key by key, and without its defaults. */
  private static ObjectNode migrated(ObjectNode request, List<Link> links) {
    request.set("detections", request.get("iterationBudget"));
    Settings settings = RecordJson.read(request, Settings.DEFAULT, Settings.class);
    ArrayNode channels = request.withArrayProperty("channels");
    ArrayNode asLinks = request.putArray("links");
    for (int i = 0; i < channels.size(); i++) {
      JsonNode channel =
          i < links.size()
              ? LinkJson.renewed(channels.get(i), links.get(i).channel())
              : channels.get(i);
      asLinks
          .addObject()
          .<ObjectNode>set("channel", channel)
          .set("modulation", request.get("modulation"));
    }
    if (request.has("family")) {
      String[] ends = request.path("family").asText().split(":", -1);
      request
          .put("lowestRate", Double.valueOf(ends[0]))
          .put("highestRate", Double.valueOf(ends[ends.length - 1]))
          .remove("length");
    }
    request.remove(
        List.of(
            "channel",
            "channels",
            "modulation",
            "iterations",
            "iterationBudget",
            "detections",
            "family",
            "structure"));
    return request
        .put("room", request.path("room").asDouble())
        .put("targetFer", 0.01)
        .setAll(RecordJson.of(settings));
  }
}
