"""What statics alone decides must come out exactly, on the coarsest mesh and however small or large the load."""
import sys

import numpy as np
from decks import E, NU, displacement, elastic, hold, reaction, solve, tag
from harness import assert_close

WORDS = ["Solver/tolerance=1e-9", *sys.argv[1:]]
FACTORS = np.array([0, 1e-3, 1, 1e6, 1, 0, 1e-3])
FACTOR = " + ".join(f"{factor} * (t == {step})" for step, factor in enumerate(FACTORS))


def check_steps(result, name, wanted):
    """A body that has fallen through a gap has round-off in proportion to that."""
    scale = wanted * (FACTORS + 0.01)
    assert_close(result[name] / scale, wanted * FACTORS / scale, absolute=1e-5, what=name)


def beam(m, newton):
    """It falls on to two small rollers, which lie between nodes and at two heights. Lengths are times m."""
    rollers = [tag("Contact", name=name, boundary="bottom", shape="cylinder", radius=0.1 * m, point=(x * m, y * m))
               for name, x, y in [("a", 0.7, -0.1), ("b", 9.1, -0.11)]]
    result = solve([tag("Rectangle", x=(0, 10 * m), y=(0, m), cells="5 2"),
                    tag("Boundary", name="load", point=(4 * m, m))],
                   [elastic("plane_stress", youngs_modulus=E * newton / m**2, thickness=3 * m)],
                   [*rollers, tag("Force", boundary="load", y=f"-{newton} * ({FACTOR})")],
                   [reaction("load", "load", "y"), reaction("b", "bottom", "y", condition="b"),
                    tag("Moment", name="moment", boundary="bottom", point=(0, 0)),
                    tag("PointValue", name="sag", variable="disp_y", point=(4 * m, m))],
                   steps=len(FACTORS) - 1, words=WORDS)
    check_steps(result, "load", -newton)
    check_steps(result, "b", newton * (4 - 0.7) / (9.1 - 0.7))
    check_steps(result, "moment", 4 * newton * m)
    assert result["iterations"].max() < 10
    return result["sag"][2] / m


assert_close(beam(1e-3, 1e3), beam(1, 1), relative=1e-6, what="the sag in other units")

# A slab on three balls, under an even load on a graded line.
places = {"a": (0.3, 0.45), "b": (3.6, 0.7), "c": (1.9, 3.3)}
shares = np.linalg.solve([[1, 1, 1], *zip(*places.values())], [1, 2, 2])
for element in ("tet4", "hex8"):
    slab = solve([tag("Box", x="0 4", y="0 4", z="0 0.5", cells="2 2 1", band_x="0 0.5", band_size=0.5,
                      element=element),
                  tag("Boundary", name="line", box="0 2 0.5 4 2 0.5")], [elastic()],
                 [*(tag("Contact", name=name, boundary="exterior", shape="sphere", radius=0.2, point=(*place, -0.21))
                    for name, place in places.items()), tag("Force", boundary="line", z=f"-({FACTOR})")],
                 [*(reaction(name, "back", "z", condition=name) for name in places),
                  tag("Moment", name="moment", boundary="back", point="0 0 0", component="y")],
                 steps=len(FACTORS) - 1, words=WORDS)
    for name, share in [*zip(places, shares), ("moment", -2)]:
        check_steps(slab, name, share)

# A roller travels along a beam on two others, and pushes it down.
rolled = solve([tag("Box", x="0 10", cells="5 1 2")], [elastic()],
               [*(tag("Contact", boundary="bottom", shape="cylinder", axis="0 0 1", radius=1, point=(x, -1, 0))
                  for x in (0.5, 9.5)),
                tag("Contact", boundary="top", shape="cylinder", axis="0 0 1", radius=1, point="1 3 0", x="1.3 * t",
                    y=-1.01)],
               [reaction("force", "top", "y"), tag("Moment", name="moment", boundary="bottom", point="0 0 0")],
               steps=4, words=WORDS)
assert_close(-rolled["moment"] / rolled["force"], 1 + 1.3 * np.arange(5), relative=1e-3, what="the roller's place")

# Between two platens that start clear of it, a block is squeezed evenly, and stays in the middle.
block = solve([tag("Rectangle", x="-1 1", y="0 2", cells="6 10")], [elastic("plane_stress", thickness=5)],
              [tag("Contact", boundary="exterior", shape="plane", point="0 -0.1", normal="0 2"),
               tag("Contact", name="upper", boundary="exterior", shape="plane", point="0 2.1", normal="0 -1",
                   y="-0.11 * t")],
              [reaction("force", "exterior", "y", condition="upper"),
               tag("Opening", name="wider", to="1 1", **{"from": "-1 1"})],
              steps=3, words=WORDS)
strain = np.array([0, 0, 0.01, 0.065])
assert_close(block["force"], -10 * E * strain, relative=0.003, what="the platens' force")
assert_close(block["wider"], 2 * NU * strain, relative=0.003, what="the widening")
assert_close(block["external_work"], block["elastic_energy"], relative=1e-6, what="the work")

# With no support at all. A Reaction gives the Force, and not what a support at its corner takes.
pull = [tag("Force", boundary="left", x=-6), tag("Force", boundary="right", x=6)]
free = solve([tag("Box", x="0 2", y="0 3", cells="3 3 2", element="hex8")], [elastic()], pull,
             [reaction("force", "right", "x")], words=WORDS)
assert_close(displacement(free)[0], (free.coordinates - [1, 1.5, 0.5]) * [1, -NU, -NU] * 2 / E, relative=1e-6,
             what="the free body's displacement")
sheared = solve([tag("Rectangle", cells="3 3")], [elastic("axisymmetric")],
                [hold("right", "y"), tag("Force", boundary="top", y=7)],
                [reaction("force", "top", "y"), reaction("support", "right", "y")], words=WORDS)
assert_close([sheared["force"][0], sheared["support"][0], free["force"][0]], [7, -7, 6], relative=1e-6,
             what="the totals")
