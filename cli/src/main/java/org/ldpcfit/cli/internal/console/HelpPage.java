package org.ldpcfit.cli.internal.console;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out a command's help: examples that work, and then its flags by what they describe. */
public final class HelpPage {
  /**
   * Each heading, and the flags under it. Any other flag is about the command itself, and comes
   * first.
   */
  private static final List<Group> GROUPS =
      List.of(
          new Group(
              "Channel",
              "snr load kappa antennas channel correlation receive-antennas bandwidth delay-spread"
                  + " antenna-correlation matrix precoder no-precoder axes power-control"
                  + " singular-values design modulation fading channel-error users streams"),
          new Group(
              "Code",
              "spectral-efficiency rate length structure lifting family information-bits max-loss"
                  + " max-variable-degree max-check-degree max-edges-per-bit stability-share room"
                  + " lambda rho redundancy-version base-graph layers transpose format punctured"
                  + " baseline same-modulation"),
          new Group(
              "Receiver",
              "receiver iterations sweeps schedule check-rule message-bits keep-row-order"
                  + " harq-memory"),
          new Group(
              "Simulation",
              "fer ber tolerance ebn0 max-frames frame-errors frames harq operator shared-slots"
                  + " seed threads shard replay"),
          new Group(
              "Output",
              "out label labels show x-range y-range plain plot plot-size title log positions json"
                  + " debug help version"));

  private record Group(String heading, String names) {
    boolean has(OptionSpec flag) {
      return List.of(names.split(" ", -1)).contains(flag.longestName().substring(2));
    }
  }

  private HelpPage() {}

  /** For this command and all below it. A command's footer holds its examples. */
  public static void install(CommandLine command) {
    Map<String, CommandLine.IHelpSectionRenderer> sections =
        new HashMap<>(command.getHelpSectionMap());
    sections.put(
        UsageMessageSpec.SECTION_KEY_DESCRIPTION, help -> help.description() + examples(help));
    sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpPage::flags);
    sections.remove(UsageMessageSpec.SECTION_KEY_FOOTER);
    command.setHelpSectionMap(sections);
  }

  private static String examples(CommandLine.Help help) {
    String[] lines = help.commandSpec().usageMessage().footer();
    return lines.length == 0
        ? ""
        : Arrays.stream(lines)
            .collect(Collectors.joining("\n  ldpcfit ", "\nExamples:\n  ldpcfit ", "\n\n"));
  }

  private static String flags(CommandLine.Help help) {
    List<OptionSpec> flags = help.commandSpec().options();
    return help.optionListExcludingGroups(
            flags.stream()
                .filter(flag -> GROUPS.stream().noneMatch(group -> group.has(flag)))
                .toList())
        + GROUPS.stream()
            .filter(group -> flags.stream().anyMatch(group::has))
            .map(
                group ->
                    "\n"
                        + group.heading
                        + ":\n"
                        + help.optionListExcludingGroups(
                            flags.stream().filter(group::has).toList()))
            .collect(Collectors.joining());
  }
}
