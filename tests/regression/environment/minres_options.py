import re

from harness import INPUTS, run


def endings(*options):
    out = run(INPUTS / "surfing.xml", "ell=0.2", "Time/steps=1", "Time/end=0.05", "Solver/type=ORAM-N",
              "-newton_ksp_converged_reason", *options).stdout
    return set(re.findall(r"due to (\w+) iterations (\d+)", out))


assert ("DIVERGED_ITS", "1") in endings("-newton_ksp_max_it", 1)
assert ("CONVERGED_ITS", "1") in endings("-newton_ksp_max_it", 1, "-newton_ksp_converged_maxits")
assert endings("-newton_ksp_max_it", 4, "-newton_ksp_convergence_test", "skip") == {("CONVERGED_ITS", "4")}
