package org.ldpcfit.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.receiver.Decoder;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.workflow.internal.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "decode", description = "Turn LLRs, ln P(0)/P(1) for each sent bit, into messages.")
final class DecodeCommand implements Runnable {
  @Mixin private CodeOptions code = new CodeOptions();
  @Mixin private WordOptions words = new WordOptions();

  @Option(names = "--codewords", description = "Write all n bits, not just the message.")
  private boolean codewords;

  @Option(names = "--iterations", paramLabel = "K", description = "The most sweeps (default 250).")
  private Integer iterations = Settings.DEFAULT.iterations();

  @Option(names = "--schedule", paramLabel = "NAME", description = "layered (default) or flooding.")
  private Schedule schedule = Settings.DEFAULT.schedule();

  @Mixin private Console console = new Console();

  @Override
  public void run() {
    int sweeps =
        Flags.of("--iterations", () -> Settings.DEFAULT.withIterations(iterations)).iterations();
    ParityCheckMatrix matrix = code.read();
    Decoder decoder = Decoder.of(matrix, schedule);
    List<byte[]> decided =
        words.convert(
            matrix.transmittedLength(), false, llrs -> decoder.decode(llrs, sweeps), console);
    List<Integer> failed =
        IntStream.range(0, decided.size())
            .filter(i -> !matrix.accepts(decided.get(i)))
            .mapToObj(i -> i + 1)
            .toList();
    int[] kept =
        codewords
            ? IntStream.range(0, matrix.columnCount()).toArray()
            : EncodeCommand.encoder(matrix).informationPositions();
    words.write(
        decided.stream().map(word -> EncodeCommand.select(word, kept)).toList(),
        Json.object().set("failedWords", Json.tree(failed)),
        console);
    if (!failed.isEmpty()) {
      console.note(
          "%d of %d words did not reach a codeword, the first being word %d; their bits are best"
              + " guesses.",
          failed.size(), decided.size(), failed.get(0));
    }
  }
}
