package org.ldpcfit.cli.internal.console;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.internal.array.ArrayName;
import org.ldpcfit.io.internal.file.OutputFile;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.channel.SnrScale;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.internal.store.Json;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Where a command speaks: results to standard output, and all else to standard error. */
public final class Console {
  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandLine.Model.@Nullable CommandSpec command;

  @Option(names = "--json", order = 90, description = "Print the result as one JSON object.")
  public boolean json;

  @Option(names = "--debug", order = 91, description = "Show a stack trace on failure.")
  public boolean debug;

  /** Work that only reports progress ends too when this thread is interrupted. */
  private final Thread worker = Thread.currentThread();

  private @Nullable ProgressDisplay display;
  private SnrScale scale = SnrScale.EITHER;
  private final Set<String> said = new HashSet<>();
  private final Set<Object> warnings = new LinkedHashSet<>();

  private CommandLine commandLine() {
    return Objects.requireNonNull(command).commandLine();
  }

  private synchronized ProgressDisplay display() {
    if (display == null) {
      display = new ProgressDisplay(commandLine().getErr());
    }
    return display;
  }

  private synchronized void endProgress() {
    if (display != null) {
      display.close();
    }
    display = null;
  }

  /** Ends the line of progress of this command and of those below it. */
  public static void closeAll(CommandLine command) {
    for (CommandLine.Model.CommandSpec mixin : command.getCommandSpec().mixins().values()) {
      if (mixin.userObject() instanceof Console console) {
        console.endProgress();
      }
    }
    command.getSubcommands().values().forEach(Console::closeAll);
  }

  public PrintWriter out() {
    endProgress();
    return commandLine().getOut();
  }

  public void note(String message, Object... arguments) {
    display().print(Text.format(message, arguments));
  }

  /** Each is said once. */
  public void say(Note notice) {
    if (said.add(notice.forUsers())) {
      note("%s", notice.forUsers());
    }
  }

  /** A sentence of a file's reader, which is text and not a format. */
  public void quote(String sentence) {
    say(Finding.QUOTED.of(sentence));
  }

  /** A notice that a script must see too, so that the JSON has it among its "warnings". */
  public void warn(Note warning) {
    say(warning);
    warnings.add(warning.forUsers());
  }

  public void result(Map<String, ? extends @Nullable Object> forMachines, String forPeople) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>(forMachines);
    if (!warnings.isEmpty()) {
      warnings.addAll(keys.get("warnings") instanceof List<?> own ? own : List.of());
      keys.put("warnings", warnings);
    }
    scale.explanation().ifPresent(any -> keys.put("snrScale", scale.label()));
    print(() -> Json.text(keys), forPeople);
  }

  public void print(Supplier<String> forMachines, String forPeople) {
    out()
        .println(
            json
                ? forMachines.get()
                : forPeople + scale.explanation().map("\n\n"::concat).orElse(""));
  }

  /** The result will say which SNR it shows. */
  public void showing(SnrScale newScale) {
    scale = newScale;
  }

  public SnrScale scale() {
    return scale;
  }

  /** A table whose rows are the JSON's {@code points}. */
  public void points(Table<?> table) {
    result(Map.of("points", table.records()), table.text());
  }

  /** The only row of a table, as one fact a line. */
  public static String facts(Table<?> table) {
    List<List<String>> cells = table.cells();
    return IntStream.range(0, cells.get(0).size())
        .mapToObj(i -> fact(cells.get(0).get(i), cells.get(1).get(i)))
        .collect(Collectors.joining("\n"));
  }

  public static String fact(String name, Object value) {
    return Text.format("%-24s %s", name, value);
  }

  public Progress progress() {
    display();
    return new Progress() {
      @Override
      public void report(String stage, long done, long total) {
        if (worker.isInterrupted()) {
          throw new CancellationException("interrupted");
        }
        display().show(stage, done, total);
      }

      @Override
      public void advance(double share) {
        display().advance(share);
      }

      @Override
      public void note(Note note) {
        say(note);
      }
    };
  }

  /** The command line as a shell would take it again. */
  public String command() {
    return arguments().stream()
        .map(Console::quoted)
        .collect(Collectors.joining(" ", "ldpcfit ", ""));
  }

  public static String quoted(String word) {
    return quoted(word, File.separatorChar == '\\');
  }

  /** Windows' command prompt knows only double quotes, and needs none for a path. */
  static String quoted(String word, boolean windows) {
    if (word.matches(windows ? "[-\\w.:/=+\\\\]+" : "[-\\w.,:/=+]+")) {
      return word;
    }
    return windows
        ? '"' + word.replace("\"", "\"\"") + '"'
        : "'" + word.replace("'", "'\\''") + "'";
  }

  /**
   * Refuses an output that cannot be written, that holds saved counts, or that the command line
   * also names as an input.
   */
  public void requireOutput(String flag, @Nullable Path file) {
    requireOutput(flag, file, OutputFile::requireReplaceable);
  }

  /** The same for an output whose saved counts are extended. */
  public void requireCountsOutput(String flag, @Nullable Path file) {
    requireOutput(flag, file, OutputFile::requireWritable);
  }

  private void requireOutput(String flag, @Nullable Path file, Consumer<Path> writable) {
    if (file == null) {
      return;
    }
    CommandLine.ParseResult parsed = commandLine().getParseResult();
    Flags.check(flag, () -> writable.accept(file));
    Require.that(
        Stream.concat(
                parsed.matchedPositionals().stream(),
                parsed.matchedOptions().stream()
                    .filter(option -> !List.of(option.names()).contains(flag)))
            .flatMap(input -> input.originalStringValues().stream())
            .noneMatch(input -> Flags.isSameFile(file, ArrayName.of(Flags.path(input)).file())),
        "%s: %s is also an input; choose another name",
        flag,
        file);
  }

  public boolean hasFlag(String flag) {
    return commandLine().getParseResult().hasMatchedOption(flag);
  }

  /** Says of each of these flags that was given that it has no effect, and why. */
  public void sayIgnored(String because, String... flags) {
    Stream.of(flags)
        .filter(this::hasFlag)
        .forEach(flag -> note("%s has no effect, because %s.", flag, because));
  }

  private List<String> arguments() {
    return commandLine().getParent().getParseResult().originalArgs();
  }

  public void warnIfSlow() {
    Simulation.whySlow().ifPresent(this::say);
  }
}
