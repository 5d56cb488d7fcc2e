package org.ldpcfit.cli.internal.matrix;

import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.options.CodeOptions;
import org.ldpcfit.cli.internal.options.PositionsOption;
import org.ldpcfit.cli.internal.view.CodeView;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.inspect.WeakSpots;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.report.internal.table.CodeTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ldpcfit inspect}. */
@Command(
    name = "inspect",
    footer = {"inspect 5g --information-bits 500 --length 1000"},
    description = "A matrix's size, rank, degrees, short cycles and weak spots.")
public final class InspectCommand implements Runnable {
  @Mixin private CodeOptions code = new CodeOptions();
  @Mixin private PositionsOption positions = new PositionsOption();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    positions.requireWritable(console);
    ParityCheckMatrix matrix = code.read(console);
    Encoder encoder = Encoder.of(matrix);
    positions.write(() -> encoder);
    CodeView.show(matrix, encoder, CodeTable.of(WeakSpots.of(matrix, encoder)), console);
    console.note(
        "The codeword and the sets come from a search, not a proof: lighter and worse ones may"
            + " exist.");
  }
}
