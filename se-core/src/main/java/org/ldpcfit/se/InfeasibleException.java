package org.ldpcfit.se;

import org.ldpcfit.se.internal.text.Text;

/** A valid request that cannot be met. The message names the nearest one that can. */
public class InfeasibleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Formats the message as {@link String#format} does, whatever the locale. */
  public InfeasibleException(String message, Object... arguments) {
    super(Text.format(message, arguments));
  }
}
