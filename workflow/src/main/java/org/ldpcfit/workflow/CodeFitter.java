package org.ldpcfit.workflow;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.QuasiCyclicCode;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.Designer;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Require;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.design.Fitting;
import org.ldpcfit.workflow.internal.design.PegRoute;
import org.ldpcfit.workflow.internal.store.DesignJson;

/**
 * Fits a design to a block length.
 *
 * @deprecated use {@link Job#fitted}
 */
@Deprecated
public final class CodeFitter {
  private final int length;
  private final Fitting fitting;

  /**
   * @deprecated see {@link FittedCode}
   */
  @Deprecated
  public record Code(
      Design design, ParityCheckMatrix matrix, List<String> notes, List<Code> members) {
    public Code {
      members = List.copyOf(members);
      notes = List.copyOf(notes);
    }

    public Code(Design design, ParityCheckMatrix matrix, List<String> notes) {
      this(design, matrix, notes, List.of());
    }

    public Code(Design design, ParityCheckMatrix matrix) {
      this(design, matrix, List.of());
    }

    static Code of(FittedCode code) {
      return new Code(
          code.design(),
          code.matrix(),
          code.notes(),
          code.members().stream().map(Code::of).toList());
    }

    FittedCode fitted(long seed) {
      return new FittedCode(
          design,
          matrix,
          seed,
          notes,
          members.stream().map(member -> member.fitted(seed)).toList());
    }

    public Transmission transmission() {
      return fitted(0).transmission(design.worst().link().constellation());
    }

    public int informationBits() {
      return fitted(0).informationBits();
    }

    public Table<Code> memberTable() {
      return DesignJson.members(members, Code::design, Code::matrix);
    }

    public Optional<QuasiCyclicCode> shifts() {
      return fitted(0).shifts();
    }
  }

  public CodeFitter(int length, Settings settings, int threads, Progress progress) {
    Require.between("the length", length, PegRoute.SHORTEST, ParityCheckMatrix.LARGEST_SIDE);
    this.length = length;
    fitting = new Fitting(settings, Comparison.DEFAULT_FER, threads, progress);
  }

  public Code fit(Designer designer, Function<Designer, Design> request) {
    return Code.of(
        fitting.along(PegRoute.of(length, designer, request, fitting.settings().seed())));
  }
}
