package org.ldpcfit.workflow.measure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/** A folder with the counts of several codes, all on one channel and with one receiver. */
public final class CountsFolder {
  private final Path folder;

  /** By their tables, which earlier releases named otherwise. */
  private final SortedMap<Path, Curve> saved = new TreeMap<>();

  public CountsFolder(Path folder) {
    this.folder = folder;
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (name.matches("(code|(.*-)?[0-9]+x[-A-Za-z0-9]*)-[0-9a-f]{8}\\.csv\\.json")) {
        saved.put(
            folder.resolve(name.replaceFirst("\\.json$", "")), Curve.read(folder.resolve(name)));
      }
    }
  }

  public Recording recording(Experiment experiment) {
    return experiment
        .savedIn(
            saved.keySet().stream()
                .filter(table -> isOf(Objects.requireNonNull(saved.get(table)), experiment))
                .findFirst()
                .orElseGet(() -> folder.resolve(nameOf(experiment))))
        .labelled(experiment.label());
  }

  /** Whose counts they are, and then a digest of their whole experiment. */
  private static String nameOf(Experiment experiment) {
    Scheme scheme = experiment.code().link().scheme();
    String whose =
        Text.format(
            "%.40s-%dx%.20s",
            experiment.code().name(), scheme.streams(), scheme.constellation().name());
    return whose.replaceAll("[^A-Za-z0-9]+", "-").replaceFirst("^-", "")
        + "-"
        + experiment.storedForm().digest()
        + ".csv";
  }

  /** Each curve's result, and its table once that is written. */
  public List<Path> files() {
    return saved.keySet().stream()
        .flatMap(table -> Stream.of(table, Curve.progressFile(table)))
        .filter(Files::exists)
        .toList();
  }

  private static boolean isOf(Curve curve, Experiment experiment) {
    return curve.resuming().firstDifference(experiment.continuing(curve)).isEmpty();
  }

  /** Replaces a file with the counts that this folder holds of an experiment. */
  public void copy(Experiment experiment, Path target) {
    saved.values().stream()
        .filter(curve -> isOf(curve, experiment))
        .findFirst()
        .orElseThrow()
        .overwrite(target);
  }

  /**
   * A comparison writes its findings only after its counts, so without those they are another's.
   */
  public void requireOwn(List<String> findings) {
    if (saved.isEmpty()) {
      requireAbsent(folder, findings);
    }
  }

  public static void requireAbsent(Path folder, List<String> names) {
    for (String name : names) {
      Require.that(
          !Files.exists(folder.resolve(name)),
          "%s was not written by this job, and would be replaced; move it, or choose another"
              + " folder",
          folder.resolve(name));
    }
  }

  /**
   * Refuses, before any of them grows, counts that cannot go on with this link and these settings.
   *
   * @param beside further counts of the same job
   * @param advice what else that job is known to need
   */
  public void requireContinuable(
      Link link, Settings settings, Optional<Curve> beside, List<Message> advice) {
    List<Resuming> all =
        Stream.concat(beside.stream(), saved.values().stream()).map(Curve::resuming).toList();
    all.forEach(Resuming::requireOpen);
    List<Message> choices =
        Stream.concat(
                advice.stream(),
                all.stream().flatMap(counts -> counts.continuedBy(link, settings).stream()))
            .distinct()
            .toList();
    Require.that(
        choices.isEmpty(),
        "this folder holds a job that was begun with %s; give that to continue it, or choose"
            + " another folder",
        Message.joining(" ", choices));
    saved.forEach(
        (table, curve) ->
            curve
                .heading
                .experiment()
                .firstDifference(link, settings)
                .ifPresent(
                    key -> {
                      throw new BadInputException(
                          "%s holds another experiment: it differs in %s. Choose another folder, or"
                              + " empty this one",
                          table, key);
                    }));
  }

  /**
   * Until version 3 of results, 5G could not choose as it does now, and such counts cannot go on.
   */
  public void requireTodaysChoices(List<Experiment> field) {
    saved.forEach(
        (table, curve) ->
            Require.that(
                Objects.requireNonNullElse(curve.heading.begunInVersion(), 4) >= 4
                    || curve.heading.facts().baseGraph() == null
                    || field.stream().anyMatch(experiment -> isOf(curve, experiment)),
                "%s was made by an earlier release, and can get no further frames, because 5G could"
                    + " not yet choose its modulation and its layers; choose another folder",
                table));
  }
}
