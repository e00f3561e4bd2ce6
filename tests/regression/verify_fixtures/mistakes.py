"""Each deck gives its own errors, once each, and no others."""
from decks import elastic, hold, reaction, solve, tag

PLATE = [tag("Rectangle", x="0 4", cells="8 2")]


def refused(messages, conditions, postprocessors=(), kernels=elastic("plane_strain"), mesh=PLATE):
    lines = [line for line in solve(mesh, kernels, conditions, postprocessors, steps=2, status=1).stderr.splitlines()
             if line.startswith("deck.xml:") and ": note: " not in line]
    assert len(lines) == len(messages), lines
    for message in messages:
        assert sum(message in line for line in lines) == 1, (message, lines)


def roller(x, **more):
    return tag("Contact", **{"boundary": "bottom", "shape": "cylinder", "point": (x, -1), "radius": 1, **more})


refused(["a plane in 2D needs its normal", "a plane in 2D takes no radius", "cannot hold a sphere", "takes no axis",
         "moves as a whole", "this is a total force", "no z direction", "about z only", "points are the same",
         "has no stress_yz"],
        [roller(1, shape="plane"), roller(1, shape="sphere"), roller(1, axis="0 0 1"), roller(1, y="x"),
         tag("Force", boundary="top", y="x"), tag("Pin", boundary="top", z=1)],
        [tag("Moment", name="m", boundary="top", point="0 0", component="x"),
         tag("Opening", name="o", to="1 1", **{"from": "1 1"}),
         tag("PointValue", name="s", variable="stress_yz", point="1 1")])
refused(["no hole for a pin", "stays on the axis", "thickness is for plane", "no moment over the full turn"],
        [tag("Pin", boundary="top"), roller(1, shape="sphere")], [tag("Moment", name="m", boundary="top", point="0 0")],
        elastic("axisymmetric", thickness=2))
refused(["is not the wall of one round hole"], [tag("Pin", boundary="exterior")])
refused(["is not the wall of one round hole"], [tag("Pin", boundary="top")])
refused(["starts inside the body"], [roller(1, point="1 0")])
refused(["does not lie in front of this plane"],
        [tag("Contact", boundary="exterior", shape="plane", point="0 0", normal="0 -1")])
refused(['named "left" acts'], [hold("left", "xy")], [reaction("r", "left", "x", condition="left")])
refused(["thickness differs"], [], mesh=[*PLATE, tag("Block", name="a", where="x lt 1"),
                                         tag("Block", name="b", where="x gt 1")],
        kernels=[elastic("plane_strain", block="a", thickness=2), elastic("plane_strain", block="b")])

# Motions that the loads drive: along the rollers, off them, and over one of them.
refused(["free to move along x, and at t = 1 "],
        [roller(1), roller(3), tag("Force", boundary="top", x="t / 100", y=-1)])
refused(["free to leave its contacts, which only push, and at t = 2 "],
        [roller(1), roller(3), tag("Force", boundary="top", y="t - 1.5")])
refused(["free to leave its contacts"], [roller(0.2, radius=0.3, point="0.2 -0.3"),
                                         roller(1.2, radius=0.3, point="1.2 -0.3"),
                                         tag("Force", boundary="top", y=-1)])

squeezed = solve(PLATE, elastic("plane_strain"),
                 [roller(2, boundary="exterior"), roller(2, boundary="exterior", point="2 2")],
                 [reaction("r", "exterior", "y")])
assert "their forces cancel" in squeezed.stderr
assert "not held against every rigid motion" in solve(PLATE, elastic("plane_strain"), [hold("left", "x")], []).stderr
