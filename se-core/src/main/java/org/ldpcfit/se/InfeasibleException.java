package org.ldpcfit.se;

import java.util.function.Function;

/** A valid request that cannot be met. The message names the nearest one that can. */
public class InfeasibleException extends RuntimeException implements Message {
  private static final long serialVersionUID = 1;

  private final transient Message message;

  /** Formats the message as {@link Message#of} does. */
  public InfeasibleException(String template, Object... arguments) {
    super(Message.of(template, arguments).text());
    message = Message.of(template, arguments);
  }

  @Override
  public String text(Function<Parameter, String> names) {
    return message.text(names);
  }
}
