package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.ldpcfit.receiver.Bursts;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Sweeps;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.Snr;

/** The points of a result. */
public final class CountsJson {
  private CountsJson() {}

  /** The columns that people read, and those that resuming needs. */
  public static JsonNode of(Table<ErrorCount> points) {
    return Json.tree(
        points
            .hidden("firstFrame", ErrorCount::firstFrame)
            .hidden("iterations", ErrorCount::iterations)
            .hidden("sweeps", ErrorCount::sweeps)
            .hidden("receiverSeconds", ErrorCount::receiverSeconds)
            .hidden("frameBursts", ErrorCount::frameBursts)
            .hidden("bitBursts", ErrorCount::bitBursts)
            .hidden("failedFrames", ErrorCount::failedFrames)
            .records());
  }

  public static List<ErrorCount> read(JsonNode result) {
    int informationBits = Json.integer(result, "k");
    int framesPerDraw = Math.max(1, result.path("codewordsPerBlock").asInt());
    return Json.items(result, "points").stream()
        .map(point -> count(point, informationBits, framesPerDraw))
        .toList();
  }

  private static ErrorCount count(JsonNode point, int informationBits, int framesPerDraw) {
    return new ErrorCount(
        Snr.ofDb(Json.number(point, "snrDb")),
        informationBits,
        Json.whole(point, "firstFrame"),
        Json.whole(point, "frames"),
        Json.whole(point, "bitErrors"),
        Json.whole(point, "stalled"),
        Json.whole(point, "residual"),
        Json.whole(point, "undetected"),
        Json.whole(point, "iterations"),
        Json.items(point, "failedFrames").stream().map(JsonNode::asLong).toList(),
        Json.number(point, "seconds"),
        Json.number(point, "receiverSeconds"),
        framesPerDraw,
        bursts(
            point,
            "frameBursts",
            Json.whole(point, "stalled")
                + Json.whole(point, "residual")
                + Json.whole(point, "undetected"),
            framesPerDraw),
        bursts(
            point,
            "bitBursts",
            Json.whole(point, "bitErrors"),
            (informationBits + 1L) / 2 * framesPerDraw),
        point.path("diverged").asLong(),
        point.path("failuresByRound").valueStream().map(JsonNode::asLong).toList(),
        new Sweeps(point.at("/sweeps/total").asLong(), point.at("/sweeps/frames").asLong()),
        0);
  }

  /** Version 1 kept only totals, so its intervals allow for the worst. */
  private static Bursts bursts(JsonNode point, String key, long errors, long largest) {
    JsonNode saved = point.path(key);
    return saved.isObject()
        ? new Bursts(
            Json.whole(saved, "squares"), Json.whole(saved, "first"), Json.whole(saved, "last"))
        : Bursts.atWorst(errors, largest);
  }
}
