package org.ldpcfit.code.internal.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.io.internal.text.Lexer;
import org.ldpcfit.io.internal.text.NumberLines;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * The text around a matrix's numbers. It is a title or a note, unless it gives a number that the
 * matrix needs, or names {@link Unsent} columns.
 */
record Remarks(NumberLines lines) {
  /** Such as {@code puncture [3]: 2 5 8}, or {@code punctured columns = 1-128}. */
  private static final Pattern LIST =
      Pattern.compile(
          "(?i)\\W*+\\w++(?:[ _](?:columns|bits|positions|indices))? *+(?:\\[(?<count>\\d{1,8})]"
              + " *+)?[:=][\\s\\[{]*+(?<columns>[-\\d\\s,;]*+|none)[\\s\\]},;\"]*+");

  /** The one number that follows such a name, as in {@code Z = 27}. A list of them is none. */
  OptionalInt number(String names) {
    var key = Pattern.compile("\\b" + names + " *+[:=] *+(\\d{1,8})\\b(?![,/:.-] ?\\d)");
    int[] stated =
        Stream.concat(lines.remarks().stream(), lines.comments().stream())
            .flatMap(remark -> key.matcher(remark).results())
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .distinct()
            .toArray();
    return stated.length == 1 ? OptionalInt.of(stated[0]) : OptionalInt.empty();
  }

  /** With the unsent columns that it lists, which count from {@code first} as the matrix's do. */
  ParityCheckMatrix withUnsent(ParityCheckMatrix matrix, int first) {
    ParityCheckMatrix sent = Unsent.readComments(lines.comments(), matrix);
    for (Unsent kind : Unsent.values()) {
      for (String remark : naming(kind).toList()) {
        sent = kind.addTo(sent, kind.parse(listed(remark).orElse(""), first, matrix.columnCount()));
      }
    }
    return sent;
  }

  /** Empty unless it is plainly a list. One number alone may be a count. */
  private static Optional<String> listed(String remark) {
    Matcher list = LIST.matcher(remark);
    if (!list.matches()) {
      return Optional.empty();
    }
    String columns = String.join(" ", Lexer.words(list.group("columns")).toList());
    String count = list.group("count");
    if (count != null) {
      return Optional.of(columns)
          .filter(any -> Lexer.words(columns).count() == Long.parseLong(count));
    }
    return columns.matches("(?i)0|none")
        ? Optional.of("")
        : Optional.of(columns).filter(any -> !columns.matches("\\d++"));
  }

  /** Refuses text that tells of unsent columns which neither the matrix nor the hints have. */
  void requireHeeded(ParityCheckMatrix matrix, CodeHints hints) {
    for (Unsent kind : Unsent.values()) {
      boolean known =
          !kind.of(matrix).isEmpty() || (kind == Unsent.PUNCTURED && !hints.punctured().isEmpty());
      if (!known) {
        requireSilentOn(kind);
      }
    }
  }

  void requireSilentOn(Unsent kind) {
    for (String remark : naming(kind).toList()) {
      Require.that(
          listed(remark).filter(String::isEmpty).isPresent(),
          "%s tells of %s columns, and not plainly which; delete that line if all are sent, or else"
              + " %s",
          TextLines.quote(remark),
          kind.word(),
          kind == Unsent.PUNCTURED
              ? Message.of(
                  "name them with %s, which counts single columns from 1, and not blocks",
                  Parameter.PUNCTURED)
              : "name single columns from 1 in a line such as '# shortened: 1-128'");
    }
  }

  Stream<String> naming(Unsent kind) {
    var words =
        Pattern.compile(
            "(?i)(?<!\\b(?:no|not|without) |\\bnon-|\\bun)"
                + (kind == Unsent.PUNCTURED
                    ? "punctur|not (?:transmitted|sent)|un(?:transmitted|sent)"
                    : "shorten"));
    // Comments after # or % are free text, unless they count the columns that they list.
    return Stream.concat(
            lines.remarks().stream(),
            lines.comments().stream()
                .filter(
                    comment -> comment.startsWith("//") || comment.matches(".*\\[\\d++] *+:.*")))
        .filter(words.asPredicate());
  }

  /** Whether a title names these two things, in this order. */
  boolean headsColumns(String first, String second) {
    return lines.remarks().stream()
        .anyMatch(
            remark -> remark.matches("(?i)\\W*+" + first + "\\w*+\\W++" + second + "\\w*+\\W*+"));
  }

  /** Says what was not read as numbers. */
  void report(Consumer<String> notices) {
    List<String> all = lines.remarks();
    if (!all.isEmpty()) {
      notices.accept(
          Text.format(
              "Took %s%s as text, and not as part of the matrix.",
              TextLines.quote(all.get(0)),
              all.size() == 1 ? "" : Text.format(" and %d more line(s)", all.size() - 1)));
    }
  }
}
