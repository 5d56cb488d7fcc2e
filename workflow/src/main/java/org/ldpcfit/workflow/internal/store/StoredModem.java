package org.ldpcfit.workflow.internal.store;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.CheckRule;
import org.ldpcfit.receiver.HarqMemory;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.Settings;

/** A {@link Modem} in a file. A key that is missing has its usual value. */
public record StoredModem(
    Receiver receiver,
    @Nullable Integer detections,
    @Nullable Integer sweeps,
    Schedule schedule,
    String checkRule,
    int messageBits,
    HarqMemory harqMemory) {
  public StoredModem {
    receiver = Objects.requireNonNullElse(receiver, Receiver.MAMP);
    schedule = Objects.requireNonNullElse(schedule, Modem.DEFAULT.schedule());
    checkRule = Objects.requireNonNullElse(checkRule, Modem.DEFAULT.checkRule().name());
    harqMemory = Objects.requireNonNullElse(harqMemory, Modem.DEFAULT.harqMemory());
  }

  public static StoredModem of(Modem modem) {
    return new StoredModem(
        modem.receiver(),
        Json.nullable(modem.detections()),
        Json.nullable(modem.sweeps()),
        modem.schedule(),
        modem.checkRule().name(),
        modem.checkRule().messageBits(),
        modem.harqMemory());
  }

  /**
   * Without the values that give the same frames as none, so that typing a default changes nothing.
   */
  static StoredModem plainest(Modem modem, boolean onAwgn, boolean inRounds) {
    boolean sweepsInARow = modem.sweeps().isPresent() && (onAwgn || !modem.receiver().iterates());
    // The cascaded detector has a loop of its own, before the decoder starts.
    boolean detectsAlone = modem.receiver() == Receiver.CAS_MAMP && !onAwgn;
    int usual = !sweepsInARow ? Settings.DEFAULT.iterations() : detectsAlone ? 0 : 1;
    return of(
        new Modem(
            modem.receiver(),
            modem.detections().stream().filter(count -> count != usual).findAny(),
            modem.sweeps().stream().filter(count -> count != 2 || sweepsInARow).findAny(),
            modem.schedule(),
            modem.checkRule(),
            inRounds ? modem.harqMemory() : HarqMemory.SIGNALS));
  }

  public Modem modem() {
    CheckRule rule = CheckRule.parse(checkRule);
    return new Modem(
        receiver,
        Json.optional(detections),
        Json.optional(sweeps),
        schedule,
        new CheckRule(rule.kind(), rule.parameter(), messageBits),
        harqMemory);
  }
}
