package org.ldpcfit.io.internal.array;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.text.NumberLines;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * The arrays of a MAT, HDF5, {@code .npy}, {@code .npz}, Octave or Matrix Market file. The content
 * tells the format, since names lie.
 *
 * @param wholes the arrays, with {@link Composites} in place of their pieces
 * @param unreadable the names of its other variables, each with the rest of a sentence that says
 *     why
 */
public record ArrayFile(
    List<StoredArray> arrays,
    List<StoredArray> wholes,
    List<String> comments,
    Map<String, String> unreadable) {
  /** What the usual tools call a channel, in any structure. */
  private static final Pattern USUAL_NAME =
      Pattern.compile("(?i)(.*[./])?(h|hest|channels?|coeff)(\\{:})?");

  private static final int MOST_LISTED = 20;
  private static final String SAVE_AGAIN =
      "in MATLAB or Octave, write save('file.mat', 'H', '-v7')";

  ArrayFile(List<StoredArray> arrays, List<String> comments) {
    this(arrays, Composites.of(arrays, Composites::readInTurn), comments, Map.of());
  }

  ArrayFile lacking(Map<String, String> others) {
    return new ArrayFile(arrays, wholes, comments, others);
  }

  /** Work on a file's arrays, which can be read only while it runs. */
  @FunctionalInterface
  public interface Reading<T> {
    T from(ArrayFile file) throws IOException;
  }

  /**
   * Empty if the file is in none of these formats, and may be plain text. The stream is then
   * untouched.
   */
  public static <T> Optional<T> read(Path file, BufferedInputStream in, Reading<T> reading)
      throws IOException {
    String start = InputFile.peek(in, 1024);
    String text = TextLines.preview(in);
    if (Hdf5File.hasSignature(start)) {
      return Optional.of(
          InputFile.seeking(
              file, in, plain -> Hdf5File.read(plain, start.startsWith("MATLAB"), reading)));
    }
    if (!MatFile.hasHeader(start) && OctaveText.hasHeader(text)) {
      return Optional.of(reading.from(OctaveText.read(new TextLines(in))));
    }
    if (MatFile.hasHeader(start)) {
      return Optional.of(InputFile.seeking(file, in, plain -> reading.from(ofMat(plain))));
    }
    if (start.startsWith("\u0093NUMPY")) {
      return Optional.of(InputFile.seeking(file, in, plain -> reading.from(ofNpy(plain))));
    }
    if (start.startsWith("PK\3\4")) {
      return Optional.of(InputFile.seeking(file, in, plain -> readZip(plain, reading)));
    }
    if (MatrixMarketFile.hasBanner(text)
        || (InputFile.extension(file).equals("mtx")
            && text.matches("(?s)\\s*(%[^\\n]*+\\n\\s*)*+\\d+ +\\d+ +\\d+\\s+\\d+ +\\d+\\s.*"))) {
      var lines = new NumberLines(in);
      return Optional.of(
          reading.from(new ArrayFile(List.of(MatrixMarketFile.array(lines)), lines.comments())));
    }
    Require.that(
        !InputFile.extension(file).equals("mat") || text.indexOf(0) < 0,
        "this is no MAT file of version 5 to 7.3; %s",
        SAVE_AGAIN);
    return Optional.empty();
  }

  private static ArrayFile ofMat(Path file) throws IOException {
    List<StoredArray> arrays = MatFile.arrays(file);
    return new ArrayFile(
        arrays,
        Composites.of(arrays, (members, sink) -> MatFile.readTogether(file, members, sink)),
        List.of(),
        Map.of());
  }

  private static ArrayFile ofNpy(Path file) throws IOException {
    return new ArrayFile(
        List.of(
            Npy.array(
                    "", Files.size(file), () -> new BufferedInputStream(Files.newInputStream(file)))
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "its entries are not plain numbers; save array.astype(complex)"))),
        List.of());
  }

  private static <T> T readZip(Path file, Reading<T> reading) throws IOException {
    try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      return reading.from(Npz.read(zip));
    }
  }

  public Optional<StoredArray> named(String name) {
    return Stream.concat(arrays.stream(), wholes.stream())
        .filter(array -> array.name().equals(name))
        .findFirst();
  }

  /**
   * The array of this name, or without one the only array that can be meant. Scalars and vectors
   * beside a matrix are passed over, and so are arrays with more or fewer dimensions than one of a
   * usual name such as {@code H}.
   *
   * @param remedy what to do about several
   */
  public StoredArray pick(@Nullable String name, String remedy, Consumer<String> notices) {
    unreadable.forEach(
        (other, why) ->
            Require.that(
                name == null
                    ? !arrays.isEmpty()
                        && !(USUAL_NAME.matcher(other).matches()
                            && wholes.stream()
                                .noneMatch(array -> USUAL_NAME.matcher(array.name()).matches()))
                    : !name.equals(other),
                "%s %s",
                TextLines.quote(other),
                why));
    Require.that(!arrays.isEmpty(), "it holds no numeric matrix");
    if (name != null) {
      return named(name)
          .orElseThrow(
              () ->
                  new BadInputException(
                      "it has no numeric variable %s, only %s", name, listed(arrays)));
    }
    int rank = Math.min(2, wholes.stream().mapToInt(StoredArray::rank).max().orElseThrow());
    List<StoredArray> likely = wholes.stream().filter(array -> array.rank() >= rank).toList();
    StoredArray picked =
        likely.size() == 1
            ? likely.get(0)
            : named("H")
                .or(
                    () ->
                        likely.stream()
                            .filter(array -> USUAL_NAME.matcher(array.name()).matches())
                            .max(Comparator.comparingInt(StoredArray::rank)))
                .filter(
                    usual ->
                        likely.stream().filter(array -> array.rank() == usual.rank()).count() == 1)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "it holds several matrices, %s; %s", listed(likely), remedy));
    if (arrays.size() + unreadable.size() > 1) {
      notices.accept(
          Text.format(
              "Of the %d variables in the file, %s was taken.",
              arrays.size() + unreadable.size(), picked.description()));
    }
    return picked;
  }

  private static String listed(List<StoredArray> some) {
    return some.stream()
        .limit(MOST_LISTED)
        .map(StoredArray::description)
        .collect(Collectors.joining(", ", "", some.size() > MOST_LISTED ? " and more" : ""));
  }
}
