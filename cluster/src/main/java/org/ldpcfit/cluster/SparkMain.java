package org.ldpcfit.cluster;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.ldpcfit.cli.Main;

/** For {@code spark-submit}: takes the arguments of {@code ldpcfit}, and writes the same files. */
public final class SparkMain {
  private SparkMain() {}

  public static void main(String[] arguments) {
    // Spark starts only once the arguments have been accepted.
    List<JavaSparkContext> started = new ArrayList<>();
    int code =
        Main.run(
            simulation -> {
              started.add(
                  new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "ldpcfit")));
              return new SparkFrames(started.get(0), simulation);
            },
            arguments);
    started.forEach(JavaSparkContext::close);
    if (code != 0) {
      System.exit(code);
    }
  }
}
