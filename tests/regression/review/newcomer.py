"""Slips of units and of modelling, each beside the sound model."""
import sys
from pathlib import Path

from findings import checked, edited, expect, mesh, solved
from harness import FISSURA, INPUTS, assert_close, execute


def slips():
    assert "note" not in expect("", "pulled_bar.xml")
    assert "no brittle solid" in expect("odd_units", "pulled_bar.xml", "Kernels/Elastic/youngs_modulus=8",
                                        "Kernels/Damage/toughness=0.05")
    assert "lengths across" in expect("odd_units", "pulled_bar.xml", "Kernels/Damage/toughness=4e-8",
                                      "Adaptivity/error=0.01")
    assert "not brittle" in expect("odd_units", "pulled_bar.xml", "Kernels/Damage/model=cohesive",
                                   "Kernels/Damage/toughness=0.4", "Kernels/Damage/length=0.08")
    assert "makes 1;" in expect("", "pulled_bar.xml", "Kernels/Damage/strength=", "Kernels/Damage/length=0.15")

    short = ["Kernels/Damage/toughness=2e-5", "Kernels/Elastic/split=no_tension", "Adaptivity/error=0.01"]
    bent = ["BCs/Traction/x=0", "BCs/Traction/y=t", *short]
    expect("", "pulled_bar.xml", *bent)
    expect("large_deflection", "pulled_bar.xml", *bent, "Kernels/Elastic/youngs_modulus=20",
           "Kernels/Damage/toughness=1e-3")

    beam = edited("pulled_bar.xml", "beam.xml", ('disp_x" boundary="left"', 'disp_x" boundary="pin"'),
                  ('disp_y" boundary="left"', 'disp_y" boundary="left right"'),
                  ('<Traction boundary="right" x="t"/>', '<Traction boundary="couple" y="t * (abs(x - 0.5) - 0.4)"/>'),
                  ('component="x"', 'component="y"'),
                  ("</Mesh>", '<Boundary name="pin" point="0 0"/><Block name="end" where="x gt 0.93"/>'
                   '<Boundary name="couple" where="y gt 0.099 and abs(x - 0.5) gt 0.24"/></Mesh>'))
    expect("", beam, *short)
    expect("unbreakable_hot_spot", beam, *short, "Kernels/Damage/block=end")

    mesh("ring", gap=0, sides=0)
    expect("coarse_curve", "ring.xml")
    expect("", "ring.xml", "Adaptivity/feature_angle=55")
    mesh("ring", gap=0, sides=12)
    assert "clamped" not in expect("", "ring.xml")
    held = "".join(f'<Dirichlet variable="disp_{axis}" boundary="hole" value="0"/>' for axis in "xy")
    bolted = edited("ring.xml", "bolted.xml", ("<BCs>", "<BCs>" + held),
                    ('ring.msh"/>', 'ring.msh"><Boundary name="hole" where="hypot(x, y) lt 0.51"/></Mesh>'))
    assert "is clamped" in checked(bolted)[1]

    assert "carries next to none" in execute(FISSURA, "ring.xml", "Postprocessors/force/component=x", status=1).stderr


def platens():
    whole = edited(INPUTS / "brazilian_disc.xml", "disc.xml", ('"meshes/', f'"{INPUTS}/meshes/'))
    coarse = ["Adaptivity/cells_per_length=2", "Time/until=first_crack"]
    assert solved(whole, *coarse, "Kernels/Damage/block=").codes == {"point_load"}
    assert not solved(whole, *coarse).codes


def round_parts():
    """A platen bears on lumps or touches late unless the mesh shows the curve."""
    Path("log.geo").write_text('SetFactory("OpenCASCADE"); Cylinder(1) = {0, 0, 0, 0, 0, 100, 50};\n'
                               'Physical Volume("log") = {1}; Physical Surface("side") = {1}; Mesh.MeshSizeMax = 22;\n')
    Path("log.xml").write_text("""<Simulation><Mesh file="log.msh"/><Adaptivity error="1"/>
      <Kernels><Elastic youngs_modulus="30000" poissons_ratio="0.2"/></Kernels>
      <BCs><Contact boundary="side" shape="plane" point="0 -50 0" normal="0 1 0"/></BCs>
      <Time end="1" steps="1"/></Simulation>""")
    mesh("log", 3)
    assert "-order 2" in expect("coarse_curve no_load", "log.xml")
    execute("gmsh", "-3", "-order", "2", "log.geo")
    assert "put a node there" in expect("coarse_curve no_load", "log.xml")
    expect("no_load", "log.xml", "BCs/Contact/point=50 0 0", "BCs/Contact/normal=-1 0 0")  # on the seam's nodes


def rolling():
    """ASTM C1323 gives 74.4 N for the outer fibre's stress to reach the strength."""
    mesh("ring")
    ring = solved("ring.xml")
    assert not ring.codes
    assert_close(-ring["force"][(ring["max_damage"] > 0).argmax() - 1:][:2].mean(), 74.4, 0.06, what="figure the onset")
    assert ring["iterations"][:-1].max() < 30


globals()[sys.argv[1]]()
