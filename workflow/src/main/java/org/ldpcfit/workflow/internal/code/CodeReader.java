package org.ldpcfit.workflow.internal.code;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ldpcfit.code.internal.format.CodeFiles;
import org.ldpcfit.code.internal.format.CodeHints;
import org.ldpcfit.code.internal.format.Protographs;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.workflow.code.Code;

/**
 * Turns the name of a code into the code. The name {@code 5g} stands for 5G NR, and any other for a
 * design file or a parity-check matrix. A file of that name is {@code ./5g}.
 *
 * @param hints what a matrix's file may not say of itself
 * @param size sizes 5G and a quasi-cyclic design, and its length also picks a family's member
 * @param design gives its own matrix the bit levels that it chose
 * @param notices hears what was picked or left out
 */
public record CodeReader(
    CodeHints hints, CodeSize size, Optional<SavedDesign> design, Consumer<Note> notices) {
  public static final CodeReader PLAIN =
      new CodeReader(CodeHints.NONE, CodeSize.OPEN, Optional.empty(), notice -> {});

  /** A code, and the design file that it came from, if it did. */
  public record Named(Code code, Optional<SavedDesign> design) {}

  public static boolean isNr(Path name) {
    return name.toString().equalsIgnoreCase(NrBlock.NAME);
  }

  /** Whether the name stands for a design file. */
  public static boolean isDesign(Path name) {
    return !isNr(name) && SavedDesign.isDesign(name);
  }

  public Code read(Path name) {
    return open(name).code();
  }

  public Named open(Path name) {
    if (isNr(name)
        && size.informationBits().isPresent()
        && size.length().isPresent()
        && size.nr().baseGraphIsInDoubt()) {
      notices.accept(
          Finding.BASE_GRAPH_IN_DOUBT.of(size.nr().standardBaseGraph(), Parameter.BASE_GRAPH));
    }
    return isNr(name)
        ? new Named(new NrBlock(size), Optional.empty())
        : readFile(name, String.valueOf(name.getFileName()), this::sized);
  }

  /**
   * Codes to set against each other. The size is shared, so a code of just one length keeps it. A
   * code is named by its file, or by its whole path if two files have one name.
   */
  public List<Named> readAll(List<Path> names) {
    boolean distinct = names.stream().map(Path::getFileName).distinct().count() == names.size();
    // Unless 5G has a size of its own, Z is that of a table of shifts beside it.
    boolean sizesNr = size.informationBits().isPresent() || size.length().isPresent();
    List<Named> codes = new ArrayList<>();
    for (Path name : names) {
      if (isNr(name)) {
        codes.add(new Named(new NrBlock(sizesNr ? size : size.withoutLifting()), Optional.empty()));
      } else {
        codes.add(
            readFile(
                name, String.valueOf(distinct ? name.getFileName() : name), this::sizedIfPossible));
      }
    }
    return codes;
  }

  private Code sizedIfPossible(Code code) {
    if (code instanceof MatrixCode plain && !plain.hasMembers()) {
      sayKeepsMessage(code);
      int own = plain.matrix().transmittedLength();
      if (size.length().orElse(own) != own) {
        notices.accept(Finding.LENGTH_KEPT.of(code.name(), own));
      }
      return code;
    }
    return sized(code);
  }

  /** For the message and at the length that were asked for, if they were. */
  public Code sized(Code code) {
    OptionalInt bits = size.informationBits();
    Optional<LiftedCode> lifted =
        bits.isPresent() ? code.forInformationBits(bits.getAsInt()) : Optional.empty();
    if (lifted.isEmpty()) {
      sayKeepsMessage(code);
      return size.length().isPresent() ? code.ofLength(size.length().getAsInt()) : code;
    }
    LiftedCode member =
        size.length().isPresent() ? lifted.get().ofLength(size.length().getAsInt()) : lifted.get();
    member.notes().forEach(notices);
    return member;
  }

  private void sayKeepsMessage(Code code) {
    if (size.informationBits().isPresent()) {
      notices.accept(Finding.MESSAGE_SIZE_KEPT.of(code.name(), Parameter.INFORMATION_BITS));
    }
  }

  private Named readFile(Path file, String name, UnaryOperator<Code> sizing) {
    if (!SavedDesign.isDesign(file)) {
      return new Named(sizing.apply(readMatrix(file, name)), Optional.empty());
    }
    if (!hints.punctured().isEmpty()) {
      notices.accept(Finding.NOTHING_TO_PUNCTURE.of(name, Parameter.PUNCTURED));
    }
    SavedDesign saved = SavedDesign.read(file, name);
    return new Named(sizing.apply(saved.code()), Optional.of(saved));
  }

  private Code readMatrix(Path file, String name) {
    Consumer<String> quoted = sentence -> notices.accept(Finding.QUOTED.of(sentence));
    Optional<BaseMatrix> protograph = Protographs.read(file, hints, quoted);
    if (protograph.isPresent()) {
      return lifted(name, protograph.get());
    }
    return new MatrixCode(
        name, CodeFiles.read(file, hints, quoted), design.flatMap(saved -> saved.code().base()));
  }

  /** Its length is that of {@code --lifting}, unless one is asked for later. */
  private LiftedCode lifted(String name, BaseMatrix protograph) {
    LiftedCode code =
        LiftedCode.of(
            name,
            protograph.withoutParallelEdges(),
            Settings.DEFAULT.seed(),
            false,
            Optional.empty());
    long length = (long) hints.lifting().orElse(0) * protograph.sentColumns().length;
    return hints.lifting().isEmpty()
        ? code
        : code.ofLength((int) Math.min(ParityCheckMatrix.LARGEST_SIDE, length));
  }
}
