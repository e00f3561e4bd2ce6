"""The bending example on a fixed mesh, on rollers and on points. Damage keeps clear of both, as points crush it."""
import resource

from decks import elastic, hold, reaction, solve, tag
from harness import CASE

PLACES = {"left": (-20, 0), "right": (20, 0), "middle": (0, 3)}
SETS = [tag("Block", name="weak", where="abs(x) lt 10 and y lt 2.5"),
        *(tag("Boundary", name=name, point=point) for name, point in PLACES.items())]
POINTS = [hold("left", "xy"), hold("right", "y"),
          tag("Dirichlet", variable="disp_y", boundary="middle", value="-0.003 * t")]
ROLLERS = [*(tag("Contact", boundary="bottom", shape="cylinder", radius=2.25, point=(x, -2.25)) for x in (-20, 20)),
           tag("Contact", boundary="top", shape="cylinder", radius=2.25, point="0 5.25", y="-0.003 * t")]


def cost(conditions, split, linear):
    kernels = [elastic("plane_stress", youngs_modulus=370000, poissons_ratio=0.22, thickness=4, split=split),
               tag("Damage", toughness=0.1, strength=350, block="weak")]
    start = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
    result = solve(SETS, kernels, conditions, [reaction("force", "middle" if conditions is POINTS else "top", "y")],
                   steps=34,
                   words=[f"Mesh/file={CASE / 'three_point_bending.msh'}", f"Solver/linear={linear}"])
    assert result["max_damage"][-1] > 0.99
    work = result["factorizations" if linear == "direct" else "linear_iterations"].sum()
    return work, resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - start


for settings in [("none", "direct"), ("no_tension", "direct"), ("none", "amg")]:
    rollers, points = cost(ROLLERS, *settings), cost(POINTS, *settings)
    print(f"figure {settings}: {rollers[0]:g} against {points[0]:g}; {rollers[1] / points[1]:.2f} times the time")
    assert rollers[0] <= 2 * points[0]
