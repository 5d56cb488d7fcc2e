package org.ldpcfit.cli.internal.matrix;

import java.util.List;
import java.util.Map;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.options.CodeOptions;
import org.ldpcfit.cli.internal.options.PositionsOption;
import org.ldpcfit.cli.internal.options.WordOptions;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.workflow.internal.code.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ldpcfit encode}. */
@Command(
    name = "encode",
    footer = {"encode 5g --information-bits 500 --length 1000 --in messages.txt --out words.txt"},
    description = "Turn messages of k bits into codewords. Bits that are not sent are left out.")
public final class EncodeCommand implements Runnable {
  @Mixin private CodeOptions code = new CodeOptions();
  @Mixin private WordOptions words = new WordOptions();
  @Mixin private PositionsOption positions = new PositionsOption();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    positions.requireWritable(console);
    Words coder = words.read(code, console);
    List<byte[]> codewords =
        words.convert(file -> coder.encode(file, words.areHexadecimal()), console);
    positions.write(() -> Encoder.of(coder.code()));
    words.write(codewords, Map.of(), console);
  }
}
