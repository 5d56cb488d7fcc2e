package org.ldpcfit.io.internal.signal;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.text.Lexer;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.internal.text.Require;

/**
 * Words of bits as hexadecimal numbers, one a line, as test benches read and write them. The first
 * bit is the highest of the first digit, and zeros fill the last digit or the last byte.
 */
public final class HexWords {
  /** What C, Verilog and VHDL put around a number and between its digits. */
  private static final Pattern DRESS =
      Pattern.compile("(?i)0x|^\\s*+(\\d*+'h|x(?=\"))|[\\s_,;\"']");

  private static final Pattern DIGITS = Pattern.compile("\\p{XDigit}++");

  private static final Pattern ADDRESS = Pattern.compile("^\\s*+@(\\p{XDigit}++)");

  private HexWords() {}

  /** Comments, titles and Verilog's addresses are skipped. */
  public static List<byte[]> read(Path file, int length) {
    return InputFile.read(file, in -> read(new TextLines(in), length));
  }

  private static List<byte[]> read(TextLines lines, int length) throws IOException {
    List<byte[]> words = new ArrayList<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      String digits = digitsOf(line);

      Matcher address = ADDRESS.matcher(line);
      lines.require(
          !address.lookingAt()
              || new BigInteger(address.group(1), 16).equals(BigInteger.valueOf(words.size())),
          "addresses must count the words from 0");
      if (digits.isEmpty() || (words.isEmpty() && isTitle(digits))) {
        continue;
      }
      lines.require(
          DIGITS.matcher(digits).matches(), "%s is not hexadecimal", TextLines.quote(line.strip()));
      lines.require(
          holds(digits, length),
          "a word of %d bits has %d hexadecimal digits, not %d",
          length,
          digitsFor(length),
          digits.length());
      byte[] word = new byte[4 * digits.length()];
      for (int at = 0; at < word.length; at++) {
        word[at] = (byte) (HexFormat.fromHexDigit(digits.charAt(at / 4)) >> (3 - at % 4) & 1);
        lines.require(
            at < length || word[at] == 0,
            "this word goes on after its %d bits; zeros must fill it at its end, and not in front",
            length);
      }
      words.add(Arrays.copyOf(word, length));
      WordArray.requireSize((double) words.size() * length);
    }
    Require.that(!words.isEmpty(), "it holds no hexadecimal word of %d bits", length);
    return words;
  }

  /** With fewer other characters, it is a damaged word. */
  private static boolean isTitle(String digits) {
    return 4 * digits.chars().filter(letter -> !HexFormat.isHexDigit(letter)).count()
        > digits.length();
  }

  /** Whether a text begins like such words, and not like bits. */
  static boolean areIn(String start, int length) {
    return start
            .lines()
            .map(HexWords::digitsOf)
            .anyMatch(
                digits ->
                    holds(digits, length)
                        && digits.length() > 1
                        && DIGITS.matcher(digits).matches()
                        && !digits.matches("[01]++"))
        && start
            .lines()
            .map(HexWords::digitsOf)
            .noneMatch(digits -> digits.length() >= length && digits.matches("[01]++"));
  }

  public static String line(byte[] word) {
    var line = new StringBuilder();
    byte[] bits = Arrays.copyOf(word, 4 * digitsFor(word.length));
    for (int at = 0; at < bits.length; at += 4) {
      line.append(
          Character.forDigit(
              8 * bits[at] + 4 * bits[at + 1] + 2 * bits[at + 2] + bits[at + 3], 16));
    }
    return line.toString();
  }

  private static String digitsOf(String line) {
    String word = ADDRESS.matcher(line.substring(0, Lexer.commentAt(line))).replaceFirst("");
    return DRESS.matcher(word).replaceAll("");
  }

  private static boolean holds(String digits, int length) {
    return digits.length() == digitsFor(length) || digits.length() == 2 * ((length + 7) / 8);
  }

  private static int digitsFor(int length) {
    return (length + 3) / 4;
  }
}
