package org.ldpcfit.io.internal.file;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.internal.text.Require;

/** Opens a user's file, through gzip if it is compressed. */
public final class InputFile {
  /**
   * Gzip may expand to this many times its size, but always to the first limit and never past the
   * second.
   */
  private static final long MOST_RATIO = 100;

  private static final long ALWAYS_ALLOWED = 128L << 20;
  private static final long MOST_EXPANDED = 512L << 20;

  private static final int BUFFER = 1 << 16;

  private InputFile() {}

  /** Work that reads a stream. */
  @FunctionalInterface
  public interface Reading<T> {
    T from(BufferedInputStream in) throws IOException;
  }

  /** Every failure comes back as a {@link BadInputException} that begins with the file's name. */
  public static <T> T read(Path file, Reading<T> reading) {
    try (BufferedInputStream in = open(file)) {
      return isGzip(in) ? inflated(file, in, reading) : reading.from(in);
    } catch (BadInputException refused) {
      throw new BadInputException(
          refused.text().startsWith("line ") ? "%s, %s" : "%s: %s", file, refused);
    } catch (NoSuchFileException missing) {
      throw new BadInputException("%s: no such file", file);
    } catch (EOFException | ZipException damaged) {
      throw new BadInputException(
          "%s: the file is truncated or damaged; copy or save it again", file);
    } catch (IOException unreadable) {
      throw new BadInputException("%s: cannot be read (%s)", file, WholeFile.reason(unreadable));
    }
  }

  /**
   * Hands over the file itself, or a temporary copy of {@code in} if it is a pipe or is gzipped.
   */
  public static <T> T seeking(Path file, BufferedInputStream in, IOFunction<Path, T> reading)
      throws IOException {
    if (Files.isRegularFile(file)) {
      try (var raw = new BufferedInputStream(Files.newInputStream(file))) {
        if (!isGzip(raw)) {
          return reading.apply(file);
        }
      }
    }
    Path copy = Files.createTempFile("ldpcfit", null);
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        Require.that(
            IOUtils.copyLarge(in, out, 0, MOST_EXPANDED + 1) <= MOST_EXPANDED,
            "a pipe may carry at most %d MiB; name a file",
            MOST_EXPANDED >> 20);
      }
      return reading.apply(copy);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  /** Memory grows with what arrives, not with what was claimed. */
  public static byte[] exactly(InputStream in, int size) throws IOException {
    byte[] bytes = in.readNBytes(size);
    if (bytes.length < size) {
      throw new EOFException();
    }
    return bytes;
  }

  /** The extension in lower case, looking through a final {@code .gz}. */
  public static String extension(Path file) {
    String name =
        String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** Up to {@code count} bytes that stay in the stream, one character each. */
  public static String peek(BufferedInputStream in, int count) throws IOException {
    in.mark(count);
    byte[] start = in.readNBytes(count);
    in.reset();
    return new String(start, StandardCharsets.ISO_8859_1);
  }

  private static BufferedInputStream open(Path file) throws IOException {
    Require.that(!Files.isDirectory(file), "this is a folder, not a file");
    // A channel's stream asks for its position, which a pipe cannot give.
    boolean pipe = Files.exists(file) && !Files.isRegularFile(file);
    return new BufferedInputStream(
        pipe ? new FileInputStream(file.toFile()) : Files.newInputStream(file), BUFFER);
  }

  private static boolean isGzip(BufferedInputStream in) throws IOException {
    return peek(in, 2).equals("\u001f\u008b");
  }

  private static <T> T inflated(Path file, InputStream raw, Reading<T> reading) throws IOException {
    Require.that(
        Files.isRegularFile(file), "gzip data cannot be read from a pipe; unpack it first");
    long limit = Math.min(MOST_EXPANDED, Math.max(ALWAYS_ALLOWED, MOST_RATIO * Files.size(file)));
    try (var gzip = new GZIPInputStream(raw, BUFFER)) {
      var bounded = BoundedInputStream.builder().setInputStream(gzip).setMaxCount(limit + 1).get();
      try {
        return reading.from(new BufferedInputStream(CloseShieldInputStream.wrap(bounded), BUFFER));
      } finally {
        // The checksum comes last. Damage, or the limit, is the cause of whatever the reader met.
        IOUtils.consume(bounded);
        Require.that(
            bounded.getCount() <= limit,
            "it expands past the limit of %d MiB for gzip of its size; unpack it first",
            limit >> 20);
      }
    }
  }
}
