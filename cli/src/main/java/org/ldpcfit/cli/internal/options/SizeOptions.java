package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.internal.code.CodeReader;
import org.ldpcfit.workflow.internal.code.CodeSize;
import org.ldpcfit.workflow.internal.code.SavedDesign;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that go with the name of a code: its size, and how its file is read. */
public final class SizeOptions {
  @Mixin private FormatOptions format = new FormatOptions();

  @Option(
      names = "--information-bits",
      paramLabel = "K",
      description =
          "The message bits, for 5g with any CRC; a quasi-cyclic design is lifted and shortened for"
              + " them.")
  private @Nullable Integer informationBits;

  @Option(
      names = "--transport-block",
      paramLabel = "A",
      description =
          "With 5g, in place of --information-bits: the payload of TS 38.212, to which its CRCs are"
              + " added.")
  private @Nullable Integer transportBlock;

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
  private @Nullable Integer lifting;

  public CodeSize size() {
    var typed =
        new CodeSize(
            Flags.optional(informationBits),
            Flags.optional(length),
            redundancyVersion,
            Flags.optional(baseGraph),
            Flags.optional(lifting),
            OptionalInt.empty());
    Integer payload = transportBlock;
    return payload == null
        ? typed
        : Parameter.TRANSPORT_BLOCK.blaming(() -> typed.ofTransportBlock(payload));
  }

  public Code read(Path name, Optional<SavedDesign> design, Console console) {
    return open(name, design, console).code();
  }

  public CodeReader.Named open(Path name, Optional<SavedDesign> design, Console console) {
    return reader(List.of(name), design, console).open(name);
  }

  public CodeReader reader(List<Path> names, Optional<SavedDesign> design, Console console) {
    if (names.stream().noneMatch(CodeReader::isNr)) {
      Require.that(
          transportBlock == null, "--transport-block is for 5g; a design takes --information-bits");
      console.sayIgnored("it is for 5g", "--redundancy-version", "--base-graph");
    } else if (names.stream().allMatch(CodeReader::isNr)) {
      console.sayIgnored(
          "it is for a code file",
          "--punctured",
          "--format",
          "--transpose",
          "--no-transpose",
          "--shifts");
    }
    return format.reader(size(), design, console);
  }

  /** The code of a file as it stands, for a command whose {@code --length} is that of another. */
  public Code whole(Path name, Console console) {
    return format.reader(size().onlyLifting(), Optional.empty(), console).read(name);
  }

  /** For a command that can hold no more than a matrix. */
  public ParityCheckMatrix matrix(Path name, Console console) {
    return matrix(read(name, Optional.empty(), console), console);
  }

  public static ParityCheckMatrix matrix(Code read, Console console) {
    Transmission code = read.transmission(Constellation.BPSK);
    if (code.codeBlocks() > 1) {
      console.note(
          "5G cuts this message into %d code blocks, and this is one of them.", code.codeBlocks());
    }
    if (code.repeatsBits()) {
      console.note(
          "5G repeats bits at this length, which a matrix does not show; simulate 5g includes"
              + " them.");
    }
    return code.matrix();
  }
}
