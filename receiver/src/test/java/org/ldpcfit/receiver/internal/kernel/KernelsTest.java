package org.ldpcfit.receiver.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.receiver.internal.linear.Floats;

class KernelsTest {
  private static final Kernels PLAIN = new PlainKernels();

  private static float[] gaussian(Random random, int length, double scale) {
    return Floats.of(length, i -> scale * random.nextGaussian());
  }

  private static float[] messages(CheckUpdate rule, float[] inputs, int width) {
    float[] messages = new float[inputs.length];
    rule.update(
        inputs, inputs.length, width, messages, 0, new float[CheckUpdate.SCRATCH * inputs.length]);
    return messages;
  }

  @Test
  void plainCheckUpdateIsTheTanhRule() {
    float[] inputs = gaussian(new Random(1), 3 * CheckKernels.LANES, 3);
    double product =
        Math.tanh(inputs[16] * Math.log(2) / 2) * Math.tanh(inputs[32] * Math.log(2) / 2);
    assertThat((double) messages(new PlainChecks().sumProduct(), inputs, 16)[0])
        .isCloseTo(Math.log((1 + product) / (1 - product)) / Math.log(2), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"1,3", "2,0.01", "6,3", "6,40", "100,30", "300,1e4"})
  void vectorCheckUpdatesMatchThePlainOnes(int degree, double scale) {
    assertThat(CheckKernels.BEST).isNotInstanceOf(PlainChecks.class);
    List<Function<CheckKernels, CheckUpdate>> rules =
        List.of(
            CheckKernels::sumProduct,
            kernels -> kernels.minSum(0.75f, 0.3f, 60, 0),
            kernels -> kernels.minStar(3.6f, 60, 0));
    for (int width : new int[] {16, 48}) {
      float[] inputs = gaussian(new Random(degree), degree * width, scale);
      for (var rule : rules) {
        assertThat(messages(rule.apply(CheckKernels.BEST), inputs, width))
            .containsExactly(messages(rule.apply(new PlainChecks()), inputs, width), within(2e-4f));
      }
    }
  }

  @Test
  void laneSolversAgree() {
    float[] factor = gaussian(new Random(1), 15 * BatchSolver.ENTRY, 0.5);
    List<float[]> rows =
        Stream.of(new PlainBatchSolver(), BatchSolver.BEST)
            .map(
                solver -> {
                  float[] row = gaussian(new Random(2), 7 * BatchSolver.ENTRY, 1);
                  solver.substitute(factor, row, 0, 1, 5);
                  solver.dot(row, 0, factor, 0, 5, row, 5 * BatchSolver.ENTRY);
                  return row;
                })
            .toList();
    assertThat(rows.get(1)).containsExactly(rows.get(0), within(2e-4f));
  }

  @Test
  void layerKernelsAgree() {
    float[] posteriors = gaussian(new Random(1), 40 * 16, 2);
    List<float[]> results =
        Stream.of(new PlainLayers(), LayerKernels.BEST)
            .map(
                kernels -> {
                  float[] values = posteriors.clone();
                  float[] messages = gaussian(new Random(3), 48 * 16, 1);
                  float[] inputs = gaussian(new Random(2), messages.length, 1);
                  kernels.subtract(inputs, messages, 16, 64);
                  kernels.exchange(inputs, messages, 32, 64);
                  kernels.subtractRotated(posteriors, 0, 16, 48, messages, 0, values, 0, 48);
                  kernels.add(inputs, 3, messages, 5, values, 100, 32);
                  values[1] =
                      kernels.satisfied(posteriors, 0, new int[] {7, 7}, new int[] {3, 3}, 20)
                          ? 1
                          : 0;
                  values[2] =
                      kernels.satisfied(posteriors, 0, new int[] {7, 9}, new int[] {0, 0}, 20)
                          ? 1
                          : 0;
                  return Floats.of(values.length, i -> values[i] + inputs[i] + messages[i]);
                })
            .toList();
    assertThat(results.get(1)).containsExactly(results.get(0));
  }

  @Property(seed = "8", tries = 50)
  void otherKernelsAgree(@ForAll @IntRange(min = 1, max = 100) int pairs) {
    var random = new Random(pairs);
    float[] a = gaussian(random, 2 * pairs + 2, 1);
    float[] b = gaussian(random, a.length, 1);
    List<float[]> results =
        Stream.of(PLAIN, Kernels.BEST)
            .map(
                kernels -> {
                  float[] y = b.clone();
                  kernels.complexAdd(y, 2, 0.5f, -2, a, 0, 2 * pairs);
                  kernels.mix(0.3f, y, 1, 2, a, 2, 2 * pairs);
                  kernels.exp2(y);
                  kernels.log2(y);
                  kernels.complexDot(a, 0, b, 2, 2 * pairs, y);
                  y[2] = (float) kernels.dot(a, 1, b, 0, 2 * pairs);
                  return y;
                })
            .toList();
    assertThat(results.get(1)).containsExactly(results.get(0), within(2e-4f));
  }

  /** The build compiles the vector kernels without -Werror, and leaves the verdict to this test. */
  @Test
  void vectorSourceHasNoWarningButTheIncubatorNotice() throws IOException {
    Path log = Path.of("target/vector-warnings.txt");
    assumeTrue(Files.exists(log));
    assertThat(Files.readAllLines(log))
        .allMatch(line -> line.contains("using incubating module") || line.equals("1 warning"));
  }

  @Test
  void mixThatKeepsNothingKeepsNoNaN() {
    for (Kernels kernels : List.of(PLAIN, Kernels.BEST)) {
      float[] y = Floats.of(37, i -> Double.NaN);
      kernels.mix(0, y, 0, 2, Floats.of(37, i -> 1), 0, 37);
      assertThat(y).containsOnly(2);
    }
  }
}
