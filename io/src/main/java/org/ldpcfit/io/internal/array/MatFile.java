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
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.function.IOPredicate;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.se.internal.text.Require;

/**
 * The numeric arrays of a MAT file of version 5 to 7, after MathWorks' <i>MAT-File Format</i>.
 * Fields of structures and cells are named as MATLAB names them: {@code s.H}, {@code s(2).H} and
 * {@code c{1}}.
 *
 * <p>The library that writes our MAT files is not used to read them. It refuses some valid sparse
 * matrices, and allocates whatever a damaged file claims.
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

  /** Listing a structure means inflating it, so all of them together may be only this large. */
  private static final long MOST_NESTED_BYTES = 1L << 30;

  private final Path file;

  /** Returns false to end the walk. */
  private final IOPredicate<Variable> visitor;

  private long nestedBytes;
  private int visited;

  private record Variable(String name, int flags, List<Long> shape, MatElement content) {
    boolean sparse() {
      return (flags & 0xff) == SPARSE;
    }
  }

  private MatFile(Path file, IOPredicate<Variable> visitor) {
    this.file = file;
    this.visitor = visitor;
  }

  /**
   * The header's text is free, so only its last four bytes tell: the version and the byte order.
   */
  static boolean hasHeader(String start) {
    return start.startsWith("\0\1IM", HEADER - 4) || start.startsWith("\1\0MI", HEADER - 4);
  }

  static ArrayFile read(Path file) throws IOException {
    List<StoredArray> arrays = new ArrayList<>();
    new MatFile(file, found -> arrays.add(array(file, found))).walk();
    Composites.Reader cells = (members, sink) -> readTogether(file, members, sink);
    return new ArrayFile(arrays, Composites.of(arrays, cells), List.of(), Map.of(), "");
  }

  private static StoredArray array(Path file, Variable found) {
    String name = found.name;
    StoredArray.Entries entries = sink -> readEntries(file, Map.of(name, sink));
    return new StoredArray(
        name, found.shape, true, found.sparse(), StoredArray.Origin.MATLAB, entries);
  }

  /** In one walk, since each would inflate the file again. */
  private static void readTogether(Path file, List<StoredArray> members, StoredArray.Sink sink)
      throws IOException {
    Map<String, StoredArray.Sink> wanted = new HashMap<>();
    for (int i = 0; i < members.size(); i++) {
      wanted.put(members.get(i).name(), Composites.shifted(sink, i * (long) members.get(i).size()));
    }
    readEntries(file, wanted);
  }

  private static void readEntries(Path file, Map<String, StoredArray.Sink> wanted)
      throws IOException {
    Map<String, StoredArray.Sink> left = new HashMap<>(wanted);
    new MatFile(
            file,
            variable -> {
              StoredArray.Sink sink = left.remove(variable.name);
              if (sink != null && variable.sparse()) {
                readSparse(variable, sink);
              } else if (sink != null) {
                readParts(variable, (long) StoredArray.size(variable.shape), sink);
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
    try (var inflated = new BufferedInputStream(new InflaterInputStream(element.bytes), 1 << 16)) {
      return visit(new MatElement(inflated, element.order), "", 0);
    }
  }

  private boolean visit(MatElement matrix, String path, int depth) throws IOException {
    Require.that(matrix.type == MatElement.MATRIX, MatElement.DAMAGED);
    StoredArray.requireFew(++visited);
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
    Require.that(shape.size() >= 2, MatElement.DAMAGED);
    var variable = new Variable(path + matrix.child().text(), flags, shape, matrix);
    return variable.name.isEmpty()
        || (nested ? visitMembers(variable, depth) : visitor.test(variable));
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
        SparseIndex.DAMAGED);
    int[] columns = SparseIndex.owners(starts, starts[starts.length - 1]);
    readParts(variable, columns.length, SparseIndex.placing(rows, columns, variable.shape, sink));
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
      Require.that(variable.sparse() || data.size == count * type.bytes, MatElement.DAMAGED);
      type.read(data.bytes, count, data.order, (index, value) -> sink.add(index, imaginary, value));
      data.finish();
    }
  }
}
