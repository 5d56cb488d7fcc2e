package org.ldpcfit.cli.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ConsoleTest {
  @Test
  void quotesSuitTheShell() {
    assertThat(Console.quoted("my design.json", false)).isEqualTo("'my design.json'");
    assertThat(Console.quoted("my design.json", true)).isEqualTo("\"my design.json\"");
    assertThat(Console.quoted("C:\\codes\\a.json", true)).isEqualTo("C:\\codes\\a.json");
  }
}
