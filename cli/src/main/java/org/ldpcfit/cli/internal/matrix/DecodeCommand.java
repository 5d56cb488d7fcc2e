package org.ldpcfit.cli.internal.matrix;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.options.CheckOptions;
import org.ldpcfit.cli.internal.options.CodeOptions;
import org.ldpcfit.cli.internal.options.WordOptions;
import org.ldpcfit.receiver.CheckRule;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.workflow.internal.code.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ldpcfit decode}. */
@Command(
    name = "decode",
    footer = {"decode 5g --information-bits 500 --length 1000 --in llrs.txt --out messages.txt"},
    description = "Turn LLRs, ln P(0)/P(1) for each sent bit, into messages.")
public final class DecodeCommand implements Runnable {
  @Mixin private CodeOptions code = new CodeOptions();
  @Mixin private WordOptions words = new WordOptions();

  @Option(names = "--codewords", description = "Write all n bits, not just the message.")
  private boolean codewords;

  @Option(names = "--iterations", paramLabel = "K", description = "The most sweeps (default 250).")
  private Integer iterations = Settings.DEFAULT.iterations();

  @Option(
      names = "--schedule",
      paramLabel = "NAME",
      description = "layered (default), reversed, flooding or sparsest-first.")
  private Schedule schedule = Settings.DEFAULT.schedule();

  @Option(
      names = "--llr-sign",
      paramLabel = "BIT",
      description = "The bit that a positive LLR favours: zero (default) or one.")
  private Words.@Nullable LlrSign sign;

  @Mixin private CheckOptions checks = new CheckOptions();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    Modem modem =
        Modem.DEFAULT.detecting(iterations).with(schedule).with(checks.rule(CheckRule.SUM_PRODUCT));
    Words coder = words.read(code, console);
    modem.requireSchedulable(code.file.toString(), coder.code().matrix().quasiCyclic().isPresent());
    modem.checkRule().caveats().forEach(console::say);
    List<Words.Received> decoded =
        words.convert(file -> coder.decode(file, modem, Optional.ofNullable(sign)), console);
    List<Integer> sweeps = decoded.stream().map(Words.Received::sweeps).toList();
    List<Integer> failed =
        IntStream.rangeClosed(1, decoded.size())
            .filter(word -> !decoded.get(word - 1).succeeded())
            .boxed()
            .toList();
    List<byte[]> decided =
        decoded.stream()
            .flatMap(word -> codewords ? word.codewords().stream() : Stream.of(word.message()))
            .toList();
    words.write(decided, new TreeMap<>(Map.of("failedWords", failed, "sweeps", sweeps)), console);
    if (!failed.isEmpty()) {
      console.note(
          "%d of %d words %s, the first being word %d; their bits are best" + " guesses.",
          failed.size(),
          decoded.size(),
          coder.transportBlock().isPresent() ? "failed a CRC" : "did not reach a codeword",
          failed.get(0));
    }
  }
}
