package org.ldpcfit.io.internal.array;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Require;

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

  static ArrayFile read(ZipFile zip) throws IOException {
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
        ? new ArrayFile(List.of(file.sparse()), List.of())
        : new ArrayFile(List.copyOf(file.arrays.values()), List.of()).lacking(unreadable);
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
    Require.that(part("shape").size() == 2, "a sparse array must have two dimensions");
    long[] shape = new long[2];
    part("shape").entries().readInto((at, imaginary, side) -> shape[(int) at] = (long) side);
    StoredArray.requireStored((long) part("data").size());
    return new StoredArray(
        "",
        List.of(shape[0], shape[1]),
        false,
        true,
        sink -> {
          int count = (int) part("data").size();
          int[][] places = places(format, count);
          Require.that(
              places[0].length == count && places[1].length == count,
              "its sparse matrix is damaged");
          part("data")
              .entries()
              .readInto(
                  (at, imaginary, value) -> {
                    int row = places[0][(int) at];
                    int column = places[1][(int) at];
                    if (row < 0 || row >= shape[0] || column < 0 || column >= shape[1]) {
                      throw new BadInputException(
                          "its sparse matrix has an entry outside its shape");
                    }
                    sink.add(row * shape[1] + column, imaginary, value);
                  });
        });
  }

  /** The row and the column of each stored entry. */
  private int[][] places(String format, int count) throws IOException {
    if (format.equals("coo")) {
      return new int[][] {indices("row"), indices("col")};
    }
    int[] owners = SparseIndex.owners(indices("indptr"), count);
    int[] others = indices("indices");
    return format.equals("csr") ? new int[][] {owners, others} : new int[][] {others, owners};
  }

  private int[] indices(String name) throws IOException {
    StoredArray.requireStored((long) part(name).size());
    IntStream.Builder indices = IntStream.builder();
    part(name).entries().readInto((at, imaginary, value) -> indices.add((int) value));
    return indices.build().toArray();
  }

  private StoredArray part(String name) {
    Require.that(
        arrays.containsKey(name), "its sparse matrix lacks '%s'; save matrix.tocsr()", name);
    return Objects.requireNonNull(arrays.get(name));
  }
}
