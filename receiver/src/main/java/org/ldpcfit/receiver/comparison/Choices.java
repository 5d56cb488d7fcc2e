package org.ldpcfit.receiver.comparison;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Scheme;

/**
 * How a code is sent.
 *
 * @param baseGraph 1 or 2, if it is 5G NR
 * @param blocks its sizes, if it is quasi-cyclic
 * @param held what it could have chosen, and was not allowed to
 * @param notes what was chosen for it
 */
public record Choices(
    Scheme scheme,
    int codeBlocks,
    OptionalInt baseGraph,
    Optional<Blocks> blocks,
    List<Parameter> held,
    List<Note> notes) {
  /** The message bits of a quasi-cyclic code, the columns of its matrix, and its Z. */
  public record Blocks(int informationBits, int columns, int lifting) {}

  /** With these after its notes. */
  public Choices noting(List<Note> more) {
    return new Choices(
        scheme,
        codeBlocks,
        baseGraph,
        blocks,
        held,
        Stream.concat(notes.stream(), more.stream()).toList());
  }
}
