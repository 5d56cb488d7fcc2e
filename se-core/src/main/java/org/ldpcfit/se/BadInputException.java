package org.ldpcfit.se;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An argument or a file that cannot be used. The message names the cause and the remedy. */
public final class BadInputException extends IllegalArgumentException implements Message {
  private static final long serialVersionUID = 1;

  private final transient Message message;
  private final @Nullable Parameter parameter;

  /** Formats the message as {@link Message#of} does. */
  public BadInputException(String template, Object... arguments) {
    this(null, template, arguments);
  }

  public BadInputException(@Nullable Parameter blamed, String template, Object... arguments) {
    super(Message.of(template, arguments).text());
    message = Message.of(template, arguments);
    parameter = blamed;
  }

  /** The one whose value is at fault, if that is known. */
  public Optional<Parameter> parameter() {
    return Optional.ofNullable(parameter);
  }

  @Override
  public String text(Function<Parameter, String> names) {
    return message.text(names);
  }
}
