import sys

import numpy as np
from harness import FISSURA, INPUTS, RANKS, Results, assert_close, execute

BUILT = FISSURA.parent / "tests/new_model"
PROGRAM = BUILT / "new_model_fissura"


def listed():
    assert "rational" in execute(PROGRAM, "--describe", "Damage").stdout
    assert 'value="rational"' in execute(PROGRAM, "--schema").stdout
    execute(BUILT / "new_model_derivatives")


def bar():
    length, cell, area = 0.1, 0.02, 0.1
    strength = np.sqrt(3 / (16 * length))
    # The example's time is the strain over AT1's critical strain, which is sqrt(2) times this model's.
    times = " ".join(str(share / np.sqrt(2)) for share in [0, 0.999, 1.01, 2, 4])
    for solver in ["AM", "ORAM", "ORAM-N", "ReducedNewton"]:
        execute(PROGRAM, INPUTS / "traction.xml", "Kernels/Damage/model=rational", f"H={area}", f"Solver/type={solver}",
                f"Time/times={times}", "Time/end=", "Time/steps=", f"Outputs/file_base={solver}")
        run = Results(solver)
        assert run["max_damage"][1] == 0 < run["max_damage"][2], f"{solver} does not start damage at the strength"
        assert_close(run["force"].max(), 0.999 * strength * area, relative=1e-5, what=f"{solver} peak force")
        assert run["max_damage"][-1] > 0.99 and run["force"][-1] < 0.01 * strength * area, f"{solver} leaves it whole"
        assert_close(run["dissipated_energy"][-1], area * (1 + 3 * cell / (8 * length)), relative=0.03,
                     what=f"{solver} crack energy")


def spin():
    load, length, area, modulus = 3 * 5**2, 2, 0.02, 1000
    execute(PROGRAM, "spin.xml", ranks=RANKS)
    run = Results("spin_out")
    assert_close(run["force"], -load * area * length**2 / 2, relative=1e-9, what="force")
    assert_close(run["integral"], 5 * load * area * length**4 / (24 * modulus), relative=1e-4, what="integral")


{"listed": listed, "bar": bar, "spin": spin}[sys.argv[1]]()
