package org.ldpcfit.io.internal.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.function.IOFunction;
import org.ldpcfit.se.internal.text.Require;

/**
 * NumPy's {@code .npz}: a zip archive of {@code .npy} files. SciPy stores one sparse matrix as
 * several of them.
 */
final class Npz {
  private static final int MOST_ARRAYS = 10_000;

  private final ZipFile zip;
  private final Map<String, StoredArray> arrays = new LinkedHashMap<>();

  private Npz(ZipFile zip) {
    this.zip = zip;
  }

  static <T> T read(Path file, IOFunction<ArrayFile, T> reading) throws IOException {
    try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      return reading.apply(read(zip));
    }
  }

  private static ArrayFile read(ZipFile zip) throws IOException {
    Require.that(
        zip.size() <= MOST_ARRAYS, "it holds more than the limit of %d arrays", MOST_ARRAYS);
    var file = new Npz(zip);
    Map<String, String> unreadable = new TreeMap<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (entry.getName().endsWith(".npy")) {
        String name = entry.getName().substring(0, entry.getName().length() - 4);
        Npy.array(name, entry.getSize(), () -> checked(zip, entry))
            .ifPresentOrElse(
                array -> file.arrays.put(name, array),
                () ->
                    unreadable.put(
                        name, "does not hold plain numbers; save array.astype(complex)"));
      }
    }
    Require.that(
        !file.arrays.isEmpty(),
        "this zip archive holds no NumPy array of numbers; save a spreadsheet as CSV");
    return zip.getEntry("format.npy") != null
            && file.arrays.keySet().containsAll(List.of("shape", "data"))
        ? new ArrayFile(List.of(file.sparse()), Map.of())
        : new ArrayFile(List.copyOf(file.arrays.values()), unreadable);
  }

  /**
   * Java's own stream never looks at the checksum. This one does when a single byte is asked for at
   * its end.
   */
  @SuppressWarnings("InputStreamSlowMultibyteRead") // it inherits the quick one
  private static InputStream checked(ZipFile zip, ZipEntry entry) throws IOException {
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read() throws IOException {
        int next = super.read();
        Require.that(
            next >= 0 || getChecksum().getValue() == entry.getCrc(),
            "the checksum of %s fails, so the file is damaged; copy or save it again",
            entry.getName());
        return next;
      }
    };
  }

  private StoredArray sparse() throws IOException {
    String format = Npy.text(() -> zip.getInputStream(zip.getEntry("format.npy")));
    Require.that(
        List.of("csr", "csc", "coo").contains(format),
        "its sparse format is '%s'; save matrix.tocsr()",
        format);
    Require.that(
        part("shape").size() == 2 || (part("shape").size() == 3 && arrays.containsKey("coords")),
        "a sparse array must have two dimensions, or three in the format coo");
    List<Long> shape =
        Arrays.stream(part("shape").indices()).mapToObj(side -> (long) side).toList();
    StoredArray data = part("data");
    StoredArray.requireStored((long) data.size());
    if (arrays.containsKey("coords")) {
      return new StoredArray("", shape, false, true, sink -> readByCoordinates(shape, data, sink));
    }
    StoredArray.Entries entries =
        sink -> {
          int count = (int) data.size();
          int[] rows = places("row", "csr", format, count);
          int[] columns = places("col", "csc", format, count);
          Require.that(rows.length == count && columns.length == count, SparseIndex.DAMAGED);

          data.entries()
              .readInto(
                  SparseIndex.placing(columns, rows, List.of(shape.get(1), shape.get(0)), sink));
        };
    return new StoredArray("", shape, false, true, entries);
  }

  /** The coordinates have a row for each axis. */
  private void readByCoordinates(List<Long> shape, StoredArray data, StoredArray.Sink sink)
      throws IOException {
    int count = (int) data.size();
    StoredArray stored = part("coords");
    Require.that(
        stored.shape().equals(List.of((long) shape.size(), (long) count)), SparseIndex.DAMAGED);
    int[] coordinates = stored.indices();
    int axisStride = (int) stored.stride(0);
    int entryStride = (int) stored.stride(1);
    data.entries()
        .readInto(
            (at, imaginary, value) -> {
              long position = 0;
              for (int axis = 0; axis < shape.size(); axis++) {
                int index = coordinates[axis * axisStride + (int) at * entryStride];
                SparseIndex.requireInside(index, shape.get(axis));
                position = position * shape.get(axis) + index;
              }
              sink.add(position, imaginary, value);
            });
  }

  /**
   * The index of each stored entry along one axis, which the format {@code compressing} shortens.
   */
  private int[] places(String axis, String compressing, String format, int count)
      throws IOException {
    return format.equals(compressing)
        ? SparseIndex.owners(part("indptr").indices(), count)
        : part(format.equals("coo") ? axis : "indices").indices();
  }

  private StoredArray part(String name) {
    Require.that(
        arrays.containsKey(name), "its sparse matrix lacks '%s'; save matrix.tocsr()", name);
    return Objects.requireNonNull(arrays.get(name));
  }
}
