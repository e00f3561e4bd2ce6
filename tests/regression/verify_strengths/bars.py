"""Each combination is one loose cell, pulled or pushed along y."""
from pathlib import Path

from harness import assert_close, run

MODULUS, TENSION, COMPRESSION = 30000, 3, 24
LAWS = [f'model="cohesive" length="2" softening="{law}"' for law in ("linear", "exponential", "cornelissen")]
SPLITS = ["none", "volumetric_deviatoric", "spectral", "no_tension", "star_convex"]
COMBINATIONS = [(law, split) for law in LAWS for split in SPLITS] + [
    ('model="AT1"', "no_tension"), ('model="AT2"', "no_tension"), ('model="AT1"', "star_convex")]


def write_mesh(count, solid):
    corners = [(x, y, z) for z in range(1 + solid) for x, y in [(0, 0), (1, 0), (1, 1), (0, 1)]]
    nodes = [f"{len(corners) * k + n + 1} {2 * k + x} {y} {z}" for k in range(count) for n, (x, y, z) in
             enumerate(corners)]
    cells = [f"{k + 1} {5 if solid else 3} 2 {k + 1} {k + 1} " +
             " ".join(str(len(corners) * k + n + 1) for n in range(len(corners))) for k in range(count)]
    Path("cells.msh").write_text("\n".join(["$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes", str(len(nodes)), *nodes,
                                            "$EndNodes\n$Elements", str(count), *cells, "$EndElements\n"]))


def peaks(formulation, combinations, strength):
    write_mesh(len(combinations), not formulation)
    plane = f'formulation="{formulation}"' if formulation else ""
    kernels = "".join(f'<Elastic block="{k + 1}" youngs_modulus="{MODULUS}" poissons_ratio="0.3" '
                      f'split="{split}" {plane}/>'
                      f'<Damage block="{k + 1}" {model} toughness="0.1" strength="{TENSION}" mesh_correction="on"'
                      + f' compressive_strength="{COMPRESSION}"' * (split == "star_convex") + "/>"
                      for k, (model, split) in enumerate(combinations))
    held = {"y": "y lt 0.5"} | ({} if formulation == "axisymmetric" else {"x": "abs(sin(pi * x / 2)) lt 0.5"})
    held |= {} if formulation else {"z": "z lt 0.5"}
    sets = "".join(f'<Boundary name="{axis}" where="{where}"/>' for axis, where in held.items())
    supports = "".join(f'<Dirichlet variable="disp_{axis}" boundary="{axis}" value="0"/>' for axis in held)
    Path("cells.xml").write_text(
        f'<Simulation><Mesh file="cells.msh">{sets}<Boundary name="end" where="y gt 0.5"/></Mesh>'
        f'<Kernels>{kernels}</Kernels><BCs>{supports}'
        f'<Dirichlet variable="disp_y" boundary="end" value="t * {strength / MODULUS}"/></BCs>'
        '<Time start="0.9"><Segment end="1.01" steps="22"/><Segment end="4" steps="60"/></Time></Simulation>')
    stress = run("cells.xml").element("stress_yy") / strength
    assert (stress[-1] < stress.max(axis=0)).all(), "a bar has not passed its peak"
    return stress.max(axis=0)


for formulation in ("plane_stress", "plane_strain", "axisymmetric", ""):
    chosen = [c for c in COMBINATIONS if formulation != "plane_stress" or c[1] in ("none", "no_tension")]
    assert_close(peaks(formulation, chosen, TENSION), 1, absolute=1e-3, what=f"figure {formulation or '3D'} tension")
    chosen = [c for c in chosen if c[1] == "star_convex"]
    if chosen:
        assert_close(peaks(formulation, chosen, -COMPRESSION), 1, absolute=1e-3,
                     what=f"figure {formulation or '3D'} compression")
