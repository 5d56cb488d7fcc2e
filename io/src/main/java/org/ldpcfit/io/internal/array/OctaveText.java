package org.ldpcfit.io.internal.array;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.ldpcfit.io.internal.text.Lexer;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.internal.text.Require;

/**
 * The text that Octave's {@code save} writes by default: for each variable, comments with its name,
 * type and size, and then its numbers.
 */
final class OctaveText {
  private static final Pattern KEY =
      Pattern.compile("[#%] *(name|type|rows|columns|ndims|nnz): *(.*)");
  private static final String NUMERIC =
      "(global )?((sparse|float|complex|diagonal|bool|u?int\\d+) )*(matrix|scalar)|bool";

  private final TextLines lines;
  private final List<StoredArray> arrays = new ArrayList<>();
  private final Map<String, String> unreadable = new TreeMap<>();
  private final Map<String, String> keys = new HashMap<>();
  private DoubleStream.Builder numbers = DoubleStream.builder();
  private long count;
  private int cells;

  private OctaveText(TextLines lines) {
    this.lines = lines;
  }

  static boolean hasHeader(String text) {
    return Pattern.compile("(?m)^[#%] name: .*\\s+[#%] type: ").matcher(text).find();
  }

  static ArrayFile read(TextLines lines) throws IOException {
    var file = new OctaveText(lines);
    for (String line = lines.next(); line != null; line = lines.next()) {
      file.take(line.strip());
    }
    file.finishVariable();
    return new ArrayFile(file.arrays, file.unreadable);
  }

  private void take(String line) {
    Matcher key = KEY.matcher(line);
    if (key.matches()) {
      if (key.group(1).equals("name")) {
        finishVariable();
      }
      keys.put(key.group(1), key.group(2));
    } else if (type().matches(NUMERIC)) {
      Lexer.words(line.replace('(', ' ').replace(')', ' ')).forEach(this::takeNumber);
    }
  }

  private void takeNumber(String word) {
    StoredArray.requireStored(++count);
    numbers.add(
        Lexer.unbounded(word.equals("NA") ? "NaN" : word)
            .orElseThrow(() -> lines.error("%s is not a number", TextLines.quote(word))));
  }

  private String type() {
    return keys.getOrDefault("type", "");
  }

  private void finishVariable() {
    String name = keys.getOrDefault("name", "");
    if (type().matches(NUMERIC)) {
      arrays.add(
          array(
              name.equals("<cell-element>") ? "cell{" + ++cells + "}" : name,
              numbers.build().toArray()));
    } else if (!type().matches("|.*(string|struct|cell)")) {
      unreadable.put(
          name,
          "is Octave's "
              + TextLines.quote(type())
              + ", which is not supported; save it as a full matrix");
    }
    keys.clear();
    numbers = DoubleStream.builder();
  }

  private long size(String key) {
    String text = keys.getOrDefault(key, "1");
    Require.that(
        text.matches("\\d{1,9}"), "the %s of %s are damaged", key, keys.getOrDefault("name", ""));
    return Long.parseLong(text);
  }

  private StoredArray array(String name, double[] all) {
    int axes = keys.containsKey("ndims") ? (int) Math.min(all.length, size("ndims")) : 0;
    List<Long> shape =
        axes > 0
            ? Arrays.stream(all, 0, axes).mapToObj(side -> (long) side).toList()
            : List.of(size("rows"), size("columns"));
    boolean sparse = type().contains("sparse");
    boolean diagonal = type().contains("diagonal");
    int parts = type().contains("complex") ? 2 : 1;
    int width = sparse ? 2 + parts : parts;
    long rows = shape.get(0);
    long columns = shape.get(shape.size() - 1);
    double entries =
        sparse ? size("nnz") : diagonal ? Math.min(rows, columns) : StoredArray.size(shape);
    Require.that(
        all.length - axes == entries * width,
        "%s has %d numbers where its header announces %.0f, so the file may be truncated",
        name,
        all.length - axes,
        entries * width);
    return new StoredArray(
        name,
        shape,
        true,
        sparse || diagonal,
        StoredArray.Origin.MATLAB,
        sink -> {
          for (int at = axes, entry = 0; at < all.length; at += width, entry++) {
            if (sparse) {
              SparseIndex.requireInside((long) all[at] - 1, rows);
              SparseIndex.requireInside((long) all[at + 1] - 1, columns);
            }
            // A plain matrix is written row by row, and an array of any axes column by column.
            long position =
                sparse
                    ? (long) all[at] - 1 + ((long) all[at + 1] - 1) * rows
                    : diagonal
                        ? entry * (rows + 1)
                        : axes > 0 ? entry : entry % columns * rows + entry / columns;
            for (int part = 0; part < parts; part++) {
              sink.add(position, part == 1, all[at + width - parts + part]);
            }
          }
        });
  }
}
