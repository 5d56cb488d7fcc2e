package org.ldpcfit.workflow.internal.store;

import java.util.Objects;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.internal.frames.Operator;

/** The {@link Settings} besides the modem, in a file. A key that is missing has its usual value. */
public record StoredDraws(
    Operator operator, Long seed, Boolean stopsStalled, boolean exactDecoder, boolean commonDraws) {
  public StoredDraws {
    operator = Objects.requireNonNullElse(operator, Settings.DEFAULT.operator());
    seed = Objects.requireNonNullElse(seed, Settings.DEFAULT.seed());
    stopsStalled = Objects.requireNonNullElse(stopsStalled, true);
  }

  static StoredDraws of(Settings settings) {
    return new StoredDraws(
        settings.operator(),
        settings.seed(),
        settings.stopsStalled(),
        settings.exactDecoder(),
        settings.commonDraws());
  }

  Settings with(Modem modem, boolean sharedSlots) {
    return new Settings(
        modem, operator, seed, stopsStalled, exactDecoder, commonDraws, sharedSlots);
  }
}
