package org.ldpcfit.io.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.BadInputException;

/**
 * The lines of a format that holds only numbers, such as an alist, without its blank lines and
 * comments. Text above the numbers, within their header or below them is set aside as
 * <em>remarks</em>. Text further in is refused, since it may part two matrices.
 */
public final class NumberLines extends TextLines {
  /** No line of a matrix within the limits has more, and each costs memory. */
  private static final int MOST_WORDS = 5_000_000;

  private static final int MOST_REMARKS = 1000;
  private static final int HEADER_NUMBERS = 4;

  private final List<String> remarks = new ArrayList<>();
  private long firstNumbers;
  private boolean takesHeadings;
  private @Nullable BadInputException ifNumbersFollow;
  private List<String> peeked = List.of();

  public NumberLines(BufferedInputStream in) throws IOException {
    super(in);
  }

  public NumberLines(String text) {
    super(text);
  }

  /** Takes text anywhere, for a format whose counts show if a line was lost. */
  public void takeHeadings() {
    takesHeadings = true;
  }

  /** The list grows as lines are read. */
  public List<String> remarks() {
    return remarks;
  }

  /** Text above the numbers is passed on too, since it may name a table's columns. */
  @Override
  public @Nullable String next() throws IOException {
    for (String line = super.next(); line != null; line = super.next()) {
      boolean text = Lexer.isText(line);
      boolean interrupts =
          firstNumbers > HEADER_NUMBERS && !takesHeadings && (text || Lexer.namesAMatrix(line));
      if (interrupts && ifNumbersFollow == null) {
        ifNumbersFollow =
            error(
                "%s stands between the numbers; keep one matrix in a file, with any text above or"
                    + " below it",
                quote(line.strip()));
      }
      if (!text) {
        return numbersOf(line);
      }
      remarks.add(line.strip());
      require(remarks.size() <= MOST_REMARKS, "this file holds text, and no matrix");
      if (firstNumbers == 0) {
        return line;
      }
    }
    return null;
  }

  private String numbersOf(String line) {
    String numbers = Lexer.withoutLabel(line);
    if (ifNumbersFollow != null && Lexer.words(numbers).findAny().isPresent()) {
      throw ifNumbersFollow;
    }
    if (firstNumbers <= HEADER_NUMBERS) {
      firstNumbers += Lexer.words(numbers).limit(HEADER_NUMBERS + 1).count();
    }
    return numbers;
  }

  /** The words that {@link #wordsOrEnd} will give next. */
  public List<String> peek() throws IOException {
    while (peeked.isEmpty()) {
      String line = next();
      if (line == null) {
        break;
      }
      keepComment(line.substring(Lexer.commentAt(line)));
      if (firstNumbers > 0) {
        peeked = Lexer.words(line).limit(MOST_WORDS + 1).toList();
        require(
            peeked.size() <= MOST_WORDS, "the line is past the limit of %d numbers", MOST_WORDS);
      }
    }
    return peeked;
  }

  /** Empty only at the end of the file. */
  public List<String> wordsOrEnd() throws IOException {
    List<String> words = peek();
    peeked = List.of();
    return words;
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
