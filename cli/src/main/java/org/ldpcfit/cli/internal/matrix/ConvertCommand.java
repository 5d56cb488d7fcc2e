package org.ldpcfit.cli.internal.matrix;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.options.CodeOptions;
import org.ldpcfit.cli.internal.options.ExportOptions;
import org.ldpcfit.cli.internal.view.DesignView;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.Code;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ldpcfit convert}. */
@Command(
    name = "convert",
    footer = {"convert 5g --information-bits 500 --length 1000 --out nr.mat"},
    description =
        "Write a matrix in another format, chosen by the extension, or its degrees as LaTeX.")
public final class ConvertCommand implements Runnable {
  @Mixin private CodeOptions code = new CodeOptions();
  @Mixin private ExportOptions export = new ExportOptions();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    export.latex(console).ifPresentOrElse(this::writeDegrees, this::writeMatrix);
  }

  /** Those of a design as it was designed, and of any other code as its matrix has them. */
  private void writeDegrees(Path file) {
    console.sayIgnored(
        "a table of degrees holds no matrix", "--unpadded", "--information-first", "--positions");
    Code read = code.source.read(code.file, Optional.empty(), console);
    Table<Integer> degrees = DesignView.degrees(read.ensemble());
    degrees.write(file);
    console.result(Map.of("points", degrees.records()), "Wrote " + file + ".");
  }

  private void writeMatrix() {
    export.requireWritable(0, 0, console);
    ParityCheckMatrix matrix = code.read(console);
    export.requireWritable(matrix.rowCount(), matrix.columnCount(), console);
    ParityCheckMatrix written = export.write(matrix, 0, console);
    export.sayIgnored(console);
    export.writePositions(() -> Encoder.of(written));
    console.result(
        new Table<>(List.of(matrix))
            .hidden("n", ParityCheckMatrix::columnCount)
            .hidden("m", ParityCheckMatrix::rowCount)
            .hidden(
                "lifting", any -> written.quasiCyclic().map(QuasiCyclicCode::lifting).orElse(null))
            .record(),
        Text.format(
            "Wrote %d checks on %d bits%s.",
            matrix.rowCount(),
            matrix.columnCount(),
            written
                .quasiCyclic()
                .map(blocks -> ", quasi-cyclic with Z = " + blocks.lifting())
                .orElse("")));
  }
}
