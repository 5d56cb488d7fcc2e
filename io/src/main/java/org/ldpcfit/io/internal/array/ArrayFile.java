package org.ldpcfit.io.internal.array;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.text.NumberLines;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * The arrays of a MAT, HDF5, {@code .npy}, {@code .npz}, Octave or Matrix Market file. The content
 * tells the format, since names lie.
 *
 * @param wholes the arrays, with {@link Composites} in place of their pieces
 * @param unreadable the names of its other variables, each with the rest of a sentence that says
 *     why
 * @param wanted the variable that the user named, or empty
 */
public record ArrayFile(
    List<StoredArray> arrays,
    List<StoredArray> wholes,
    List<String> comments,
    Map<String, String> unreadable,
    String wanted) {
  /** What the usual tools call a channel, in any structure. */
  private static final Pattern USUAL_NAME =
      Pattern.compile("(?i)(.*[./])?(h|hest|channels?|coeff)(\\{:})?");

  private static final int MOST_LISTED = 20;
  private static final String SAVE_AGAIN =
      "in MATLAB or Octave, write save('file.mat', 'H', '-v7')";

  ArrayFile(List<StoredArray> arrays, Map<String, String> unreadable) {
    this(arrays, Composites.of(arrays, Composites::readInTurn), List.of(), unreadable, "");
  }

  /**
   * Reads a file with {@code ofArrays}, or with {@code otherwise} if it is in none of these formats
   * and may be plain text. The arrays can be read only while {@code ofArrays} runs.
   */
  public static <T> T read(
      ArrayName name, IOFunction<ArrayFile, T> ofArrays, InputFile.Reading<T> otherwise) {
    return InputFile.read(
        name.file(),
        in ->
            read(
                name.file(),
                in,
                all ->
                    ofArrays.apply(
                        new ArrayFile(
                            all.arrays, all.wholes, all.comments, all.unreadable, name.variable())),
                text -> {
                  Require.that(name.variable().isEmpty(), "a text file has no named variables");
                  return otherwise.from(text);
                }));
  }

  private static <T> T read(
      Path file,
      BufferedInputStream in,
      IOFunction<ArrayFile, T> ofArrays,
      InputFile.Reading<T> otherwise)
      throws IOException {
    String start = InputFile.peek(in, 1024);
    String text = TextLines.preview(in);
    if (Hdf5File.hasSignature(start)) {
      return InputFile.seeking(
          file, in, plain -> Hdf5File.read(plain, start.startsWith("MATLAB"), ofArrays));
    }
    if (MatFile.hasHeader(start)) {
      return InputFile.seeking(file, in, plain -> ofArrays.apply(MatFile.read(plain)));
    }
    if (OctaveText.hasHeader(text)) {
      return ofArrays.apply(OctaveText.read(new TextLines(in)));
    }
    if (start.startsWith(Npy.MARK)) {
      return InputFile.seeking(file, in, plain -> ofArrays.apply(Npy.read(plain)));
    }
    if (start.startsWith("PK\3\4")) {
      return InputFile.seeking(file, in, plain -> Npz.read(plain, ofArrays));
    }
    if (MatrixMarketFile.hasBanner(text)
        || (InputFile.extension(file).equals("mtx")
            && text.matches("(?s)\\s*(%[^\\n]*+\\n\\s*)*+\\d+ +\\d+ +\\d+\\s+\\d+ +\\d+\\s.*"))) {
      var lines = new NumberLines(in);
      List<StoredArray> only = List.of(MatrixMarketFile.array(lines));
      return ofArrays.apply(new ArrayFile(only, only, lines.comments(), Map.of(), ""));
    }
    Require.that(
        !InputFile.extension(file).equals("mat") || text.indexOf(0) < 0,
        "this is no MAT file of version 5 to 7.3; %s",
        SAVE_AGAIN);
    return otherwise.from(in);
  }

  public Optional<StoredArray> named(String name) {
    return Stream.concat(arrays.stream(), wholes.stream())
        .filter(array -> array.name().equals(name))
        .findFirst();
  }

  /**
   * The array that was named, or else the only array that can be meant. Scalars and vectors beside
   * a matrix are passed over, and so are arrays with more or fewer dimensions than one of a usual
   * name such as {@code H}.
   */
  public StoredArray pick(Consumer<String> notices) {
    // A variable that cannot be read is named if it is likely the one that was meant.
    boolean usualIsReadable = wholes.stream().anyMatch(array -> isUsual(array.name()));
    for (Map.Entry<String, String> other : unreadable.entrySet()) {
      boolean meant =
          wanted.isEmpty()
              ? arrays.isEmpty() || (isUsual(other.getKey()) && !usualIsReadable)
              : wanted.equals(other.getKey());
      Require.that(!meant, "%s %s", TextLines.quote(other.getKey()), other.getValue());
    }
    Require.that(!arrays.isEmpty(), "it holds no numeric matrix");
    if (!wanted.isEmpty()) {
      return named(wanted)
          .orElseThrow(
              () ->
                  new BadInputException(
                      "it has no numeric variable %s, only %s", wanted, listed(arrays)));
    }
    int rank = Math.min(2, wholes.stream().mapToInt(StoredArray::rank).max().orElseThrow());
    List<StoredArray> likely = wholes.stream().filter(array -> array.rank() >= rank).toList();
    StoredArray picked = likely.size() == 1 ? likely.get(0) : usualAmong(likely);
    if (arrays.size() + unreadable.size() > 1) {
      notices.accept(
          Text.format(
              "Of the %d variables in the file, %s was taken.",
              arrays.size() + unreadable.size(), picked.description()));
    }
    return picked;
  }

  private StoredArray usualAmong(List<StoredArray> likely) {
    Stream<StoredArray> usual = likely.stream().filter(array -> isUsual(array.name()));
    return named("H")
        .or(() -> usual.max(Comparator.comparingInt(StoredArray::rank)))
        .filter(best -> likely.stream().filter(array -> array.rank() == best.rank()).count() == 1)
        .orElseThrow(
            () ->
                new BadInputException(
                    "it holds several matrices, %s; pick one as FILE:name", listed(likely)));
  }

  private static boolean isUsual(String name) {
    return USUAL_NAME.matcher(name).matches();
  }

  private static String listed(List<StoredArray> some) {
    return some.stream()
        .limit(MOST_LISTED)
        .map(StoredArray::description)
        .collect(Collectors.joining(", ", "", some.size() > MOST_LISTED ? " and more" : ""));
  }
}
