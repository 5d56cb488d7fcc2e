package org.ldpcfit.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ldpcfit.cli.Main;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.format.CodeFiles;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.workflow.measure.Curve;

/**
 * Submits the shaded jar to a cluster of two executor processes on loopback, and kills one of them.
 */
class SparkIT {
  private static final Path TARGET = Path.of("target").toAbsolutePath();

  @TempDir Path folder;

  private List<String> simulate(String out) {
    return List.of(
        "simulate",
        folder.resolve("code.alist").toString(),
        "--load",
        "1.5",
        "--kappa",
        "10",
        "--antennas",
        "100",
        "--snr",
        "5.2,6",
        "--max-frames",
        "200",
        "--frame-errors",
        "30",
        "--out",
        folder.resolve(out).toString());
  }

  @Test
  @org.junit.jupiter.api.Timeout(value = 5, unit = TimeUnit.MINUTES)
  void countsMatchALocalRunThoughATaskIsLost() throws Exception {
    CodeFiles.write(Peg.of(Ensemble.regular(3, 6), 1000).build(1), folder.resolve("code.alist"));
    assertThat(Main.run(null, simulate("local.json").toArray(String[]::new))).isZero();

    Process driver = submit("KryoSerializer", simulate("spark.json"));
    var log = new StringBuilder();
    try (BufferedReader lines = driver.inputReader(StandardCharsets.UTF_8)) {
      boolean killed = false;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        log.append(line).append('\n');
        Matcher task =
            Pattern.compile("Starting task 0\\.0 in stage 1\\.0 .*executor (\\d+)").matcher(line);
        if (!killed && task.find()) {
          killed =
              driver
                  .descendants()
                  .filter(
                      child -> commandLine(child).contains("--executor-id " + task.group(1) + " "))
                  .anyMatch(ProcessHandle::destroyForcibly);
        }
      }
      assertThat(driver.waitFor()).as(log.toString()).isZero();
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
    assertThat(log)
        .contains("Starting task 0.1 in stage 1.0")
        .doesNotContain("vector kernels are off");
    List<ErrorCount> local = Curve.read(folder.resolve("local.json")).points();
    assertThat(local.get(0).frameErrors()).isEqualTo(30);
    assertThat(Curve.read(folder.resolve("spark.json")).points())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("seconds", "receiverSeconds")
        .isEqualTo(local);
  }

  @Test
  @org.junit.jupiter.api.Timeout(value = 5, unit = TimeUnit.MINUTES)
  void terminationPrintsWhatWasMeasured() throws Exception {
    CodeFiles.write(Peg.of(Ensemble.regular(3, 6), 1000).build(1), folder.resolve("code.alist"));
    Process driver =
        submit(
            "JavaSerializer",
            simulate("endless.json").stream()
                .map(word -> word.matches("200|30") ? "1e9" : word)
                .toList());
    var log = new StringBuilder();
    try (BufferedReader lines = driver.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        log.append(line).append('\n');
        if (Files.exists(folder.resolve("endless.json"))) {
          driver.toHandle().destroy();
        }
      }
      driver.waitFor();
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
    assertThat(log)
        .contains(
            "measured so far",
            " " + Curve.read(folder.resolve("endless.json")).points().get(0).frames() + " ");
  }

  private static String commandLine(ProcessHandle process) {
    return String.join(
        " ",
        process
            .info()
            .arguments()
            .map(List::of)
            .orElseGet(() -> List.of(process.info().commandLine().orElse(""))));
  }

  /** What the spark-submit script runs. */
  private Process submit(String serializer, List<String> arguments) throws IOException {
    Path home = TARGET.resolveSibling("spark/target");
    Files.writeString(home.resolve("RELEASE"), "");
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    // The driver decodes nothing, so the optimising compiler would only cost time.
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of(org.apache.spark.launcher.JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(
        List.of(
            "-cp",
            home.resolve("jars") + "/*",
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local-cluster[2,1,1024]"));
    for (String setting :
        List.of(
            "spark.ui.enabled=false",
            "spark.serializer=org.apache.spark.serializer." + serializer,
            "spark.driver.host=127.0.0.1",
            "spark.log.level=INFO")) {

      command.addAll(List.of("--conf", setting));
    }
    command.add(TARGET.resolve("ldpcfit-spark.jar").toString());
    command.addAll(arguments);
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "localhost"));
    return builder.start();
  }
}
