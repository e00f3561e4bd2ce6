"""Exodus files with the peculiarities of other programs' output."""
import numpy as np

from exodus_writer import write
from harness import run
from patch import patch_test, selected_nodes, words

LONG = "a_name_that_is_longer_than_the_thirty_two_letters_of_old_files"
# A 2 x 1 plate: a quadrangle, and four triangles round an inner node. Node 8 is in no cell, and coincides with node 1.
PLATE = np.array([[0, 0], [1, 0], [2, 0], [0, 1], [1, 1], [2, 1], [1.625, 0.375], [0, 0]])
QUADS, TRIANGLES = [[1, 2, 5, 4]], [[2, 3, 7], [3, 6, 7], [6, 5, 7], [5, 2, 7]]
RIGHT = [2, 5]


def check(mesh, dimension, measure, right):
    result = patch_test(mesh, dimension, measure)
    assert list(selected_nodes(mesh, dimension, "right")) == right
    assert result.names("eb_names") == [LONG, ""] and list(result.variables["eb_prop1"]) == [0, 7]
    assert result.names("ss_names")[0] == "right" and result.variables["ss_prop1"][0] == 0
    for ids, first in (("node_num_map", 100), ("elem_num_map", 50)):
        assert list(result.variables[ids]) == list(first - np.arange(len(result.variables[ids])))
    return result


def plate(quad="QUAD4", triangle="TRI3", triangles=TRIANGLES):
    return [(0, LONG, quad, QUADS), (7, "", triangle, triangles)]


check(write("single.e", "NETCDF3_CLASSIC", PLATE, plate("quad", "triangle"), ([3], [1]), real="f4"), 2, 2, RIGHT)
clockwise = plate(triangles=np.fliplr(TRIANGLES))
check(write("clockwise.e", "NETCDF4", PLATE, clockwise, ([3], [2]), whole="i8"), 2, 2, RIGHT)

lifted = np.column_stack([PLATE, np.full(len(PLATE), 3)])
shells = [*plate("SHELL4", "TRISHELL3"), (9, "edge", "BAR2", [[1, 4]])]
check(write("shells.e", "NETCDF3_64BIT_OFFSET", lifted, shells, ([3], [3])), 2, 2, RIGHT)
assert list(selected_nodes("shells.e", 2, "edge")) == [0, 3]

corners = np.array(TRIANGLES) - 1
middles = (PLATE[corners] + PLATE[np.roll(corners, -1, axis=1)]).reshape(-1, 2) / 2
quadratic = plate(triangle="TRI6", triangles=np.hstack([TRIANGLES, 9 + np.arange(12).reshape(4, 3)]))
second = check(write("second.e", "NETCDF3_64BIT_DATA", np.vstack([PLATE, middles]), quadratic, ([3], [1])), 2, 2, RIGHT)
assert "corner" in second.stderr

slab = np.vstack([np.column_stack([PLATE, np.full(8, z)]) for z in (0, 0.5)])
prisms = [(*block[:3], np.hstack([block[3], np.add(block[3], 8)])) for block in plate("HEXAHEDRON", "WEDGE")]
check(write("solid.e", "NETCDF4_CLASSIC", slab, prisms, ([3], [1])), 3, 1, [2, 5, 10, 13])

lifted[6, 2] = 3.2
tangled = PLATE[[0, 1, 2, 4, 3, 5, 6, 7]]
with open("single.e", "rb") as file, open("short.e", "wb") as short:
    short.write(file.read()[:-40])
for mesh, cause in [(write("curved.e", "NETCDF3_CLASSIC", lifted, shells, ([3], [3])), "plane"),
                    (write("tangled.e", "NETCDF3_CLASSIC", tangled, plate(), ([3], [1])), "tangled"),
                    ("short.e", "truncated")]:
    errors = run(*words(mesh, 2), status=1).stderr
    assert errors.count("\n") == 1 and cause in errors.replace(mesh, ""), errors
