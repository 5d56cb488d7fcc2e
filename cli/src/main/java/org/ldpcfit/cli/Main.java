package org.ldpcfit.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.cli.internal.console.HelpPage;
import org.ldpcfit.cli.internal.design.DesignCommand;
import org.ldpcfit.cli.internal.design.RunCommand;
import org.ldpcfit.cli.internal.matrix.ConstructCommand;
import org.ldpcfit.cli.internal.matrix.ConvertCommand;
import org.ldpcfit.cli.internal.matrix.DecodeCommand;
import org.ldpcfit.cli.internal.matrix.EncodeCommand;
import org.ldpcfit.cli.internal.matrix.InspectCommand;
import org.ldpcfit.cli.internal.options.DesignOptions;
import org.ldpcfit.cli.internal.options.ModelOptions;
import org.ldpcfit.cli.internal.simulation.CompareCommand;
import org.ldpcfit.cli.internal.simulation.MergeCommand;
import org.ldpcfit.cli.internal.simulation.PlotCommand;
import org.ldpcfit.cli.internal.simulation.SimulateCommand;
import org.ldpcfit.cli.internal.theory.CurvesCommand;
import org.ldpcfit.cli.internal.theory.EvolveCommand;
import org.ldpcfit.cli.internal.theory.LimitCommand;
import org.ldpcfit.cli.internal.theory.RatesCommand;
import org.ldpcfit.cli.internal.theory.ThresholdCommand;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.internal.frames.FrameSource;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.internal.channel.AntennaCorrelation;
import org.ldpcfit.workflow.internal.code.Words;
import org.ldpcfit.workflow.internal.store.Header;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code ldpcfit} command. */
@Command(
    name = "ldpcfit",
    description =
        "Designs, builds and checks LDPC codes for large MIMO systems received with MAMP.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          RatesCommand.class,
          LimitCommand.class,
          CurvesCommand.class,
          DesignCommand.class,
          ThresholdCommand.class,
          ConstructCommand.class,
          InspectCommand.class,
          ConvertCommand.class,
          EncodeCommand.class,
          DecodeCommand.class,
          SimulateCommand.class,
          CompareCommand.class,
          EvolveCommand.class,
          PlotCommand.class,
          MergeCommand.class,
          CommandLine.HelpCommand.class,
          AutoComplete.GenerateCompletion.class);

  private static final int BAD_INPUT = 2;
  private static final int INFEASIBLE = 3;
  private static final int INTERRUPTED = 130;

  private Main() {}

  public static void main(String[] arguments) {
    holdCommonPool(List.of(arguments));
    System.exit(run(null, arguments));
  }

  /**
   * Reading files, encoding and drawing charts use parallel streams outside any {@code Execution}.
   * Java sizes their pool once, and the calling thread works in it too.
   */
  private static void holdCommonPool(List<String> arguments) {
    Matcher threads =
        Pattern.compile("(?:^| )--threads[ =]([1-9]\\d{0,3})(?: |$)")
            .matcher(String.join(" ", arguments));
    if (threads.find()) {
      System.setProperty(
          "java.util.concurrent.ForkJoinPool.common.parallelism",
          String.valueOf(Integer.parseInt(threads.group(1)) - 1));
    }
  }

  /** Runs a command line and returns its exit code. {@code cluster} replaces the local threads. */
  public static int run(@Nullable Function<Simulation, FrameSource> cluster, String... arguments) {
    return run(
        cluster,
        new PrintWriter(
            new java.io.FileOutputStream(java.io.FileDescriptor.out), true, StandardCharsets.UTF_8),
        new PrintWriter(System.err, true, StandardCharsets.UTF_8),
        arguments);
  }

  static int run(
      @Nullable Function<Simulation, FrameSource> cluster,
      PrintWriter out,
      PrintWriter err,
      String... arguments) {
    List<String> given = List.of(arguments);
    CommandLine commands = commands(cluster, arguments).setOut(out).setErr(err);
    commands.setParameterExceptionHandler(
        (mistake, all) -> {
          err.println("ldpcfit: " + mistake.getMessage());
          CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
          err.println(
              "See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
          return BAD_INPUT;
        });
    commands.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          Console.closeAll(command);
          return explain(failure, given, err);
        });
    int code;
    try {
      code = commands.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (Error failure) {
      code = explain(failure, given, err);
    } finally {
      Console.closeAll(commands);
    }
    err.flush();
    return out.checkError() && code == 0 ? 1 : code;
  }

  /**
   * Reading a command's flags takes time, so the others are left out where the first word names one
   * that needs none.
   */
  static CommandLine commands(
      @Nullable Function<Simulation, FrameSource> cluster, String... arguments) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    type.getPackageName().startsWith(Main.class.getPackageName())
                        && arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    var commands = new CommandLine(new Main());
    commands.getCommandSpec().version("ldpcfit " + Header.release());
    for (Class<?> type : named.isEmpty() ? COMMANDS : named) {
      commands.addSubcommand(type == SimulateCommand.class ? new SimulateCommand(cluster) : type);
    }
    // The channel's flags are shared, but these would change nothing in these commands.
    Map.of("rates", "--fading", "curves", "--fading", "threshold", "--fading", "evolve", "--users")
        .forEach(
            (name, flag) ->
                Optional.ofNullable(commands.getSubcommands().get(name))
                    .map(CommandLine::getCommandSpec)
                    .ifPresent(spec -> spec.remove(spec.findOption(flag))));
    commands.setExpandAtFiles(false);
    HelpPage.install(commands);

    Flags.registerWords(commands);
    Flags.register(commands, ModelOptions.Kind.class);
    Flags.register(commands, AntennaCorrelation.class);
    Flags.register(commands, Words.LlrSign.class);
    Flags.register(commands, DesignOptions.Structure.class);
    Flags.register(commands, PlotCommand.Show.class);
    return commands;
  }

  private static int explain(Throwable thrown, List<String> arguments, PrintWriter err) {
    if (arguments.contains("--debug")) {
      thrown.printStackTrace(err);
    }
    if (thrown instanceof CancellationException) {
      return INTERRUPTED;
    }
    if (thrown instanceof OutOfMemoryError) {
      err.println(
          "ldpcfit: out of memory; use fewer --threads, or allow more with JAVA_OPTS=-Xmx8g");
      return 1;
    }
    int code =
        thrown instanceof BadInputException
            ? BAD_INPUT
            : thrown instanceof InfeasibleException ? INFEASIBLE : 1;
    String reason =
        thrown instanceof Message refusal
            ? Flags.blame(thrown, arguments) + refusal.forUsers()
            : thrown instanceof UncheckedIOException
                ? thrown.getMessage()
                : thrown + "; --debug shows where";
    err.println("ldpcfit: " + reason);
    return code;
  }
}
