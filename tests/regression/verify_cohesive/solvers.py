import sys

from harness import RANKS, assert_close, run

split = [f"Kernels/Elastic/split={sys.argv[1]}"]
split += ["Kernels/Damage/compressive_strength=60"] * (sys.argv[1] == "star_convex")
reference = run("beam.xml", *split, "Solver/type=AM", ranks=1)
assert reference["max_damage"][-1] > 0.5
assert reference["force"][0] > reference["force"][3] > reference["force"][-1]

SOLVERS = [("ReducedNewton", "direct"), ("ReducedNewton", "amg"), ("ORAM-N", "direct"), ("ORAM-N", "amg"),
           ("ORAM", "direct"), ("AM", "amg")]
for solver, linear in SOLVERS[:4 if RANKS > 1 else None]:
    other = run("beam.xml", *split, f"Solver/type={solver}", f"Solver/linear={linear}", "Solver/stability=report")
    assert_close(other["force"], reference["force"], relative=1e-5, what=f"{solver}'s force with {linear}")
    assert_close(other.nodal("damage"), reference.nodal("damage"), absolute=1e-4, what="its damage")
    assert (other["stability"] > 0).all()
