package org.ldpcfit.io.internal.array;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.se.Require;

/**
 * The numeric arrays of a MAT file of version 5 to 7, after MathWorks' <i>MAT-File Format</i>.
 * Fields of structures and cells are named as MATLAB names them: {@code s.H}, {@code s(2).H} and
 * {@code c{1}}.
 */
final class MatFile {
  private static final int HEADER = 128;
  private static final int CELL = 1;
  private static final int STRUCTURE = 2;
  private static final int SPARSE = 5;
  private static final int LAST_NUMERIC = 15;
  private static final int COMPLEX = 0x800;
  private static final int LOGICAL = 0x200;
  private static final int DEEPEST = 16;
  private static final int MOST_ARRAYS = 100_000;

  /** Listing a structure means inflating it, so all of them together may be only this large. */
  private static final long MOST_NESTED_BYTES = 1L << 30;

  private final Path file;
  private final Visitor visitor;
  private long nestedBytes;
  private int visited;

  private record Variable(String name, int flags, List<Long> shape, MatElement content) {}

  /** Returns false to end the walk. */
  @FunctionalInterface
  private interface Visitor {
    boolean visit(Variable variable) throws IOException;
  }

  private MatFile(Path file, Visitor visitor) {
    this.file = file;
    this.visitor = visitor;
  }

  /**
   * The header's text is free, so only its last four bytes tell: the version and the byte order.
   */
  static boolean hasHeader(String start) {
    return start.startsWith("\0\1IM", HEADER - 4) || start.startsWith("\1\0MI", HEADER - 4);
  }

  static List<StoredArray> arrays(Path file) throws IOException {
    List<StoredArray> arrays = new ArrayList<>();
    new MatFile(
            file,
            found ->
                arrays.add(
                    new StoredArray(
                        found.name,
                        found.shape,
                        true,
                        (found.flags & 0xff) == SPARSE,
                        StoredArray.Origin.MATLAB,
                        sink -> read(file, Map.of(found.name, sink)))))
        .walk();
    return arrays;
  }

  /** In one walk, since each would inflate the file again. */
  static void readTogether(Path file, List<StoredArray> members, StoredArray.Sink sink)
      throws IOException {
    read(
        file,
        IntStream.range(0, members.size())
            .boxed()
            .collect(
                Collectors.toMap(
                    i -> members.get(i).name(),
                    i -> Composites.shifted(sink, i * (long) members.get(i).size()))));
  }

  private static void read(Path file, Map<String, StoredArray.Sink> wanted) throws IOException {
    Map<String, StoredArray.Sink> left = new HashMap<>(wanted);
    new MatFile(
            file,
            variable -> {
              StoredArray.Sink sink = left.remove(variable.name);
              if (sink != null && (variable.flags & 0xff) == SPARSE) {
                readSparse(variable, sink);
              } else if (sink != null) {
                readParts(variable, variable.shape.stream().reduce(1L, (a, b) -> a * b), sink);
              }
              return !left.isEmpty();
            })
        .walk();
  }

  private void walk() throws IOException {
    try (var in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
      ByteOrder order =
          InputFile.exactly(in, HEADER)[HEADER - 2] == 'I'
              ? ByteOrder.LITTLE_ENDIAN
              : ByteOrder.BIG_ENDIAN;
      while (!InputFile.peek(in, 1).isEmpty()) {
        var element = new MatElement(in, order);
        if (!(element.type == MatElement.COMPRESSED
            ? visitCompressed(element)
            : visit(element, "", 0))) {
          return;
        }
        element.finish();
      }
    }
  }

  private boolean visitCompressed(MatElement element) throws IOException {
    try (var inflated = new BufferedInputStream(new InflaterInputStream(element), 1 << 16)) {
      return visit(new MatElement(inflated, element.order), "", 0);
    }
  }

  private boolean visit(MatElement matrix, String path, int depth) throws IOException {
    Require.that(matrix.type == MatElement.MATRIX, "the MAT file is damaged; save it again");
    Require.that(
        ++visited <= MOST_ARRAYS,
        "it holds more than the limit of %d arrays; save the matrix alone",
        MOST_ARRAYS);
    int flags =
        matrix.hasMore() ? Arrays.stream(matrix.child().integers()).findFirst().orElse(0) : 0;
    int kind = flags & 0xff;
    boolean nested = kind == CELL || kind == STRUCTURE;
    if (nested ? depth == DEEPEST : kind < SPARSE || kind > LAST_NUMERIC) {
      return true;
    }
    List<Long> shape =
        Arrays.stream(matrix.child().integers())
            .limit(64)
            .mapToObj(Integer::toUnsignedLong)
            .toList();
    Require.that(shape.size() >= 2, "the MAT file is damaged; save it again");
    var variable = new Variable(path + matrix.child().text(), flags, shape, matrix);
    return variable.name.isEmpty()
        || (nested ? visitMembers(variable, depth) : visitor.visit(variable));
  }

  private boolean visitMembers(Variable parent, int depth) throws IOException {
    nestedBytes += depth == 0 ? parent.content.size : 0;
    Require.that(
        nestedBytes <= MOST_NESTED_BYTES,
        "its structures are past the limit of %d MiB; save the matrix alone",
        MOST_NESTED_BYTES >> 20);
    List<String> fields =
        (parent.flags & 0xff) == STRUCTURE ? fieldNames(parent.content) : List.of();
    boolean single = parent.shape.stream().allMatch(side -> side == 1);
    for (int i = 0; parent.content.hasMore(); i++) {
      MatElement member = parent.content.child();
      String step =
          fields.isEmpty()
              ? "{" + (i + 1) + "}"
              : (single ? "." : "(" + (i / fields.size() + 1) + ").")
                  + fields.get(i % fields.size());
      if (!visit(member, parent.name + step, depth + 1)) {
        return false;
      }
      member.finish();
    }
    return true;
  }

  private static List<String> fieldNames(MatElement structure) throws IOException {
    int width = Math.max(1, Arrays.stream(structure.child().integers()).findFirst().orElse(1));
    String names = structure.child().text();
    return IntStream.range(0, names.length() / width)
        .mapToObj(i -> names.substring(i * width, (i + 1) * width).replaceFirst("(?s)\0.*", ""))
        .toList();
  }

  /** The lists may have room for more entries than the last column start says. */
  private static void readSparse(Variable variable, StoredArray.Sink sink) throws IOException {
    int[] rows = variable.content.child().integers();
    int[] starts = variable.content.child().integers();
    Require.that(
        starts.length == variable.shape.get(1) + 1 && starts[starts.length - 1] <= rows.length,
        "its sparse matrix is damaged; save it again");
    int[] columns = SparseIndex.owners(starts, starts[starts.length - 1]);
    long height = variable.shape.get(0);
    Require.that(
        Arrays.stream(rows, 0, columns.length).allMatch(row -> row >= 0 && row < height),
        "its sparse matrix is damaged; save it again");
    readParts(
        variable,
        columns.length,
        (at, imaginary, value) ->
            sink.add(columns[(int) at] * height + rows[(int) at], imaginary, value));
  }

  private static void readParts(Variable variable, long count, StoredArray.Sink sink)
      throws IOException {
    for (int part = 0; part < ((variable.flags & COMPLEX) == 0 ? 1 : 2); part++) {
      boolean imaginary = part == 1;
      MatElement data = variable.content.child();
      // MATLAB tags the bytes of a sparse logical as doubles.
      boolean bytes = (variable.flags & LOGICAL) != 0 && data.size < count * Double.BYTES;
      NumberType type =
          bytes && data.numberType() == NumberType.DOUBLE ? NumberType.UINT8 : data.numberType();
      Require.that(
          (variable.flags & 0xff) == SPARSE || data.size == count * type.bytes,
          "the MAT file is damaged; save it again");
      type.read(data, count, data.order, (index, value) -> sink.add(index, imaginary, value));
      data.finish();
    }
  }
}
