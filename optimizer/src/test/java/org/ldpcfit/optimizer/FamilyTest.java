package org.ldpcfit.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyTest {
  @ParameterizedTest
  @CsvSource({"0.3333,0.786,8448", "0.2,0.8,2000", "0.5,0.55,20000", "0.6,0.9,8448"})
  void judgesAFamilyAtBothEndsAndCloselyBetween(double lowest, double highest, int bits) {
    Family family = Family.of(lowest, highest, bits);
    int[] rows = family.judgedRows().toArray();
    assertThat(rows)
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(family.coreRows())
        .endsWith(family.rows());
    for (int i = 1; i < rows.length; i++) {
      assertThat((double) rows[i] - rows[i - 1])
          .isLessThan(1 + 0.12 * (family.messageColumns() + rows[i - 1]));
    }
  }

  @Test
  void judgesAFamilyOfOneRateOnce() {
    assertThat(Family.of(0.5, 0.5, 8448).judgedRows()).containsExactly(22);
  }
}
