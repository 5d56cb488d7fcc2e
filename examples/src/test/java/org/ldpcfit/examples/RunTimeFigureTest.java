package org.ldpcfit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.workflow.code.Code;

class RunTimeFigureTest {
  @Test
  void drawsALineForEachReceiver(@TempDir Path folder) {
    Path code = folder.resolve("code.alist");
    Code.of(Ensemble.regular(3, 6)).ofLength(240).export(code);
    assertThat(RunTimeFigure.chart(code.toString(), "12", code.toString(), "24").svg())
        .contains(">mamp<", ">oamp<", ">oamp-solve<");
  }
}
