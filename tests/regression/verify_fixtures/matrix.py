"""A part that only tools hold is damaged and unloaded. Every way of solving it must agree."""
import sys

import numpy as np
from decks import annulus, deck, elastic, extrude, hold, reaction, tag, write_mesh
from harness import FISSURA, RANKS, Results, assert_close, execute, run

STEPS = 4
TRAVEL = "(t lt 4) * t + (t == 4)"
COLUMNS = ["elastic_energy", "dissipated_energy", "external_work", "force", "stress", "gauge"]


def specimen(mesh, formulation, conditions, boundary, point, split="none"):
    kernels = [elastic(formulation, split=split), tag("Damage", model="AT2", toughness=0.5, length=0.6)]
    gauges = [reaction("force", boundary, "y"), tag("PointValue", name="stress", variable="von_mises", point=point),
              tag("Opening", name="gauge", to=point, **{"from": np.multiply(point, 1.1)})]
    return deck(mesh, kernels, conditions, gauges, steps=STEPS)


def lug(solid):
    """A ring on a pin, which a platen presses after crossing a gap. On a single node it would be free to rock."""
    points, cells = annulus(np.linspace(1, 2, 5 if solid else 7), np.pi / 16 * np.arange(0.5, 32))
    write_mesh(*(extrude(points, cells, [0, 0.3, 0.6]) if solid else (points, cells)))
    z = [0.2] * solid
    sets = [tag("Boundary", name="hole", where="x^2 + y^2 lt 1.01"),
            tag("Boundary", name="rim", where="x^2 + y^2 gt 3.9")]
    platen = tag("Contact", boundary="rim", shape="plane", point=[0, 2, *z], normal=[0, -1, 0],
                 y=f"-0.004 * ({TRAVEL}) - 0.012 * (t gt 0)")
    return [specimen(sets, "" if solid else "plane_strain", [tag("Pin", boundary="hole"), platen], "rim",
                     [0.3, 1.5, *z]),
            "Mesh/file=mesh.msh"]


def plane():
    return lug(False)


def solid():
    return lug(True)


def axisymmetric():
    """A disc on a ring under a ball, with a split."""
    ring = tag("Contact", boundary="bottom", shape="cylinder", point="3.3 -0.5", radius=0.5)
    ball = tag("Contact", boundary="top", shape="sphere", point="0 21", radius=20, y=f"-0.04 * ({TRAVEL})")
    return [specimen([tag("Rectangle", x="0 4", cells="28 7")], "axisymmetric", [hold("left", "x"), ring, ball], "top",
                     [0.5, 0.2], split="no_tension")]


def compare(what, other, reference):
    for name in COLUMNS:
        assert_close(other[name], reference[name], relative=1e-5, what=f"{what}: {name}")
    for name in ("disp_x", "disp_y", "damage"):
        assert_close(other.nodal(name), reference.nodal(name), relative=1e-4, what=f"{what}: {name}")


kind, *ways = sys.argv[1:]
words = [*globals()[kind](), "Solver/tolerance=1e-9"]
reference = run(*words, "Solver/type=AM", "Solver/linear=direct", ranks=1)
assert 0.1 < reference["max_damage"][-1] < 0.9 and reference["force"][3] < reference["force"][4] < 0
energy = reference["elastic_energy"] + reference["dissipated_energy"]
assert_close(reference["external_work"], energy, relative=0.03, what="the work")

for way in ways:
    if way == "recover":
        run(*words, "Time/end=2", "Time/steps=2", name="recovered")
        compare(way, run(*words, "--recover", name="recovered"), reference)
    elif way == "rebuild":
        execute(FISSURA.parent / "tests/rebuild/rebuilding_fissura", *words, "Outputs/file_base=rebuilt", ranks=RANKS)
        compare(way, Results("rebuilt"), reference)
    else:
        solver, linear = way.split(":")
        other = run(*words, f"Solver/type={solver}", f"Solver/linear={linear}", "Solver/stability=enforce")
        assert (other["stability"] > 0).all()
        compare(way, other, reference)
