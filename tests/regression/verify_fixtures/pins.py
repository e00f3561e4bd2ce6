import sys

import numpy as np
from decks import E, NU, annulus, displacement, elastic, extrude, reaction, solve, tag, write_mesh
from harness import CASE, assert_close

WORDS = sys.argv[1:]
# Twelve uneven sides. No node lies on the line of the load.
ANGLES = np.pi / 6 * (np.arange(12) + 0.3 + 0.2 * np.sin(np.arange(12) * 2))
points, cells = annulus([1, 1.4, 2, 3], ANGLES)
sets = [tag("Boundary", name="hole", where="x^2 + y^2 lt 1.01"), tag("Boundary", name="rim", where="x^2 + y^2 gt 8.9")]

# The force is proportional to the pin's motion, from far below the polygon's gaps to far above the hole's size.
clamped = [tag("Dirichlet", variable=f"disp_{axis}", boundary="rim", value=0) for axis in "xy"]
pulled = solve(sets, [elastic("plane_strain")], [*clamped, tag("Pin", boundary="hole", x="1e-12 * 1e5^t * (t lt 4)")],
               [reaction("force", "hole", "x"), tag("Moment", name="moment", boundary="hole", point="0 0")],
               steps=4, words=[write_mesh(points, cells), *WORDS])
stiffness = pulled["force"][:4] / (1e-12 * 1e5**np.arange(4))
assert_close(stiffness, stiffness[0], relative=1e-6, what="the pin's stiffness")
assert_close(pulled["moment"][:4] / pulled["force"][:4], 0, absolute=1e-9, what="the moment about the pin")
assert abs(pulled["force"][4]) < 1e-9 * pulled["force"][3] and pulled["iterations"].max() < 10
hole = pulled.node_set("hole")
gaps = ((displacement(pulled)[2, hole] - [0.01, 0]) * pulled.coordinates[hole]).sum(axis=1) / 0.01
assert -0.01 < gaps.min() < 0 and gaps.max() > 0.3, "the pin must push in front and come away behind"

# Between the pin and a roller, a ring does not slip away on the slope of a side, wherever its nodes are.
forces = []
for phase in (0, 0.3):
    mesh = write_mesh(*annulus(np.linspace(1, 3, 9), np.pi / 48 * (np.arange(96) + phase)))
    roller = tag("Contact", boundary="rim", shape="cylinder", point="0 6", radius=1, y="-2.2 * t")
    pressed = solve(sets, [elastic("plane_strain")], [tag("Pin", boundary="hole"), roller],
                    [reaction(axis, "rim", axis) for axis in "xy"], words=[mesh, *WORDS])
    forces.append([pressed["x"][1], pressed["y"][1]])
assert forces[0][1] < -50
assert_close(forces[1], forces[0], relative=0.03, what="the roller's force")

# In 3D, along a slanted axis and away from the origin, the pin takes a force across that axis.
axes = np.linalg.qr([[1, 2, 0.5], [-1, 1, 3], [2, 0.3, 1]])[0]
solid, tetrahedra = extrude(points, cells, [0, 0.4, 1])
mesh = write_mesh(solid @ axes + 50, tetrahedra)
x, y = ("(" + " + ".join(f"{float(axes[k, d])!r} * ({'xyz'[d]} - 50)" for d in range(3)) + ")" for k in range(2))
pin_set = tag("Boundary", name="hole", where=f"{x}^2 + {y}^2 lt 1.01")
node = solid[-1 - len(points)]
force = node * [1, 1, 0] @ axes
slanted = solve([pin_set, tag("Boundary", name="node", point=node @ axes + 50)], [elastic()],
                [tag("Pin", boundary="hole"), tag("Force", boundary="node", **dict(zip("xyz", map(float, force))))],
                [reaction(axis, "hole", axis) for axis in "xyz"], words=[mesh, *WORDS])
assert_close([slanted[axis][0] for axis in "xyz"], -force, relative=1e-6, what="the slanted pin's force")

# The compact-tension specimen, left elastic: its stress intensity by the J integral, against ASTM E399.
specimen = solve([], [elastic("plane_strain", thickness=25)],
                 [tag("Pin", boundary="lower_hole"), tag("Pin", boundary="upper_hole", y="1e-3 * t")],
                 [reaction("force", "upper_hole", "y"), tag("JIntegral", name="J", tip="25 0", radii="1 3")],
                 words=[f"Mesh/file={CASE / 'compact_tension.msh'}", *WORDS])
shape = np.sqrt(specimen["J"][1] * E / (1 - NU**2)) * 25 * np.sqrt(50) / specimen["force"][1]
print(f"figure K over the standard's: {shape / 9.659:.4f}")
assert_close(shape, 9.659, relative=0.03, what="the specimen's shape factor")
