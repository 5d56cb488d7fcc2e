package org.ldpcfit.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LexerTest {
  @Test
  void wordsEndAtACommentOrAFence() {
    assertThat(Lexer.words(" [1,\t\"2\"; -3e0] % 4")).containsExactly("1", "2", "-3e0");
    assertThat(Lexer.words("```csv")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"30", "+030", "30.", "3.000000e+01", ".3E2", "300e-1"})
  void wholeNumberMayBeWrittenAsAReal(String word) {
    assertThat(Lexer.whole(word)).hasValue(30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "1e", "1d", "0x10", "1_000", "２", "Inf", "NaN", "1+2i"})
  void otherWordsAreNoRealNumbers(String word) {
    assertThat(Lexer.real(word)).isEmpty();
    assertThat(Lexer.whole(word)).isEmpty();
  }

  @Test
  void extremesNeitherWrapNorRound() {
    assertThat(Lexer.whole("2.5")).isEmpty();
    assertThat(2 * Lexer.whole("9".repeat(40)).orElseThrow()).isGreaterThan(1L << 50);
    assertThat(Lexer.unbounded("-Inf")).hasValue(Double.NEGATIVE_INFINITY);
    assertThat(Lexer.unbounded("1e999")).hasValue(Double.POSITIVE_INFINITY);
    assertThat(Lexer.unbounded("nan").orElseThrow()).isNaN();
  }
}
