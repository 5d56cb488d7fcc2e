package org.ldpcfit.io.internal.array;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Link;
import io.jhdf.api.Node;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.nio.FileChannelFromSeekableByteChannel;
import io.jhdf.object.datatype.Reference;
import java.io.EOFException;
import java.io.IOException;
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
import org.apache.commons.io.function.IOFunction;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.BadInputException;

/**
 * The numeric arrays of an HDF5 file, as h5py saves it, or as Octave and MATLAB's version 7.3 do,
 * which reverse the axes. Links are not followed, so no other file is opened.
 */
final class Hdf5File {
  private static final String SIGNATURE = "\u0089HDF";
  private static final int DEEPEST = 16;

  private final HdfFile file;
  private final boolean matlab;
  private final List<StoredArray> arrays = new ArrayList<>();
  private final Map<String, String> unreadable = new TreeMap<>();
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

  static <T> T read(Path path, boolean matlab, IOFunction<ArrayFile, T> reading)
      throws IOException {
    // Through a plain channel the library reads a chunk, where it would else map it until the
    // process has no maps left.
    try (var channel = new FileChannelFromSeekableByteChannel(Files.newByteChannel(path))) {
      HdfFile file = guarded(() -> new HdfFile(channel));
      if (file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > Files.size(path)) {
        throw new EOFException();
      }
      var walk = new Hdf5File(file, matlab);
      return reading.apply(
          new ArrayFile(guarded(() -> walk.visitChildren(file, "", 0)), walk.unreadable));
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
          "the HDF5 or MAT 7.3 file %s; in MATLAB save it with -v7, and from Python with"
              + " numpy.save, or with h5py and neither libver='latest' nor virtual datasets",
          fault(damaged));
    }
  }

  private static String fault(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String message = String.valueOf(cause.getMessage());
      if (cause instanceof UnsupportedHdfException
          || message.matches("(?is).*\\b(filter|version)\\b.*")) {
        return "uses a feature that is not supported ("
            + message.lines().findFirst().orElse("")
            + ")";
      }
    }
    return "is truncated or damaged, or uses a feature that is not supported";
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
    StoredArray.requireFew(++visited);
    if (node instanceof Link link) {
      unreadable.put(
          name,
          "is a link to "
              + TextLines.quote(link.getTargetPath())
              + ", which is not followed; name the array that it points to");
      return;
    }
    if (attribute(node, "OCTAVE_NEW_FORMAT").isPresent()
        && node instanceof Group variable
        && depth <= DEEPEST) {
      visitOctave(variable, name, depth);
      return;
    }
    if (depth > DEEPEST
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
      StoredArray.requireFew(data.getSize());
      long[] cells = (long[]) data.getDataFlat();
      IntStream.range(0, cells.length)
          .forEach(
              i -> visit(file.getNodeByAddress(cells[i]), name + "{" + (i + 1) + "}", depth + 1));
    } else if (node instanceof Dataset data) {
      add(data, name, matlab);
    }
  }

  /** A variable is a group of its type and its value. */
  private void visitOctave(Group variable, String name, int depth) {
    String type = String.valueOf(((Dataset) variable.getChild("type")).getData());
    Node value = variable.getChild("value");
    if (value instanceof Group members && type.matches("(scalar )?struct|cell")) {
      visitChildren(members, name + ".", depth);
    } else if (value instanceof Dataset data
        && type.matches("((float|complex|bool|u?int\\d+) )*(matrix|scalar)|bool")
        && attribute(data, "OCTAVE_EMPTY_MATRIX").isEmpty()) {
      add(data, name, true);
    } else if (!type.endsWith("string")) {
      unreadable.put(
          name,
          "is Octave's "
              + TextLines.quote(type)
              + " in HDF5, which is not supported; save it with -v7");
    }
  }

  private void add(Dataset data, String name, boolean reversed) {
    if (Hdf5Numbers.of(data).isEmpty()) {
      unreadable.put(name, "does not hold plain real or complex numbers");
      return;
    }
    arrays.add(array(data, name, reversed));
  }

  private static StoredArray array(Dataset data, String name, boolean reversed) {
    List<Long> shape = new ArrayList<>(Arrays.stream(data.getDimensionsAsLong()).boxed().toList());
    if (reversed) {
      Collections.reverse(shape);
    }
    return new StoredArray(
        name,
        shape,
        reversed,
        false,
        reversed ? StoredArray.Origin.MATLAB : StoredArray.Origin.NUMPY,
        sink -> readParts(data, sink));
  }

  private static Optional<Object> attribute(Node node, String name) {
    return Optional.ofNullable(node.getAttribute(name)).map(Attribute::getData);
  }

  private static void readParts(Dataset data, StoredArray.Sink sink) {
    guarded(
        () -> {
          Hdf5Numbers.of(data).orElseThrow().readInto(sink);
          return data;
        });
  }

  /** MATLAB keeps where each column starts, the row of each entry, and the entries. */
  private static StoredArray sparse(Group group, String name, long rows) {
    Dataset starts = (Dataset) group.getChild("jc");
    List<Long> shape = List.of(rows, starts.getSize() - 1);
    StoredArray.Entries entries =
        sink -> {
          if (group.getChildren().containsKey("data")) {
            int[] rowOf = guarded(() -> array((Dataset) group.getChild("ir"), "", false)).indices();
            int[] columnOf = SparseIndex.owners(array(starts, "", false).indices(), rowOf.length);
            Dataset values = guarded(() -> (Dataset) group.getChild("data"));
            readParts(values, SparseIndex.placing(rowOf, columnOf, shape, sink));
          }
        };
    return new StoredArray(name, shape, true, true, StoredArray.Origin.MATLAB, entries);
  }
}
