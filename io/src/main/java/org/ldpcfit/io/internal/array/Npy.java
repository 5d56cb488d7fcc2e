package org.ldpcfit.io.internal.array;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.EndianUtils;
import org.apache.commons.io.function.IOSupplier;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.text.Lexer;
import org.ldpcfit.se.internal.text.Require;

/** NumPy's {@code .npy} format, versions 1 to 3: a dictionary in text, then the raw entries. */
final class Npy {
  static final String MARK = "\u0093NUMPY";
  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("'descr': *'([<>|=])(f[248]|c8|c16|[iu][1248]|b1)'");
  private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([\\dL, ]{0,400})\\)");

  /** The mark, the version and the header's length. */
  private static final int SHORTEST_PREFIX = 10;

  private static final String SEVERAL =
      "more follows its first array, and not as further arrays of the same shape and type; save one"
          + " array, as with numpy.stack";

  private Npy() {}

  static ArrayFile read(Path file) throws IOException {
    Optional<StoredArray> array =
        array("", Files.size(file), () -> new BufferedInputStream(Files.newInputStream(file)));
    Require.that(
        array.isPresent(), "its entries are not plain numbers; save array.astype(complex)");
    return new ArrayFile(List.of(array.get()), Map.of());
  }

  /**
   * Empty if its entries are not plain numbers. Equal arrays that were saved one after another into
   * so many bytes are one stack. {@code source} opens them anew each time.
   */
  static Optional<StoredArray> array(String name, long bytes, IOSupplier<InputStream> source)
      throws IOException {
    String header;
    try (InputStream in = source.get()) {
      header = header(in);
    }
    Matcher type = TYPE.matcher(header);
    Matcher sides = SHAPE.matcher(header);
    if (!type.find()) {
      return Optional.empty();
    }
    Require.that(sides.find(), "the .npy header is damaged");
    List<Long> shape =
        Lexer.words(sides.group(1).replace("L", ""))
            .map(side -> Lexer.whole(side).orElseThrow())
            .collect(Collectors.toCollection(ArrayList::new));
    int parts = type.group(2).startsWith("c") ? 2 : 1;
    ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    NumberType numbers = numberType(type.group(2));
    boolean columnMajor = header.replace(" ", "").contains("'fortran_order':True");
    double count = parts * StoredArray.size(shape);
    long copies =
        Math.max(1, (long) (bytes / (SHORTEST_PREFIX + header.length() + count * numbers.bytes)));
    if (copies > 1) {
      shape.add(columnMajor ? shape.size() : 0, copies);
    }
    StoredArray.Entries entries =
        sink -> {
          try (InputStream in = source.get()) {
            for (long copy = 0; copy < copies; copy++) {
              Require.that(header(in).equals(header), SEVERAL);
              long first = copy * (long) count;
              numbers.read(
                  in,
                  (long) count,
                  order,
                  (index, value) -> sink.add((first + index) / parts, index % parts == 1, value));
            }
            Require.that(in.read() < 0, SEVERAL);
          }
        };
    var origin = copies > 1 && columnMajor ? StoredArray.Origin.CELLS : StoredArray.Origin.NUMPY;
    return Optional.of(new StoredArray(name, shape, columnMajor, false, origin, entries));
  }

  /** The letters of a short string, in bytes or in Unicode. */
  static String text(IOSupplier<InputStream> source) throws IOException {
    try (InputStream in = source.get()) {
      header(in);
      return new String(in.readNBytes(64), StandardCharsets.ISO_8859_1).replaceAll("[^a-z]", "");
    }
  }

  private static String header(InputStream in) throws IOException {
    byte[] start = InputFile.exactly(in, 8);
    Require.that(new String(start, StandardCharsets.ISO_8859_1).startsWith(MARK), SEVERAL);
    int version = start[6];
    int length =
        version == 1
            ? EndianUtils.readSwappedUnsignedShort(in)
            : EndianUtils.readSwappedInteger(in);
    Require.that(length >= 0 && length <= LONGEST_HEADER, "the .npy header is damaged");
    return new String(InputFile.exactly(in, length), StandardCharsets.ISO_8859_1);
  }

  private static NumberType numberType(String code) {
    return switch (code) {
      case "f2" -> NumberType.HALF;
      case "f4", "c8" -> NumberType.FLOAT;
      case "f8", "c16" -> NumberType.DOUBLE;
      case "b1" -> NumberType.UINT8;
      default -> NumberType.whole(code.charAt(0) == 'i', code.charAt(1) - '0');
    };
  }
}
