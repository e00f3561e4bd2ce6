"""PETSC_OPTIONS reaches the solvers, yields to the input, and may hold options for other programs."""
import os

from harness import run

os.environ["PETSC_OPTIONS"] = "-elastic_ksp_view -elastic_pc_type lu -ts_type rk"
plain = run("plate.xml", "Outputs/silence=peak_not_resolved")
assert "type: lu" in plain.stdout
assert plain.stderr.count("\n") == 1
assert "warning: nothing used the PETSc option -ts_type, from PETSC_OPTIONS" in plain.stderr
assert "type: svd" in run("plate.xml", "Solver/petsc_options=-elastic_pc_type svd").stdout
assert "type: svd" not in run("plate.xml", "Solver/petsc_options=-elastic_pc_type svd", "-elastic_pc_type", "lu").stdout
