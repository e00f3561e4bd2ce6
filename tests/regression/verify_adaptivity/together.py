"""Each feature on an adaptive mesh, against the same on a uniform one."""
import sys
from pathlib import Path

import numpy as np
from harness import CASE, assert_close, run

PLATE = (CASE / "corner.xml").read_text().replace('file="', f'file="{CASE}/').replace(' mesh_correction="off"', "")
WORDS = ["ell=0.09375", "Time/start=3", "Time/end=8", "Time/steps=10", "Kernels/Damage/mesh_correction=on"]
HEAT = ('<HeatConduction conductivity="0.01" heat_capacity="1"/><ThermalStrain expansion="-0.3"/></Kernels>'
        '<ICs><Field variable="temperature" value="0"/></ICs>')
HOT_EDGE = '<Dirichlet variable="temperature" boundary="top" value="1"/></BCs>'
GAUGES = ('<CrackLength name="length"/><PointValue name="lift" variable="disp_y" point="0.8 0.8"/>'
          '<Moment name="moment" boundary="bottom" point="0 0"/></Postprocessors>')
# What replaces what in the input, and further words.
FEATURES = {
    "gauges": ({
        "</Postprocessors>": GAUGES
    }, []),
    "heat": ({
        "</Kernels>": HEAT,
        "</BCs>": HOT_EDGE
    }, []),
    "ring": ({}, ["Kernels/Elastic/formulation=axisymmetric"]),
    "cohesive": ({}, ["Kernels/Damage/model=cohesive", "Kernels/Damage/strength=1",
                      "Kernels/Elastic/split=no_tension"]),
    "halving": ({}, ["Time/adaptive=on", "Time/max_halvings=2", "Solver/stability=enforce"]),
    "AM": ({}, ["Solver/type=AM"]),
    "ORAM-N": ({}, ["Solver/type=ORAM-N"]),
    "multigrid": ({}, ["Solver/linear=amg"]),
    "material_file": ({
        'length="ell"/>':
        'length="ell"><FromFile attribute="toughness" file="source.e" '
        'variable="damage"/></Damage>'
    }, []),
    "temperature_file": ({
        "</Kernels>":
        '<ThermalStrain expansion="1" file="source.e" file_variable="damage"/>'
        "</Kernels>"
    }, []),
}


def solve(changes, words, adaptive):
    text = PLATE if adaptive else PLATE.replace("<Adaptivity/>", "")
    for old, new in changes.items():
        assert old in text
        text = text.replace(old, new)
    Path("plate.xml").write_text(text)
    return run("plate.xml", *WORDS, *words, *([] if adaptive else ["Mesh/refine=2"]))


Path("source.xml").write_text(f"""<Simulation><Mesh file="{CASE}/corner.msh"/>
  <Kernels><Elastic youngs_modulus="1" poissons_ratio="0" formulation="plane_stress"/>
    <Damage toughness="1" length="1e-3"/></Kernels>
  <BCs><Dirichlet variable="disp_x" boundary="exterior" value="0"/>
    <Dirichlet variable="disp_y" boundary="exterior" value="0"/></BCs>
  <ICs><Field variable="damage" value="0.7 + 0.2 * x"/></ICs><Time end="8" steps="1"/></Simulation>""")
run("source.xml", name="source", ranks=1)

for name in sys.argv[1:]:
    adaptive, uniform = (solve(*FEATURES[name], choice) for choice in (True, False))
    assert adaptive["max_damage"][-1] > 0.9 and np.all(np.diff(adaptive["nodes"]) >= 0)
    for column in set(uniform.columns) & {"force", "dissipated_energy", "length", "lift", "moment"}:
        assert_close(adaptive[column][[0, -1]], uniform[column][[0, -1]], absolute=0.01 * abs(uniform[column]).max(),
                     what=f"{name} {column}")
