"""Small inputs and meshes, written where the test runs."""
from pathlib import Path

import numpy as np
from harness import run

E, NU = 1000, 0.3
GMSH_TYPES = {(2, 3): 2, (3, 4): 4}


def tag(element, /, **attributes):
    def text(value):
        return " ".join(map(repr, map(float, value))) if isinstance(value, (tuple, list, np.ndarray)) else value
    return f"<{element} " + " ".join(f'{key}="{text(value)}"' for key,
                                     value in attributes.items() if text(value) != "") + "/>"


def elastic(formulation="", **more):
    return tag("Elastic", **{"youngs_modulus": E, "poissons_ratio": NU, "formulation": formulation, **more})


def hold(boundary, axes):
    return "".join(tag("Dirichlet", variable=f"disp_{axis}", boundary=boundary, value=0) for axis in axes)


def reaction(name, boundary, component, **more):
    return tag("Reaction", name=name, boundary=boundary, component=component, **more)


def deck(mesh, kernels, conditions, postprocessors, steps=1):
    Path("deck.xml").write_text(f"""<Simulation>
      <Mesh>{"".join(mesh)}</Mesh>
      <Kernels>{"".join(kernels)}</Kernels>
      <BCs>{"".join(conditions)}</BCs>
      <Time end="{steps}" steps="{steps}"/>
      <Postprocessors>{"".join(postprocessors)}</Postprocessors>
    </Simulation>""")
    return "deck.xml"


def solve(*blocks, steps=1, words=(), **options):
    return run(deck(*blocks, steps=steps), *words, **options)


def displacement(result):
    """[step, node, axis]"""
    return np.stack([result.nodal(f"disp_{axis}") for axis in "xyz"[:result.coordinates.shape[1]]], axis=-1)


def write_mesh(points, cells):
    """Of simplices. Returns the override that reads it."""
    nodes = [[k + 1, *point, 0][:4] for k, point in enumerate(points.tolist())]
    elements = [[k + 1, GMSH_TYPES[points.shape[1], len(cell)], 2, 0, 1, *np.add(cell, 1)] for k,
                cell in enumerate(cells)]
    rows = [["$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes"], [len(nodes)], *nodes,
            ["$EndNodes\n$Elements"], [len(elements)], *elements, ["$EndElements"]]
    Path("mesh.msh").write_text("".join(" ".join(map(str, row)) + "\n" for row in rows))
    return "Mesh/file=mesh.msh"


def annulus(radii, angles):
    n = len(angles)
    points = np.array([[r * np.cos(angle), r * np.sin(angle)] for r in radii for angle in angles])
    corners = [(k * n + j, k * n + (j + 1) % n) for k in range(len(radii) - 1) for j in range(n)]
    return points, [cell for a, b in corners for cell in ([a, a + n, b + n], [a, b + n, b])]


def extrude(points, cells, heights):
    """Cutting wedges in the order of their node numbers makes the tetrahedra conform."""
    columns = [[node + len(points) * k for k in (layer, layer + 1) for node in sorted(cell)]
               for layer in range(len(heights) - 1) for cell in cells]
    return np.array([[*point, z] for z in heights for point in points]), [c[k:k + 4] for c in columns for k in range(3)]
