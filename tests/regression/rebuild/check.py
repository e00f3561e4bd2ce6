import re

from fissura_test.checks import SOLVER_COUNTS
from harness import CASE, FISSURA, RANKS, Results, assert_close, execute, run

PLATE = CASE.parent / "released/0.1/stopped/plate.xml"

for solver in [("Solver/type=ReducedNewton",), ("Solver/type=ORAM-N", "Solver/linear=amg", "Solver/stability=enforce")]:
    words = (*solver, "Time/end=1.5", "Time/steps=3", "Outputs/interval=1")
    plain = run(PLATE, *words)
    # PETSc lists the blocks that it still holds at its end; the sanitizers look for the others.
    finished = execute(FISSURA.parent / "tests/rebuild/rebuilding_fissura", PLATE, *words, "Outputs/file_base=rebuilt",
                       "-malloc_dump", ranks=RANKS)
    assert " bytes " not in finished.stdout + finished.stderr, finished.stdout
    rebuilt = Results("rebuilt")
    assert int(re.search(r"rebuilds (\d+)", finished.stdout)[1]) > 2 * len(plain["step"])
    assert plain["dissipated_energy"][-1] > 1.5 * plain["dissipated_energy"][0]
    for column in set(plain.columns) - set(SOLVER_COUNTS) | {"stability"}:
        assert_close(rebuilt[column], plain[column], relative=1e-3 if column == "stability" else 1e-7, what=column)
    for field in ("disp_x", "disp_y", "damage", "temperature"):
        assert_close(rebuilt.nodal(field), plain.nodal(field), relative=1e-7, what=field)
