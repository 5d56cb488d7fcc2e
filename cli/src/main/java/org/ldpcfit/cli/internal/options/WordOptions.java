package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.io.internal.file.OutputFile;
import org.ldpcfit.io.internal.signal.HexWords;
import org.ldpcfit.io.internal.signal.WordFile;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.internal.code.NrBlock;
import org.ldpcfit.workflow.internal.code.Words;
import picocli.CommandLine.Option;

/** The flags of the commands that turn a file of words into another. */
public final class WordOptions {
  @Option(
      names = "--in",
      required = true,
      paramLabel = "FILE[:name]",
      description = "One or more words in rows or columns: text, CSV, MAT, NumPy or HDF5.")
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

  @Option(
      names = "--layers",
      paramLabel = "L",
      description =
          "With 5g: the layers of the transport block, 1 (default) to 4, which decide its blocks'"
              + " lengths.")
  private int layers = 1;

  @Option(
      names = "--hex",
      description = "Words of bits are hexadecimal, one a line, with the first bit the highest.")
  private boolean hex;

  public boolean areHexadecimal() {
    return hex;
  }

  public Words read(CodeOptions code, Console console) {
    Constellation points =
        Constellation.builtIn().stream()
            .filter(each -> each.name().equalsIgnoreCase(modulation))
            .findAny()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--modulation: '%s' is not one of bpsk, qpsk, 16qam, 64qam, 256qam",
                        modulation));
    Flags.check("--layers", () -> Require.between("the number of layers", layers, 1, 4));
    Code named = code.source.read(code.file, Optional.empty(), console);
    if (!(named instanceof NrBlock)) {
      console.sayIgnored("only 5g has a bit interleaver and layers", "--modulation", "--layers");
    }
    Transmission sent =
        named instanceof NrBlock nr
            ? nr.size().nr().transmission(points, List.of(), layers)
            : named.transmission(points);
    if (sent.codeBlocks() > 1) {
      console.note(
          "5G cuts this message into %d code blocks. Each is one word, and they follow each other.",
          sent.codeBlocks());
    }
    return new Words(
        sent,
        named instanceof NrBlock nr ? nr.size().nr().transportBlock() : Optional.empty(),
        console::say,
        console::warn);
  }

  /** Converts every word first, so that a bad file leaves no partial output. */
  public <T> List<T> convert(Function<Path, List<T>> conversion, Console console) {
    console.requireOutput("--out", out);
    return Flags.of("--in", () -> conversion.apply(in));
  }

  public void write(List<byte[]> words, Map<String, Object> otherKeys, Console console) {
    Map<String, Object> keys = new LinkedHashMap<>(otherKeys);
    keys.put("words", words.size());
    String separator = out != null && OutputFile.isCsv(out) ? "," : " ";
    Stream<String> lines =
        words.stream().map(word -> hex ? HexWords.line(word) : WordFile.line(word, separator));
    if (out != null) {
      WordFile.writeLines(lines, out);
      console.result(keys, Text.format("Wrote %d word(s) to %s.", words.size(), out));
    } else {
      List<String> printed = lines.toList();
      keys.put("bits", printed);
      console.result(keys, String.join("\n", printed));
    }
  }
}
