package org.ldpcfit.se.internal.detector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.Spectrum;

class RoughRatesTest {
  /** Overloaded links are among them, whose curves cross three times over a range of SNRs. */
  @Test
  void roughScanGivesTheRateOfTheFineOne() {
    int withSeveralCrossings = 0;
    for (Constellation points : List.of(Constellation.QPSK, Constellation.QAM16)) {
      for (int rows : new int[] {8, 12, 16}) {
        Spectrum spectrum = Channel.illConditioned(16, rows, 5).spectrum();
        for (int tenths = 0; tenths < 300; tenths++) {
          Snr snr = Snr.ofDb(tenths / 10.0);
          Rates fine = Rates.of(spectrum, points, snr);
          withSeveralCrossings += fine.hasSingleCrossing() ? 0 : 1;
          assertThat(Rates.mampBits(spectrum, points, snr))
              .isCloseTo(fine.mampBits(), within(1e-3));
        }
      }
    }
    assertThat(withSeveralCrossings).isPositive();
  }
}
