package org.ldpcfit.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.receiver.comparison.Gain;

class GainTest {
  @ParameterizedTest
  @CsvSource({
    "0.49,-0.26,1.25,the frames do not decide",
    "0.03,-0.08,0.14,is level with",
    "0.3,0.1,0.5,gains 0.30",
    "-0.3,-0.5,-0.1,loses 0.30"
  })
  void wordsFollowTheInterval(double db, double lowDb, double highDb, String words) {
    assertThat(new Gain(OptionalDouble.of(db), lowDb, highDb).over("5g")).contains(words);
  }
}
