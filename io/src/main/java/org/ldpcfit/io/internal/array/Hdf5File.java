package org.ldpcfit.io.internal.array;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.Reference;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Require;

/**
 * The numeric arrays of an HDF5 file, as h5py saves it, or of a MAT file of version 7.3, which is
 * HDF5 with the axes reversed. Links are not followed, so no other file is opened.
 */
final class Hdf5File {
  private static final String SIGNATURE = "\u0089HDF";
  private static final int DEEPEST = 16;
  private static final int MOST_NODES = 100_000;

  /**
   * The library holds an array as bytes and again as numbers, and the reader keeps a third copy.
   */
  private static final int COPIES = 3;

  private final HdfFile file;
  private final boolean matlab;
  private final List<StoredArray> arrays = new ArrayList<>();
  private int visited;

  private Hdf5File(HdfFile file, boolean matlab) {
    this.file = file;
    this.matlab = matlab;
  }

  /** MATLAB puts a header of 512 bytes in front. */
  static boolean hasSignature(String start) {
    return start.startsWith(SIGNATURE)
        || start.startsWith(SIGNATURE, 512)
        || start.startsWith("MATLAB 7.3");
  }

  static <T> T read(Path path, boolean matlab, ArrayFile.Reading<T> reading) throws IOException {
    try (HdfFile file = guarded(() -> new HdfFile(path))) {
      if (file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > Files.size(path)) {
        throw new EOFException();
      }
      var walk = new Hdf5File(file, matlab);
      return reading.from(new ArrayFile(guarded(() -> walk.visitChildren(file, "", 0)), List.of()));
    }
  }

  /** The library reports a damaged file with whatever its parser ran into. */
  private static <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException refused) {
      throw refused;
    } catch (RuntimeException damaged) {
      throw new BadInputException(
          "the HDF5 or MAT 7.3 file is truncated or damaged, or uses a feature that is not"
              + " supported; copy it again, or save it with -v7");
    }
  }

  private List<StoredArray> visitChildren(Group group, String prefix, int depth) {
    new TreeMap<>(group.getChildren())
        .forEach(
            (name, child) -> {
              if (!name.startsWith("#")) {
                visit(child, prefix + name, depth + 1);
              }
            });
    return arrays;
  }

  private void visit(Node node, String name, int depth) {
    Require.that(
        ++visited <= MOST_NODES,
        "it holds more than the limit of %d arrays; save the matrix alone",
        MOST_NODES);
    if (node.isLink()
        || depth > DEEPEST
        || attribute(node, "MATLAB_empty").isPresent()
        || attribute(node, "MATLAB_class").filter("char"::equals).isPresent()) {
      return;
    }
    if (node instanceof Group group) {
      attribute(group, "MATLAB_sparse")
          .ifPresentOrElse(
              rows -> arrays.add(sparse(group, name, ((Number) rows).longValue())),
              () -> visitChildren(group, name + (matlab ? "." : "/"), depth));
    } else if (node instanceof Dataset data && data.getDataType() instanceof Reference) {
      Require.that(
          data.getSize() <= MOST_NODES,
          "it holds more than the limit of %d arrays; save the matrix alone",
          MOST_NODES);
      long[] cells = (long[]) data.getDataFlat();
      IntStream.range(0, cells.length)
          .forEach(
              i -> visit(file.getNodeByAddress(cells[i]), name + "{" + (i + 1) + "}", depth + 1));
    } else if (node instanceof Dataset data && !partNames(data).isEmpty()) {
      List<Long> shape =
          new ArrayList<>(
              Arrays.stream(data.getDimensions()).mapToObj(Integer::toUnsignedLong).toList());
      if (matlab) {
        Collections.reverse(shape);
      }
      arrays.add(
          new StoredArray(
              name,
              shape,
              matlab,
              false,
              matlab ? StoredArray.Origin.MATLAB : StoredArray.Origin.NUMPY,
              sink -> readParts(data, sink)));
    }
  }

  private static Optional<Object> attribute(Node node, String name) {
    return Optional.ofNullable(node.getAttribute(name)).map(Attribute::getData);
  }

  /** Two names for complex numbers, one empty name for real ones, and none for anything else. */
  private static List<String> partNames(Dataset data) {
    if (data.getDataType() instanceof CompoundDataType compound) {
      List<String> names =
          compound.getMembers().stream().map(CompoundDataType.CompoundDataMember::getName).toList();
      return String.join(" ", names).matches("(?i)(r|re|real) (i|im|imag)") ? names : List.of();
    }
    return data.getJavaType().isPrimitive() || Number.class.isAssignableFrom(data.getJavaType())
        ? List.of("")
        : List.of();
  }

  private static void readParts(Dataset data, StoredArray.Sink sink) {
    Require.that(
        (double) COPIES * data.getSizeInBytes() < Runtime.getRuntime().maxMemory(),
        "its array of %d MiB needs more memory than Java may use; keep every few draws, or allow"
            + " more with JAVA_OPTS=-Xmx8g",
        data.getSizeInBytes() >> 20);
    Object all = guarded(data::getDataFlat);
    List<String> names = partNames(data);
    for (int part = 0; part < names.size(); part++) {
      Object values = all instanceof Map<?, ?> members ? members.get(names.get(part)) : all;
      for (int i = 0; i < Array.getLength(values); i++) {
        sink.add(i, part == 1, ((Number) Array.get(values, i)).doubleValue());
      }
    }
  }

  /** MATLAB keeps where each column starts, the row of each entry, and the entries. */
  private static StoredArray sparse(Group group, String name, long rows) {
    Dataset starts = (Dataset) group.getChild("jc");
    return new StoredArray(
        name,
        List.of(rows, starts.getSize() - 1),
        true,
        true,
        StoredArray.Origin.MATLAB,
        sink -> {
          if (group.getChildren().containsKey("data")) {
            int[] rowOf = indices(guarded(() -> (Dataset) group.getChild("ir")));
            int[] columnOf = SparseIndex.owners(indices(starts), rowOf.length);
            readParts(
                guarded(() -> (Dataset) group.getChild("data")),
                (at, imaginary, value) -> {
                  Require.that(
                      at < rowOf.length && rowOf[(int) at] >= 0 && rowOf[(int) at] < rows,
                      "its sparse matrix is damaged; save it again");
                  sink.add(columnOf[(int) at] * rows + rowOf[(int) at], imaginary, value);
                });
          }
        });
  }

  private static int[] indices(Dataset data) {
    StoredArray.requireStored(data.getSize());
    IntStream.Builder indices = IntStream.builder();
    readParts(data, (at, imaginary, value) -> indices.add((int) value));
    return indices.build().toArray();
  }
}
