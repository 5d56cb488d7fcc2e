package org.ldpcfit.io.internal.file;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * Writes a file whole or not at all: beside its place first, and then renamed. The new file keeps
 * the old one's permissions. A device or a pipe cannot be replaced, so it is written in place.
 * Saved counts can stand for days of simulation, so nothing but further counts may replace them.
 */
public final class WholeFile {
  private static final int MOST_LINKS = 40;

  private static final Pattern COUNTS = Pattern.compile("\"format\"\\s*:\\s*\"ldpcfit-result\"");

  private WholeFile() {}

  /** Work that fills a stream. */
  @FunctionalInterface
  public interface Bytes {
    void to(OutputStream out) throws IOException;
  }

  /** Work that writes text. */
  @FunctionalInterface
  public interface Characters {
    void to(Writer out) throws IOException;
  }

  /** Proves that the file can be written, without touching it. Call it before long work. */
  public static void requireWritable(Path file) {
    requireRoom(file);
    Require.that(
        !holdsCounts(file),
        "cannot write %s: it holds the counts of a simulation; choose another name, or delete it",
        file);
  }

  private static boolean holdsCounts(Path file) {
    try {

      return Files.isRegularFile(file)
          && !isStream(file)
          && COUNTS.matcher(InputFile.read(file, TextLines::preview)).find();
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  /** The same for a file of counts, whose writer sees to it that none are lost. */
  public static void requireRoom(Path file) {
    Require.that(!Files.isDirectory(file), "cannot write %s: it is a folder; name a file", file);
    Require.that(
        Files.isDirectory(file.toAbsolutePath().resolveSibling(".")),
        "cannot write %s: its folder does not exist; create it first",
        file);
    Require.that(
        !Files.exists(file) || Files.isWritable(file), "cannot write %s: it is read-only", file);
    if (isStream(file)) {
      return;
    }
    try {
      Path draft = draftOf(target(file));
      Files.write(draft, new byte[0]);
      Files.delete(draft);
    } catch (IOException refused) {
      throw new BadInputException(
          "cannot write %s (%s); choose another place", file, reason(refused));
    }
  }

  /** Makes a folder and its parents, unless it is there. */
  public static void makeFolder(Path folder) {
    try {
      Files.createDirectories(Files.isDirectory(folder) ? folder.toRealPath() : folder);
    } catch (IOException refused) {
      throw new BadInputException(
          "cannot make the folder %s (%s); choose another place",
          folder, Files.exists(folder) ? "a file has that name" : reason(refused));
    }
  }

  /** UTF-8. */
  public static void writeText(Path file, Characters content) {
    write(
        file,
        out -> {
          var writer =
              new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
          content.to(writer);
          writer.flush();
        });
  }

  /** Compresses if the name ends in {@code .gz}. */
  public static void write(Path file, Bytes content) {
    requireWritable(file);
    store(file, content);
  }

  /** Replaces saved counts too; see {@link #requireRoom}. */
  public static void writeCounts(Path file, String json) {
    requireRoom(file);
    store(file, out -> out.write(json.getBytes(StandardCharsets.UTF_8)));
  }

  private static void store(Path file, Bytes content) {
    Bytes encoded =
        file.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? compressed(content) : content;
    try {
      if (isStream(file)) {
        append(file, encoded);
      } else {
        replace(target(file), encoded);
      }
    } catch (IOException failed) {
      throw new UncheckedIOException(
          Text.format(
              "could not write %s (%s); its last content is unharmed", file, reason(failed)),
          failed);
    }
  }

  /**
   * Whether this is a device, a pipe or an open descriptor such as {@code /dev/stdout}, wherever
   * that leads.
   */
  public static boolean isStream(Path file) {
    return Files.exists(file)
        && !Files.isDirectory(file)
        && (!Files.isRegularFile(file) || isDescriptor(file));
  }

  private static boolean isDescriptor(Path file) {
    try {
      return links(file).stream()
          .anyMatch(
              link ->
                  link.normalize()
                      .toString()
                      .matches("/dev/std(out|err)|/dev/fd/\\d+|/proc/[^/]+/fd/\\d+"));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static void append(Path stream, Bytes content) throws IOException {
    try (var out = new BufferedOutputStream(new FileOutputStream(stream.toFile(), true))) {
      content.to(out);
    }
  }

  private static void replace(Path target, Bytes content) throws IOException {
    Path draft = draftOf(target);
    try {
      try (var stream = new FileOutputStream(draft.toFile());
          var out = new BufferedOutputStream(stream)) {
        copyAccess(target, draft);
        content.to(out);
        out.flush();
        stream.getFD().sync();
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyAccess(Path old, Path draft) throws IOException {
    PosixFileAttributeView access = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (access == null || !Files.exists(old)) {
      return;
    }
    PosixFileAttributes before = Files.readAttributes(old, PosixFileAttributes.class);
    access.setPermissions(before.permissions());
    try {
      access.setGroup(before.group());
      access.setOwner(before.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away, so it stays the writer's.
    }
  }

  private static Bytes compressed(Bytes content) {
    return out -> {
      var gzip = new GZIPOutputStream(out, 1 << 16);
      content.to(gzip);
      gzip.finish();
    };
  }

  /** Through symbolic links, dangling ones too, so that they survive. */
  public static Path target(Path file) throws IOException {
    List<Path> chain = links(file);
    return chain.get(chain.size() - 1);
  }

  private static List<Path> links(Path file) throws IOException {
    List<Path> chain = new ArrayList<>(List.of(file.toAbsolutePath()));
    for (Path link = chain.get(0); Files.isSymbolicLink(link); chain.add(link)) {
      if (chain.size() > MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
      }
      link = link.resolveSibling(Files.readSymbolicLink(link));
    }
    return chain;
  }

  private static Path draftOf(Path file) {
    return file.resolveSibling(
        "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
  }

  public static String reason(IOException failure) {
    if (failure instanceof FileSystemException system) {
      return Objects.requireNonNullElse(
          system.getReason(),
          failure instanceof AccessDeniedException
              ? "permission denied"
              : "the file system refused");
    }
    return String.valueOf(failure.getMessage());
  }
}
