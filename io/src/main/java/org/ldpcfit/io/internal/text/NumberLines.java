package org.ldpcfit.io.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/**
 * The lines of a format that holds only numbers, such as an alist, without its blank lines and
 * comments. A table that may have titles and headers is for {@link NumberRows}.
 */
public final class NumberLines extends TextLines {
  /** No line of a matrix within the limits has more, and each costs memory. */
  private static final int MOST_WORDS = 5_000_000;

  public NumberLines(BufferedInputStream in) throws IOException {
    super(in);
  }

  /** Empty only at the end of the file. */
  public List<String> wordsOrEnd() throws IOException {
    for (String line = next(); line != null; line = next()) {
      keepComment(line.substring(Lexer.commentAt(line)));
      List<String> words = Lexer.words(line).limit(MOST_WORDS + 1).toList();
      require(words.size() <= MOST_WORDS, "the line is past the limit of %d numbers", MOST_WORDS);
      if (!words.isEmpty()) {
        return words;
      }
    }
    return List.of();
  }

  /** {@code what} names the part that a file which ends here lacks. */
  public List<String> words(Supplier<String> what) throws IOException {
    List<String> words = wordsOrEnd();
    if (words.isEmpty()) {
      throw error("the file is truncated: it ends before %s", what.get());
    }
    return words;
  }

  public long[] wholesOrEnd() throws IOException {
    return wordsOrEnd().stream().mapToLong(this::whole).toArray();
  }

  public long[] wholes(Supplier<String> what) throws IOException {
    return words(what).stream().mapToLong(this::whole).toArray();
  }

  public long whole(String word) {
    return Lexer.whole(word).orElseThrow(() -> error("%s is not a whole number", quote(word)));
  }

  /** Turns an index from 1 into one from 0. */
  public long index(long index, long size, String what) {
    require(
        index >= 1 && index <= size,
        "%s index %d is out of range: it must be from 1 to %d",
        what,
        index,
        size);
    return index - 1;
  }

  public void requireEnd() throws IOException {
    require(wordsOrEnd().isEmpty(), "there is more data than the header announces");
  }
}
