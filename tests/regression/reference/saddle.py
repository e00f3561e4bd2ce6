"""The bar leaves a saddle point as it breaks, and the slab as its cracks form."""
from dolfin_cases import NAMES, run_case, total_energy
from harness import assert_close

for name in NAMES:
    for newton_solve in ("field_split", "coupled"):
        ours, theirs = run_case(name, "Solver/type=ORAM-N", "Solver/omega=1", f"Solver/newton_solve={newton_solve}")
        assert_close(total_energy(ours), total_energy(theirs), relative=1e-5, what=f"{name}: total energy")
        assert ours["newton_failures"].sum() > 0, "Newton's method met no saddle point"
        most = theirs["iterations"].sum()
        assert (ours["iterations"] + ours["newton_iterations"]).sum() <= most, "failed attempts cost too much"
        assert ours["krylov_iterations"].sum() <= most, "MINRES went on with an indefinite Jacobian"
