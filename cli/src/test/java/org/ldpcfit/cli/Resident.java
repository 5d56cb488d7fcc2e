package org.ldpcfit.cli;

import java.io.FileReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs one command line after another in the same JVM, for {@code scripts/checks/resident}. Each
 * comes through one named pipe, with a zero byte after each word, and its exit code goes through
 * another.
 */
final class Resident {
  private Resident() {}

  public static void main(String[] pipes) throws IOException {
    while (true) {
      var line = new StringWriter();
      try (var in = new FileReader(pipes[0], StandardCharsets.UTF_8)) {
        in.transferTo(line);
      }
      // Every argument ends with a zero, and the last one may be empty.
      String[] arguments = line.toString().replaceFirst("\0\\z", "").split("\0", -1);
      Files.writeString(Path.of(pipes[1]), Main.run(null, arguments) + "\n");
    }
  }
}
