import subprocess

from harness import FISSURA, INPUTS, assert_close, run

BAR = (INPUTS / "traction.xml", "ell=0.2", "Time/steps=1", "Time/end=0.5")
OPTION = "-elastic_ksp_converged_reason"  # any option with the prefix hands the solves to PETSc


def petsc_has(package):
    command = [FISSURA, *BAR, "--check-input", "-elastic_pc_factor_mat_solver_type", package]
    return "has no direct solver" not in subprocess.run(command, capture_output=True, text=True).stderr


parallel = petsc_has("mumps") or petsc_has("superlu_dist")
automatic, direct = run(*BAR, OPTION), run(*BAR, "Solver/linear=direct", OPTION)
assert f"with {'direct' if parallel else 'multigrid'} solves" in automatic.stdout, automatic.stdout
assert "redundant_factors" not in automatic.stderr
assert ("redundant_factors" in direct.stderr) != parallel, direct.stderr
assert_close(automatic["force"], direct["force"], relative=1e-6, what="force")
