package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.internal.frames.Bursts;
import org.ldpcfit.receiver.internal.frames.Sweeps;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/** The keys of a result's point that are read back. The others follow from them. */
public record StoredPoint(
    double snrDb,
    long firstFrame,
    long frames,
    long bitErrors,
    long stalled,
    long residual,
    long undetected,
    long iterations,
    List<Long> failedFrames,
    double seconds,
    double receiverSeconds,
    Bursts frameBursts,
    Bursts bitBursts,
    long diverged,
    @Nullable List<Long> failuresByRound,
    @Nullable Sweeps sweeps) {

  public static StoredPoint of(ErrorCount count) {
    return new StoredPoint(
        count.snr().db(),
        count.firstFrame(),
        count.frames(),
        count.bitErrors(),
        count.stalled(),
        count.residual(),
        count.undetected(),
        count.iterations(),
        count.failedFrames(),
        count.seconds(),
        count.receiverSeconds(),
        count.frameBursts(),
        count.bitBursts(),
        count.diverged(),
        count.failuresByRound().isEmpty() ? null : count.failuresByRound(),
        count.sweeps());
  }

  /** Refuses a point that lacks a count, which would otherwise read as 0. */
  public static StoredPoint read(JsonNode keys) {
    for (String key :
        List.of(
            "snrDb",
            "firstFrame",
            "frames",
            "bitErrors",
            "stalled",
            "residual",
            "undetected",
            "iterations")) {
      Require.that(keys.hasNonNull(key), "a point lacks its \"%s\"", key);
    }
    return Json.as(keys, StoredPoint.class);
  }

  public ErrorCount count(int informationBits, int framesPerDraw) {
    Require.that(
        failedFrames != null && frameBursts != null && bitBursts != null,
        "the point at %s dB lacks its counts",
        Text.number(snrDb));
    return new ErrorCount(
        Snr.ofDb(snrDb),
        informationBits,
        firstFrame,
        frames,
        bitErrors,
        stalled,
        residual,
        undetected,
        iterations,
        failedFrames,
        seconds,
        receiverSeconds,
        framesPerDraw,
        frameBursts,
        bitBursts,
        diverged,
        Objects.requireNonNullElse(failuresByRound, List.of()),
        Objects.requireNonNullElse(sweeps, Sweeps.UNCOUNTED),
        0);
  }
}
