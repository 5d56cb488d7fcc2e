package org.ldpcfit.se;

import java.util.List;
import java.util.function.Function;

/** A {@link Finding} with its figures. */
public record Note(Finding finding, List<Object> values) implements Message {
  @Override
  public String text(Function<Parameter, String> names) {
    return Message.of(finding.sentence(), values.toArray()).text(names);
  }

  @Override
  public String toString() {
    return text();
  }
}
