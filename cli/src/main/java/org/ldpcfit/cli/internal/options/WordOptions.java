package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.io.WordFile;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.CodeReader;
import picocli.CommandLine.Option;

/** The flags of the commands that turn a file of words into another. */
public final class WordOptions {
  @Option(
      names = "--in",
      required = true,
      paramLabel = "FILE",
      description = "Text or CSV, read row by row, of one or more whole words.")
  private Path in = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "One word a line; default: standard output.")
  private @Nullable Path out;

  @Option(
      names = "--modulation",
      paramLabel = "NAME",
      description =
          "With 5g: interleave the bits for bpsk (default, which keeps their order), qpsk, 16qam,"
              + " 64qam or 256qam.")
  private String modulation = Constellation.BPSK.name();

  public Transmission read(CodeOptions code, Console console) {
    if (!CodeReader.isNr(code.file)) {
      console.sayIgnored("only 5g has a bit interleaver", "--modulation");
    }
    return code.source.block(
        code.file,
        Constellation.builtIn().stream()
            .filter(points -> points.name().equalsIgnoreCase(modulation))
            .findAny()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--modulation: '%s' is not one of bpsk, qpsk, 16qam, 64qam, 256qam",
                        modulation)),
        console);
  }

  /** Converts every word first, so that a bad file leaves no partial output. */
  public List<byte[]> convert(Function<Path, List<byte[]>> conversion, Console console) {
    console.requireOutput("--out", out);
    return Flags.of("--in", () -> conversion.apply(in));
  }

  public void write(List<byte[]> words, Map<String, Object> otherKeys, Console console) {
    Map<String, Object> keys = new LinkedHashMap<>(otherKeys);
    keys.put("words", words.size());
    if (out != null) {
      WordFile.write(words, out);
      console.result(keys, Text.format("Wrote %d words to %s.", words.size(), out));
    } else {
      List<String> lines = words.stream().map(word -> WordFile.line(word, " ")).toList();
      keys.put("bits", lines);
      console.result(keys, String.join("\n", lines));
    }
  }
}
