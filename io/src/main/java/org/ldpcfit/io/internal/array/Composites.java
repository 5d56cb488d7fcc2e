package org.ldpcfit.io.internal.array;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ldpcfit.se.internal.text.Require;

/**
 * Arrays that a file holds in pieces: as a real and an imaginary variable, or a matrix in each
 * cell.
 */
final class Composites {
  private static final Pattern REAL =
      Pattern.compile("(?i)(?:(.*?)[_./]?(real|re|r))|(?:(real|re)_?(.+))");
  private static final Pattern INDEX = Pattern.compile("\\{\\d+}|\\(\\d+\\)");

  private Composites() {}

  /** Reads several arrays, each as the next part of one. */
  @FunctionalInterface
  interface Reader {
    void read(List<StoredArray> members, StoredArray.Sink sink) throws IOException;
  }

  static void readInTurn(List<StoredArray> members, StoredArray.Sink sink) throws IOException {
    for (int i = 0; i < members.size(); i++) {
      members.get(i).entries().readInto(shifted(sink, i * (long) members.get(i).size()));
    }
  }

  static StoredArray.Sink shifted(StoredArray.Sink sink, long offset) {
    return (position, imaginary, value) -> sink.add(offset + position, imaginary, value);
  }

  /** The arrays, with each whole in place of its pieces. */
  static List<StoredArray> of(List<StoredArray> arrays, Reader cells) {
    Map<String, List<StoredArray>> byPattern =
        arrays.stream()
            .collect(
                Collectors.groupingBy(
                    array -> INDEX.matcher(array.name()).replaceAll("{:}"),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Map<String, StoredArray> wholes = new LinkedHashMap<>();
    byPattern.forEach(
        (pattern, members) ->
            stacked(pattern, members, cells).forEach(array -> wholes.put(array.name(), array)));
    for (StoredArray real : List.copyOf(wholes.values())) {
      Matcher name = REAL.matcher(real.name());
      if (name.matches()) {
        joinParts(real, name, wholes);
      }
    }
    return List.copyOf(wholes.values());
  }

  private static List<StoredArray> stacked(
      String pattern, List<StoredArray> members, Reader cells) {
    StoredArray first = members.get(0);
    if (members.size() < 2
        || first.rank() < 2
        || !first.columnMajor()
        || !members.stream().allMatch(member -> member.shape().equals(first.shape()))) {
      return members;
    }
    return List.of(
        new StoredArray(
            pattern,
            Stream.concat(first.shape().stream(), Stream.of((long) members.size())).toList(),
            true,
            members.stream().allMatch(StoredArray::sparse),
            StoredArray.Origin.CELLS,
            sink -> cells.read(members, sink)));
  }

  private static void joinParts(StoredArray real, Matcher name, Map<String, StoredArray> wholes) {
    int word = name.group(2) == null ? 3 : 2;
    String before = real.name().substring(0, name.start(word));
    String after = real.name().substring(name.end(word));
    wholes.values().stream()
        .filter(
            other ->
                other.shape().equals(real.shape())
                    && other
                        .name()
                        .matches(
                            Pattern.quote(before)
                                + "(?i:imaginary|imag|im|i)"
                                + Pattern.quote(after)))
        .findAny()
        .ifPresent(
            imaginary -> {
              wholes.remove(real.name());
              wholes.remove(imaginary.name());
              String stem = name.group(word == 2 ? 1 : 4);
              String whole =
                  stem.isEmpty() || wholes.containsKey(stem)
                      ? real.name() + "+i*" + imaginary.name()
                      : stem;
              wholes.put(
                  whole,
                  new StoredArray(
                      whole,
                      real.shape(),
                      real.columnMajor(),
                      real.sparse(),
                      real.origin(),
                      sink -> {
                        real.entries().readInto(asPart(sink, false));
                        imaginary.entries().readInto(asPart(sink, true));
                      }));
            });
  }

  /** The sink of an array that holds one part of complex numbers, and so must be real. */
  private static StoredArray.Sink asPart(StoredArray.Sink sink, boolean imaginary) {
    return (position, complex, value) -> {
      Require.that(
          !complex || value == 0,
          "a variable that is named as a real or imaginary part is complex; pick one as FILE:name");
      if (!complex) {
        sink.add(position, imaginary, value);
      }
    };
  }
}
