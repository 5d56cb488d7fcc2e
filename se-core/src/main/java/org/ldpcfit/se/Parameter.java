package org.ldpcfit.se;

import java.util.function.Function;
import java.util.function.Supplier;
import org.ldpcfit.se.internal.text.Text;

/** What a user can set. A refusal names the one that it blames, and advice the one to change. */
public enum Parameter implements Message {
  ANTENNAS,
  ANTENNA_CORRELATION,
  AS_DESIGNED,
  AXES,
  BANDWIDTH,
  BASE_GRAPH,
  BER,
  BITS,
  CHANNEL_ERROR,
  CORRELATION,
  DELAY_SPREAD,
  DESIGN,
  FADING,
  FAMILY,
  FER,
  FORMAT,
  FRAMES,
  FRAME_ERRORS,
  HARQ,
  HEX,
  INFORMATION_BITS,
  ITERATIONS,
  KAPPA,
  LENGTH,
  LIFTING,
  LLR_SIGN,
  MATRIX,
  MAX_CHECK_DEGREE,
  MAX_EDGES_PER_BIT,
  MAX_FRAMES,
  MAX_LOSS,
  MAX_VARIABLE_DEGREE,
  MESSAGE_BITS,
  MODULATION,
  NO_TRANSPOSE,
  OPERATOR,
  OUTAGE,
  PRECODER,
  PUNCTURED,
  RATE,
  RECEIVER,
  RECEIVE_ANTENNAS,
  ROOM,
  SCHEDULE,
  SEED,
  SHARD,
  SHARED_SLOTS,
  SHIFTS,
  SNR,
  SPECTRAL_EFFICIENCY,
  STABILITY_SHARE,
  STREAMS,
  STRUCTURE,
  SWEEPS,
  THREADS,
  TOLERANCE,
  TRANSPORT_BLOCK,
  TRANSPOSE,
  USERS;

  /** With a value. */
  public record Value(Parameter parameter, String value) implements Message {
    @Override
    public String text(Function<Parameter, String> names) {
      return (names.apply(parameter) + " " + value).strip();
    }
  }

  public Value is(Object value) {
    return new Value(
        this,
        value instanceof Enum<?> constant
            ? Text.word(constant)
            : value instanceof Double number ? Text.number(number) : value.toString());
  }

  /** Such as max-loss. */
  public String word() {
    return Text.word(this);
  }

  @Override
  public String text(Function<Parameter, String> names) {
    return names.apply(this);
  }

  /** Does the work, and blames this parameter for whatever bad input it meets. */
  public <T> T blaming(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException refused) {
      throw new BadInputException(refused.parameter().orElse(this), "%s", refused);
    }
  }
}
