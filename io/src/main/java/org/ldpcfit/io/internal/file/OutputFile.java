package org.ldpcfit.io.internal.file;

import java.nio.file.Path;

/** What to ask about an output before long work. */
public final class OutputFile {
  private OutputFile() {}

  /** Proves that the file can be written, without touching it. */
  public static void requireWritable(Path file) {
    WholeFile.requireRoom(file);
  }

  /** The same, and refuses a file that holds the counts of a simulation. */
  public static void requireReplaceable(Path file) {
    WholeFile.requireWritable(file);
  }

  /** Whether the name asks for a CSV table. */
  public static boolean isCsv(Path file) {
    return InputFile.extension(file).equals("csv");
  }

  public static boolean isLatex(Path file) {
    return InputFile.extension(file).equals("tex");
  }

  /** Whether it is a device or a pipe, which is written in place and cannot be read back. */
  public static boolean isStream(Path file) {
    return WholeFile.isStream(file);
  }
}
