package org.ldpcfit.receiver.internal.linear;

/** The LMMSE filter of one drawn channel. */
@FunctionalInterface
public interface Resolvent {
  /** out ← Aᴴ(shift·I + AAᴴ)⁻¹·residual. */
  void apply(double shift, ComplexMatrix residual, ComplexMatrix out);

  /** Factors the shifted Gram matrix anew on every call, as the paper counts OAMP's cost. */
  static Resolvent solvingAnew(ChannelOperator operator) {
    var solver = new HermitianSolver(gramMatrix(operator));
    return (shift, residual, out) -> operator.adjoint(solver.solve(shift, residual), out);
  }

  /** Decomposes the channel once, unless its rows are orthogonal already. */
  static Resolvent decomposing(ChannelOperator operator) {
    if (operator.rowPowers().isPresent()) {
      float[] powers = operator.rowPowers().get();
      return (shift, residual, out) -> {
        ComplexMatrix scaled = residual.copy();
        scaled.scaleEntries(Floats.of(powers.length, i -> 1 / (shift + powers[i])));
        operator.adjoint(scaled, out);
      };
    }
    var form = new TridiagonalForm(gramMatrix(operator));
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
  private static ComplexMatrix gramMatrix(ChannelOperator operator) {
    ComplexMatrix rows = operator.adjointMatrix();
    var gram = new ComplexMatrix(rows.count, rows.count);
    HermitianSolver.addUpper(1, new PackedMatrix().packAdjoint(rows), rows, gram);
    return gram;
  }
}
