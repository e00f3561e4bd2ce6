"""A rigid tool of radius R is pressed into a large block, until the contact's half-width is about 1."""
import sys

import numpy as np
from decks import E, NU, elastic, hold, reaction, solve, tag
from harness import assert_close

R, STIFFNESS = 100, E / (1 - NU**2)


def compare(name, result, touching, overlap, depth, half_width, pressure):
    print(f"figure {name}: width {touching / half_width - 1:+.2%}, "
          f"pressure {-result['stress'][1] / pressure - 1:+.2%}, penetration {overlap.max() / depth:.2%}")
    assert_close(touching, half_width, relative=0.03, what=f"the {name}'s width")
    assert_close(-result["stress"][1], pressure, relative=0.03, what=f"the {name}'s peak pressure")
    assert 0 < overlap.max() < 0.01 * depth


def press(mesh, formulation, supports, centre, depth, **tool):
    top = [centre[0], 0, *centre[2:]]
    result = solve([mesh], [elastic(formulation)],
                   [supports, tag("Contact", boundary="top", point=centre, radius=R, y=f"-{depth} * t", **tool)],
                   [reaction("force", "top", "y"), tag("PointValue", name="stress", variable="stress_yy", point=top)])
    nodes = result.node_set("top")
    distance = np.linalg.norm(result.coordinates[nodes] - top, axis=1)
    overlap = result.nodal("disp_y")[1, nodes] + depth - (R - np.sqrt(R**2 - distance**2))
    return result, -result["force"][1], overlap, result.coordinates[nodes][overlap > 0]


def sphere_theory(force):
    radius = (3 * force * R / (4 * STIFFNESS))**(1 / 3)
    return radius, 3 * force / (2 * np.pi * radius**2)


def line(h=0.04, depth=0.02):
    """The cylinder's lowest point is between two nodes."""
    mesh = tag("Rectangle", x="-20 20", y="-20 0", cells="8 4", band_x="-1.2 1.2", band_y="-0.2 0", band_size=h)
    result, force, overlap, closed = press(mesh, "plane_strain", hold("bottom", "xy"), [0.013, R], depth,
                                           shape="cylinder")
    half_width = np.sqrt(4 * force * R / (np.pi * STIFFNESS))
    compare("line", result, (np.ptp(closed[:, 0]) + h) / 2, overlap, depth, half_width,
            2 * force / (np.pi * half_width))


def ring(h=0.04, depth=0.01):
    mesh = tag("Rectangle", x="0 40", y="-40 0", cells="4 4", band_x="0 1.2", band_y="-0.2 0", band_size=h,
               element="quad4")
    result, force, overlap, closed = press(mesh, "axisymmetric", hold("bottom", "xy") + hold("left", "x"), [0, R],
                                           depth,
                                           shape="sphere")
    compare("axisymmetric sphere", result, closed[:, 0].max() + h / 2, overlap, depth, *sphere_theory(force))
    assert_close(force, 4 / 3 * STIFFNESS * np.sqrt(R * depth**3), relative=0.03, what="the sphere's force")


def solid(h=0.08, depth=0.01):
    """A quarter. The radius is that of a circle with the area of the nodes that touch."""
    mesh = tag("Box", x="0 12", y="-12 0", z="0 12", cells="3 3 3", band_x="0 1.12", band_y="-0.16 0", band_z="0 1.12",
               band_size=h, element="hex8")
    result, force, overlap, closed = press(mesh, "", hold("bottom", "xyz") + hold("left", "x") + hold("back", "z"),
                                           [0, R, 0], depth, shape="sphere")
    area = 4 * h**2 * np.where(closed[:, [0, 2]] == 0, 0.5, 1).prod(axis=1).sum()
    compare("solid sphere", result, np.sqrt(area / np.pi), overlap, depth, *sphere_theory(4 * force))


for case in sys.argv[1:]:
    globals()[case]()
