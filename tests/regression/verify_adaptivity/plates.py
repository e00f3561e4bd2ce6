"""Each plate against a uniform mesh of its finest cells, with a length four times that of the benchmark."""
import re
import sys
from pathlib import Path

import numpy as np
from harness import CASE, assert_close, run

# The length, the halvings that give cells of a third of it, and the steps.
PLATES = {"slit": (3 / 128, 4, []), "corner": (3 / 64, 3, []), "shock": (3 / 64, 3, []),
          "shear": (3 / 64, 3, [])}


def run_uniform(name, *words):
    text = (CASE / f"{name}.xml").read_text().replace("<Adaptivity/>", "").replace('file="', f'file="{CASE}/')
    Path("uniform.xml").write_text(text)
    return run("uniform.xml", *words)


def assert_energy_never_rises(log):
    """Within a step, whatever the mesh does, once the first iteration has taken up the new load."""
    for step in re.split(r"(?m)^ *\d+ .*$", log):
        energies = np.array(re.findall(r"energy (\S+)", step), dtype=float)[2:]
        assert np.all(np.diff(energies) <= 1e-5 * energies[1:]), energies


for name in sys.argv[1:]:
    length, halvings, words = PLATES[name]
    adaptive = run(f"{name}.xml", f"ell={length}", "--verbose", *words)
    uniform = run_uniform(name, f"ell={length}", f"Mesh/refine={halvings}", *words)
    assert adaptive["nodes"][0] < adaptive["nodes"][-1] == len(adaptive.coordinates) < 0.6 * len(uniform.coordinates)
    assert_close(adaptive["dissipated_energy"][-1], uniform["dissipated_energy"][-1], 0.02, what=f"{name} dissipation")
    if "force" in uniform.columns:
        assert_close(adaptive["force"][0], uniform["force"][0], 0.01, what=f"{name} first force")
        assert_close(adaptive["force"].max(), uniform["force"].max(), 0.02, what=f"{name} peak")
        assert_energy_never_rises(adaptive.stdout)
    assert np.array_equal(adaptive.global_variable("step"), adaptive["step"])
    assert np.diff(adaptive.nodal("damage"), axis=0).min() >= 0
    assert_close(adaptive.nodal("damage").max(axis=1), adaptive["max_damage"], 1e-10, what="the stored damage")
