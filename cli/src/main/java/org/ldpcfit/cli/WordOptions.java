package org.ldpcfit.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.internal.InputFile;
import org.ldpcfit.io.internal.WholeFile;
import org.ldpcfit.io.internal.WordFile;
import org.ldpcfit.se.internal.Text;
import org.ldpcfit.workflow.internal.Json;
import picocli.CommandLine.Option;

/** The flags of the commands that turn a file of words into another. */
final class WordOptions {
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

  /** Converts every word first, so that a bad file leaves no partial output. */
  List<byte[]> convert(
      int length, boolean bits, Function<double[], byte[]> conversion, Console console) {
    console.requireOutput("--out", out);
    return Flags.of("--in", () -> WordFile.read(in, length, bits, conversion));
  }

  void write(List<byte[]> words, ObjectNode summary, Console console) {
    String separator = out != null && InputFile.extension(out).equals("csv") ? "," : " ";
    Stream<String> lines =
        words.stream()
            .map(
                word ->
                    IntStream.range(0, word.length)
                        .mapToObj(i -> word[i] == 0 ? "0" : "1")
                        .collect(Collectors.joining(separator)));
    summary.put("words", words.size());
    if (out != null) {
      WholeFile.writeText(
          out,
          file -> {
            for (Iterator<String> rest = lines.iterator(); rest.hasNext(); ) {
              file.append(rest.next()).append('\n');
            }
          });
      console.result(summary, Text.format("Wrote %d words to %s.", words.size(), out));
    } else {
      List<String> all = lines.toList();
      console.result(summary.set("bits", Json.tree(all)), String.join("\n", all));
    }
  }
}
