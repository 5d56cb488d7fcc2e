package org.ldpcfit.benchmarks;

import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.ldpcfit.receiver.internal.channel.DenseOperator;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Channel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The linear algebra of a MAMP frame, at the paper's size. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark {
  static final int TRANSMIT = 500;
  static final int RECEIVE = 333;
  static final int SLOTS = 100;

  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
  private final DenseOperator operator =
      DenseOperator.haar(Channel.illConditioned(TRANSMIT, RECEIVE, 10));
  private final ComplexMatrix in = new ComplexMatrix(TRANSMIT, SLOTS).addNoise(1, random);
  private final ComplexMatrix out = new ComplexMatrix(RECEIVE, SLOTS);

  public KernelBenchmark() {
    operator.redraw(random);
  }

  @Benchmark
  public void product() {
    operator.forward(in, out);
  }

  @Benchmark
  public void haarDraw() {
    operator.redraw(random);
  }
}
