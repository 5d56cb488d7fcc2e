package org.ldpcfit.receiver.internal.linear;

import java.util.List;
import java.util.stream.IntStream;

/** The LMMSE filter of one drawn channel. */
@FunctionalInterface
public interface Resolvent {
  /** out ← Aᴴ(shift·I + AAᴴ)⁻¹·residual. */
  void apply(double shift, ComplexMatrix residual, ComplexMatrix out);

  /** Factors the shifted Gram matrix anew on every call, as the paper counts OAMP's cost. */
  static Resolvent solvingAnew(ChannelOperator operator) {
    List<HermitianSolver> solvers =
        IntStream.range(0, operator.blocks())
            .mapToObj(block -> new HermitianSolver(gramMatrix(operator.adjointMatrix(block))))
            .toList();
    int size = operator.outputs() / solvers.size();
    return (shift, residual, out) -> {
      ComplexMatrix solved = residual.copy();
      for (int block = 0; block < solvers.size(); block++) {
        ComplexMatrix part = solved.entries(block * size, (block + 1) * size);
        part.set(solvers.get(block).solve(shift, part));
      }
      operator.adjoint(solved, out);
    };
  }

  /**
   * Decomposes the channel once, unless its rows are orthogonal already or it has a block for each
   * slot.
   */
  static Resolvent decomposing(ChannelOperator operator) {
    if (operator.rowPowers().isPresent()) {
      float[] powers = operator.rowPowers().get();
      return (shift, residual, out) -> {
        ComplexMatrix scaled = residual.copy();
        scaled.scaleEntries(Floats.of(powers.length, i -> 1 / (shift + powers[i])));
        operator.adjoint(scaled, out);
      };
    }
    if (operator.blocks() > 1) {
      return solvingAnew(operator);
    }
    var form = new TridiagonalForm(gramMatrix(operator.adjointMatrix(0)));
    ComplexMatrix basis = form.basis();
    PackedMatrix intoBasis = new PackedMatrix().packAdjoint(basis);
    var turned = new ComplexMatrix(operator.inputs(), operator.outputs());
    operator.adjoint(basis, turned);
    PackedMatrix back = new PackedMatrix().pack(turned);
    return (shift, residual, out) ->
        back.multiply(
            form.solve(
                shift,
                intoBasis.multiply(residual, new ComplexMatrix(residual.length, residual.count))),
            out);
  }

  /** The upper triangle of AAᴴ, and a little more. */
  private static ComplexMatrix gramMatrix(ComplexMatrix rows) {
    var gram = new ComplexMatrix(rows.count, rows.count);
    HermitianSolver.addUpper(1, new PackedMatrix().packAdjoint(rows), rows, gram);
    return gram;
  }
}
