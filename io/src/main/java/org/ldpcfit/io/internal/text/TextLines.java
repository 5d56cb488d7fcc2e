package org.ldpcfit.io.internal.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.Charsets;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Message;

/** The lines of a text file, with any line ends. */
public sealed class TextLines permits NumberLines {
  private static final int MOST_COMMENTS = 100;
  private static final int LONGEST_LINE = 32 << 20;
  private static final int PREVIEW_BYTES = 1 << 16;

  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|NV\\b|[\\p{Lu}¡¿/0_]+[!?]|#{2,}[,;\\t]\\s*-?\\d)");

  private final Reader reader;
  private final List<String> comments = new ArrayList<>();
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int limit;
  private int number;
  private boolean afterReturn;

  public TextLines(BufferedInputStream in) throws IOException {
    reader = decode(in);
  }

  public TextLines(String text) {
    reader = new StringReader(text);
  }

  /**
   * UTF-8, unless a byte-order mark says UTF-16. Legacy code pages read as UTF-8 garble only titles
   * and comments, which nothing parses.
   */
  public static Reader decode(InputStream in) throws IOException {
    BOMInputStream marked =
        BOMInputStream.builder()
            .setInputStream(in)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    return new InputStreamReader(
        marked, Charsets.toCharset(marked.getBOMCharsetName(), StandardCharsets.UTF_8));
  }

  /** The start of the text, which stays in the stream. */
  public static String preview(BufferedInputStream in) throws IOException {
    in.mark(PREVIEW_BYTES);
    var start = new ByteArrayInputStream(in.readNBytes(PREVIEW_BYTES));
    in.reset();
    return IOUtils.toString(decode(start))
        .replace('\ufeff', ' ')
        .replace('\u00a0', ' ')
        .replace('\u2212', '-');
  }

  /** The next line, or null at the end. Typographic spaces and minus signs become plain ones. */
  public @Nullable String next() throws IOException {
    StringBuilder line = new StringBuilder();
    number++;
    while (position < limit || fill()) {
      char c = buffer[position++];
      boolean secondOfPair = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondOfPair) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return line.toString();
      }
      if (c == 0 || line.length() == LONGEST_LINE) {
        throw error(
            c == 0
                ? "this is not a text file in UTF-8; save it as UTF-8"
                : "the line is longer than the limit of " + LONGEST_LINE + " characters");
      }
      line.append(
          switch (c) {
            case '\u00a0', '\u202f', '\ufeff', '\u200b', '\u001a' -> ' ';
            case '\u2212' -> '-';
            default -> c;
          });
    }
    number -= line.isEmpty() ? 1 : 0;
    return line.isEmpty() ? null : line.toString();
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = reader.read(buffer);
    return limit > 0;
  }

  /** The number of the line last read, from 1. */
  public int number() {
    return Math.max(1, number);
  }

  public BadInputException error(String message, Object... arguments) {
    return new BadInputException("line %d: %s", number(), Message.of(message, arguments));
  }

  /** Complains of the current line unless the condition holds. */
  public void require(boolean condition, String message, Object... arguments) {
    if (!condition) {
      throw error(message, arguments);
    }
  }

  /** Runs a check, and puts the current line in front of its complaint. */
  public void locating(Runnable check) {
    try {
      check.run();
    } catch (BadInputException refused) {
      throw error("%s", refused);
    }
  }

  /**
   * Whether a line, from its {@code #} on, is a spreadsheet's error, such as #DIV/0!, and not a
   * comment.
   */
  static boolean isSpreadsheetError(String fromMark) {
    return SPREADSHEET_ERROR.matcher(fromMark).lookingAt();
  }

  /** Notes a comment, from its mark on. What only looks like one is refused. */
  public void keepComment(String fromMark) {
    if (isSpreadsheetError(fromMark)) {
      throw error(
          "%s is a spreadsheet's error, where a number should be",
          quote(fromMark.split("[,;\\s]", 2)[0]));
    }
    if (!fromMark.isEmpty() && comments.size() < MOST_COMMENTS) {
      comments.add(fromMark.strip());
    }
  }

  /** The first comments. The list grows as lines are read. */
  public List<String> comments() {
    return comments;
  }

  /** A piece of the file, short and printable enough for a message. */
  public static String quote(String text) {
    return "'"
        + (text.length() > 30 ? text.substring(0, 30) + "..." : text).replaceAll("\\p{Cc}", "?")
        + "'";
  }
}
