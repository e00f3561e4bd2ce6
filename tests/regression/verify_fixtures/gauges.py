import numpy as np
from decks import E, elastic, hold, reaction, solve, tag
from harness import assert_close


def stress(name, point, variable=""):
    return tag("PointValue", name=name, variable=variable or name, point=point)


# Pure bending with no support: the stress at the surface, where no cell has its centre.
bent = solve([tag("Rectangle", x="0 4", y="-0.5 0.5", cells="64 16", element="quad4")], [elastic("plane_stress")],
             [tag("Traction", boundary="left", x="-2 * y"), tag("Traction", boundary="right", x="2 * y")],
             [stress("surface", "2.1 0.5", "stress_xx"), stress("inside", "1.03 -0.21", "stress_xx"),
              tag("Opening", name="stretch", to="3 0.5", **{"from": "1 0.5"})])
assert_close([bent["surface"][0], bent["inside"][0]], [1, -0.42], relative=0.003, what="the bending stress")
assert_close(bent["stretch"][0], 2 / E, relative=0.003, what="the stretch of the surface")
assert "max_principal_stress" not in bent.names("name_elem_var")

# A uniform stress with all six components.
TENSOR = np.array([[3, 1, -2], [1, -4, 0.5], [-2, 0.5, 1]])
faces = [tag("Traction", boundary=name, **dict(zip("xyz", sign * TENSOR[axis])))
         for axis, pair in enumerate([("left", "right"), ("bottom", "top"), ("back", "front")])
         for sign, name in zip((-1, 1), pair)]
wanted = {f"stress_{name}": TENSOR["xyz".index(name[0]), "xyz".index(name[1])] for name in "xx yy zz xy yz zx".split()}
principal = np.linalg.eigvalsh(TENSOR)
wanted |= {"max_principal_stress": principal[-1],
           "von_mises": np.sqrt(1.5) * np.linalg.norm(principal - principal.mean())}
cube = solve([tag("Box", cells="3 3 3", irregularity=0.6)], [elastic()], faces,
             [stress(name, "1 0.4 0") for name in wanted], words=["Outputs/max_principal_stress=on"])
for name, value in wanted.items():
    assert_close(cube[name], value, relative=1e-7, what=name)
assert_close(cube.element("max_principal_stress"), principal[-1], relative=1e-7, what="the principal stress's field")

# Two layers in parallel: a point near their joint has its own layer's stress. A thickness scales forces alone.
layers = [tag("Rectangle", cells="8 8"), tag("Block", name="soft", where="y lt 0.5"),
          tag("Block", name="stiff", where="y gt 0.5")]
thin, thick = (solve(layers, [elastic("plane_stress", block="soft", thickness=thickness),
                              elastic("plane_stress", block="stiff", youngs_modulus=3 * E, thickness=thickness)],
                     [hold("left", "x"), tag("Dirichlet", variable="disp_x", boundary="right", value=0.01)],
                     [stress("stress_xx", "0.5 0.49"), reaction("force", "right", "x"),
                      tag("Moment", name="moment", boundary="right", point="0 0")]) for thickness in ("", 7))
for result, thickness in [(thin, 1), (thick, 7)]:
    assert_close([result[name][0] for name in ("stress_xx", "force", "moment", "elastic_energy")],
                 np.array([10, 20 * thickness, -12.5 * thickness, 0.1 * thickness]), relative=1e-9, what="the layers")

# With a crack, its length and J stay comparable with the toughness.
cracked = [solve([tag("Rectangle", cells="12 12")],
                 [elastic("plane_strain", thickness=thickness), tag("Damage", toughness=1, length=0.2)],
                 [hold("bottom", "xy"), tag("Dirichlet", variable="damage", boundary="left", value=1),
                  tag("Force", boundary="top", y=thickness)],
                 [tag("CrackLength", name="length"), tag("JIntegral", name="J", tip="0 0.5", radii="0.2 0.4")])
           for thickness in (1, 7)]
for name, ratio in [("length", 1), ("J", 1), ("dissipated_energy", 7)]:
    assert_close(cracked[1][name], ratio * cracked[0][name], relative=1e-6, what=f"the thick plate's {name}")
