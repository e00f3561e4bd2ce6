#!/usr/bin/python3
"""Counts MINRES iterations with the paper's block preconditioner, on DOLFIN's Jacobian and with none of Fissura's code.

In each load step, over-relaxed alternate minimisation cuts the residual by 1e-3. The Newton system there is solved by
SciPy, with exact inner solves, until its l2 residual has fallen by 1e-6. Needs python3-dolfin and python3-scipy.
"""
from typing import Any

import dolfin as df
import numpy as np
import scipy.sparse as sparse
from baseline import TOLERANCE, Evolution, parse_arguments
from scipy.sparse.linalg import LinearOperator, minres, splu

SWITCH, REDUCTION, ON_BOUND = 1e-3, 1e-6, 1e-13


def block(form: Any, rows: Any, columns: Any) -> Any:
    matrix = df.as_backend_type(df.assemble(form)).mat()
    return sparse.csr_matrix(matrix.getValuesCSR()[::-1], shape=matrix.size)[rows][:, columns].tocsc()


def count_iterations(a: Any, b: Any, c: Any, rhs: Any) -> int:
    jacobian, size = sparse.bmat([[a, b], [b.T, c]], format="csr"), a.shape[0]
    solve_a, solve_c = splu(a).solve, splu(c).solve

    def precondition(r: Any) -> Any:
        damage = solve_c(r[size:] - b.T @ solve_a(r[:size]))
        return np.concatenate([solve_a(r[:size] - b @ damage), damage])

    rhs = rhs / np.linalg.norm(rhs)
    norms: list[float] = []
    minres(jacobian, rhs, M=LinearOperator(jacobian.shape, precondition), tol=1e-14, maxiter=100,
           callback=lambda x: norms.append(float(np.linalg.norm(rhs - jacobian @ x))))
    return next(count for count, norm in enumerate(norms, 1) if norm <= REDUCTION)


def count_at(state: Evolution) -> int:
    held = [unknown for bc in state.bcs_u for unknown in bc.get_boundary_values()]
    movable = np.setdiff1d(np.arange(state.force.size()), held)
    alpha, drive = state.alpha.vector().get_local(), df.assemble(state.drive).get_local()
    pressed = (alpha <= state.low + ON_BOUND) & (drive >= 0) | (alpha >= state.high - ON_BOUND) & (drive <= 0)
    free = np.flatnonzero(~pressed)
    return count_iterations(block(df.derivative(state.E_u, state.u), movable, movable),
                            block(df.derivative(state.E_u, state.alpha), movable, free),
                            block(df.derivative(state.E_alpha, state.alpha), free, free),
                            np.concatenate([-state.force.get_local()[movable], drive[free]]))


def main() -> None:
    args = parse_arguments(__doc__, omega=1.6)
    state = Evolution(args)
    counts = []
    for t in state.times:
        state.begin_step(t)
        state.converge(max(SWITCH * state.residual(), TOLERANCE), args.omega)
        if state.residual() >= TOLERANCE:
            counts.append(count_at(state))
            state.converge(TOLERANCE, args.omega, args.omega)
    print(*counts, f"mean {np.mean(counts):.1f}")


if __name__ == "__main__":
    main()
