package org.ldpcfit.se;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ldpcfit.se.internal.text.Text;

/**
 * Words that may mention {@link Parameter}s. A program and the command line know those by different
 * names, so the names are put in only when the text is wanted.
 */
@FunctionalInterface
public interface Message {
  String text(Function<Parameter, String> names);

  /** With the names that a program knows. */
  default String text() {
    return text(parameter -> "'" + parameter.word() + "'");
  }

  /** With the names of the command line, which reports and stored files use too. */
  default String forUsers() {
    return text(parameter -> "--" + parameter.word());
  }

  /** Formats as {@link String#format} does, whatever the locale. An argument may be a message. */
  static Message of(String template, Object... arguments) {
    return names ->
        Text.format(
            template,
            Arrays.stream(arguments)
                .map(value -> value instanceof Message inner ? inner.text(names) : value)
                .toArray());
  }

  static Message joining(String between, List<? extends Message> parts) {
    return names ->
        parts.stream().map(part -> part.text(names)).collect(Collectors.joining(between));
  }
}
