"""With the band left to the cycle alone, the spectral split takes nearly twice the cycles even on this small mesh."""
from harness import CASE, assert_close, run


def solve(split, *words):
    return run(CASE / "bent_beam.xml", f"Kernels/Elastic/split={split}", *words)


def cycles_per_iteration(result):
    return result["linear_iterations"][1:].sum() / result["iterations"][1:].sum()


unsplit = cycles_per_iteration(solve("none", "Solver/linear=amg"))
for split in ("spectral", "no_tension", "volumetric_deviatoric"):
    multigrid, direct = solve(split, "Solver/linear=amg"), solve(split, "Solver/linear=direct")
    print(f"{split}: {cycles_per_iteration(multigrid):.1f} cycles an iteration, and {unsplit:.1f} with no split")
    assert cycles_per_iteration(multigrid) < 1.5 * unsplit
    for name in ("elastic_energy", "dissipated_energy"):
        assert_close(multigrid[name], direct[name], relative=1e-5, what=f"{name} with {split}")
