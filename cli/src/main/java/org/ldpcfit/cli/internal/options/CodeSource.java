package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.code.CodeFamily;
import org.ldpcfit.code.NrCode;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Require;
import org.ldpcfit.workflow.Contender;
import org.ldpcfit.workflow.DesignFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Turns the name of a code into the code: {@code 5g} with the flags that size it, or a file. */
public final class CodeSource {
  @Mixin private CodeReader reader = new CodeReader();

  @Option(
      names = "--information-bits",
      paramLabel = "K",
      description = "With 5g: the message bits, any CRC included.")
  public @Nullable Integer informationBits;

  @Option(
      names = "--length",
      paramLabel = "E",
      description =
          "The bits that are sent, which picks a family's member; for 5g without --streams, those"
              + " that all streams would send.")
  public @Nullable Integer length;

  @Option(
      names = "--redundancy-version",
      paramLabel = "V",
      description = "With 5g: 0 (default) to 3.")
  private Integer redundancyVersion = 0;

  @Option(
      names = "--base-graph",
      paramLabel = "G",
      description = "With 5g: 1 or 2, in place of the standard's choice.")
  private @Nullable Integer baseGraph;

  @Option(
      names = "--lifting",
      paramLabel = "Z",
      description =
          "The size of the blocks of a bare table of shifts; with 5g, in place of the standard's"
              + " choice.")
  public @Nullable Integer lifting;

  /** A file of that name is {@code ./5g}. */
  public static boolean isNr(@Nullable Path name) {
    return String.valueOf(name).equalsIgnoreCase("5g");
  }

  public boolean sizesNr() {
    return informationBits != null || length != null;
  }

  public NrCode nr() {
    Require.that(
        informationBits != null && length != null, "5G needs --information-bits and --length");
    return new NrCode(
        Objects.requireNonNull(informationBits),
        Objects.requireNonNull(length),
        redundancyVersion,
        optional(baseGraph),
        optional(lifting));
  }

  private static OptionalInt optional(@Nullable Integer value) {
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }

  /** For a command that has no channel. */
  public Transmission read(Path name, Constellation constellation, Console console) {
    if (!isNr(name)) {
      console.sayIgnored(
          "a file has its own size", "--information-bits", "--redundancy-version", "--base-graph");
      ParityCheckMatrix matrix = readFile(name, console);
      return Transmission.of(
          Flags.of(
              "--length", () -> length == null ? matrix : CodeFamily.of(matrix).member(length)));
    }
    Transmission code = nr().transmission(constellation);
    if (code.codeBlocks() > 1) {
      console.note(
          "5G cuts this message into %d code blocks, and this is one of them.", code.codeBlocks());
    }
    return code;
  }

  /** For a command that can hold no more than a matrix. */
  public ParityCheckMatrix matrix(Path name, Console console) {
    Transmission code = read(name, Constellation.BPSK, console);
    if (code.repeatsBits()) {
      console.say(
          "5G repeats bits at this length, which a matrix does not show; simulate 5g includes"
              + " them.");
    }
    return code.matrix();
  }

  /** The same for hybrid ARQ, with rounds of these lengths. */
  public Contender inRounds(
      Path name, List<Integer> rounds, Link link, Modem modem, Console console) {
    Require.that(length == null, "--harq gives the lengths, so leave out --length");
    length = rounds.get(0);
    Contender code =
        isNr(name)
            ? Contender.nr(nr(), rounds.subList(1, rounds.size()), link, modem)
            : Contender.of(
                String.valueOf(name.getFileName()),
                CodeFamily.of(readFile(name, console)).inRounds(rounds),
                link);
    return told(name, code, modem, console);
  }

  /**
   * With the choices that suit this link. A file keeps its order of rows unless the sweeps are
   * named.
   */
  public Contender contender(
      Path name, Link link, Modem modem, Optional<DesignFile> design, Console console) {
    Contender code =
        isNr(name)
            ? Contender.nr(nr(), link, modem)
            : Contender.of(
                String.valueOf(name.getFileName()),
                asDesigned(matrix(name, console), link, design),
                link);
    return told(name, code, modem, console);
  }

  private static Contender told(Path name, Contender code, Modem modem, Console console) {
    Contender chosen = isNr(name) || modem.sweeps().isEmpty() ? code : code.inBetterRowOrder(modem);
    chosen.notes().forEach(console::say);
    return chosen;
  }

  public static Transmission asDesigned(
      ParityCheckMatrix matrix, Link link, Optional<DesignFile> design) {
    return design
        .map(file -> file.transmission(matrix, link.constellation()))
        .orElseGet(() -> Transmission.of(matrix));
  }

  public ParityCheckMatrix readFile(Path file, Console console) {
    return reader.read(file, optional(lifting), console);
  }

  public void sayIgnored(Console console) {
    console.sayIgnored(
        "it sizes 5g, and a file has its own size",
        "--information-bits",
        "--length",
        "--redundancy-version",
        "--base-graph");
  }
}
