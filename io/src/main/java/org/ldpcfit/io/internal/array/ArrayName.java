package org.ldpcfit.io.internal.array;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file, and perhaps one of its variables, which users write as {@code FILE:name}.
 *
 * @param variable empty if none is named
 */
public record ArrayName(Path file, String variable) {
  /** A file that has the whole name comes first. A variable's name may hold colons too. */
  public static ArrayName of(Path name) {
    String text = name.toString();
    for (int colon = text.lastIndexOf(':');
        colon > 0 && !Files.exists(name);
        colon = text.lastIndexOf(':', colon - 1)) {
      Path file = Path.of(text.substring(0, colon));
      if (Files.exists(file)) {
        return new ArrayName(file, text.substring(colon + 1));
      }
    }
    return new ArrayName(name, "");
  }
}
