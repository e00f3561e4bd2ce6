from harness import INPUTS, assert_close, run

case = (INPUTS / "thermal_shock_3d.xml", "Time/end=2.1", "Time/steps=1", "Solver/linear=amg")
first, second = run(*case, ranks=2), run(*case, ranks=2)
assert (first.nodal("damage") == second.nodal("damage")).all()
lean = run(*case, "-elastic_pc_type", "gamg", "-matptap_via", "allatonce_merged", ranks=2)
assert first.stderr == lean.stderr == ""
assert_close(lean["dissipated_energy"], first["dissipated_energy"], relative=1e-5, what="energy")
