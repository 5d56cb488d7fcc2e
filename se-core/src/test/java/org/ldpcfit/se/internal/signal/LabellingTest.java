package org.ldpcfit.se.internal.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ldpcfit.se.Constellation;

class LabellingTest {
  /** With its label's bits shuffled and some of them inverted, and rounded as a table is. */
  private static Constellation renamed(Constellation points, long seed) {
    var random = new Random(seed);
    List<Integer> places =
        new ArrayList<>(IntStream.range(0, points.bitsPerSymbol()).boxed().toList());
    Collections.shuffle(places, random);
    int inverted = random.nextInt(points.size());
    int[] labels =
        IntStream.range(0, points.size())
            .map(
                label ->
                    inverted
                        ^ IntStream.range(0, places.size())
                            .map(bit -> (label >> bit & 1) << places.get(bit))
                            .sum())
            .toArray();
    return of(
        points.size(),
        at -> Math.rint(1e4 * points.real(labels[at])),
        at -> Math.rint(1e4 * points.imaginary(labels[at])));
  }

  private static Constellation of(
      int size, IntToDoubleFunction real, IntToDoubleFunction imaginary) {
    return Constellation.of(
        "file",
        IntStream.range(0, size).mapToDouble(real).toArray(),
        IntStream.range(0, size).mapToDouble(imaginary).toArray(),
        IntStream.range(0, size).mapToDouble(any -> 1).toArray());
  }

  @Test
  void grayQamIsRecognisedHoweverItsBitsAreNamed() {
    for (Constellation qam :
        List.of(
            Constellation.QPSK, Constellation.QAM16, Constellation.QAM64, Constellation.QAM256)) {
      for (int seed = 0; seed < 8; seed++) {
        assertThat(renamed(qam, seed).arranged()).isSameAs(qam);
      }
    }
  }

  @Test
  void squareQamWithOtherLabelsKeepsThem() {
    Constellation natural = of(64, label -> 2 * (label / 8) - 7, label -> 2 * (label % 8) - 7);
    Constellation axis = renamed(natural, 1).arranged().axis().orElseThrow();

    assertThat(
            IntStream.range(0, 8).mapToDouble(label -> axis.real(label) * Math.sqrt(21)).toArray())
        .containsExactly(new double[] {7, 5, 3, 1, -1, -3, -5, -7}, within(0.01));
  }

  @Test
  void weakestBitOfEightPskComesLast() {
    for (int seed = 0; seed < 8; seed++) {
      Constellation points = renamed(Constellation.PSK8, seed).arranged();

      assertThat(points.axis()).isEmpty();
      // Only the weakest bit parts every point from one of its neighbours.
      assertThat(IntStream.range(0, 8))
          .allMatch(
              at ->
                  Math.hypot(
                          points.real(at) - points.real(at ^ 1),
                          points.imaginary(at) - points.imaginary(at ^ 1))
                      < 0.77);
    }
  }

  @Test
  void gridThatIsNoSquareHasNoAxis() {
    assertThat(of(16, label -> 2 * (label / 4) - 3, label -> 4 * (label % 4) - 6).arranged().axis())
        .isEmpty();
    assertThat(of(4, label -> label / 2, label -> label % 2).arranged().axis()).isEmpty();
  }
}
