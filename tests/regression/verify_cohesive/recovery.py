from pathlib import Path

from harness import CASE, assert_close, run

joint = '<Interface between="a b" toughness="0.04" strength="2.5"/></Kernels>'
Path("jointed.xml").write_text((CASE / "beam.xml").read_text().replace("</Kernels>", joint))
common = ["jointed.xml", "Kernels/Damage/weibull_modulus=10", "Kernels/Damage/correlation_length=6",
          "Solver/stability=report"]
whole = run(*common)
run(*common, "Time/end=3", "Time/steps=2", name="halves")
halves = run(*common, "--recover", name="halves", ranks=2)
assert whole["max_damage"][3] > whole["max_damage"][2] > 0.1
assert_close(halves["force"], whole["force"], relative=1e-6, what="force")
assert_close(halves["stability"], whole["stability"], absolute=1e-4, what="stability")
assert_close(halves.nodal("damage")[-1], whole.nodal("damage")[-1], absolute=1e-5, what="damage")
