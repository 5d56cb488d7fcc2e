package org.ldpcfit.se.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class LogTableTest {
  @Test
  void unboundedTableGivesTheSameNumbersEverywhere() {
    var table = new LogTable(-10, 5, x -> 1 / (1 + x));
    LogTable.Unbounded unbounded = table.unbounded();

    DoubleStream.concat(
            new Random(1).doubles(2000, -40, 40).map(Math::exp),
            DoubleStream.of(0, -0.0, -1e-17, -3, 0x1p-10, 32))
        .forEach(x -> assertThat(unbounded.at(x)).as("at %s", x).isEqualTo(table.at(x)));
    assertThat(unbounded.at(3)).isCloseTo(0.25, within(1e-5));
  }
}
