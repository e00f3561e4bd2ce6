import sys

import numpy as np
from harness import CASE, FISSURA_PLOT, assert_close, execute, run
from paths import assert_energy_balances, past_the_peak

MODULUS, TOUGHNESS, STRENGTH, SPAN = 30000, 0.1, 3, 2000
PLANE = (CASE / "long_bar.xml").read_text()
PULL = '<Dirichlet name="pull" variable="disp_x" boundary="right" value="t"/>'
SOLID = (PLANE.replace("<Rectangle", '<Box z="0 1"').replace('"501 1" element="quad4"', '"501 1 1" element="hex8"')
         .replace('<Boundary name="corner" point="-1000 0"/>', "").replace(' formulation="plane_stress"', "")
         .replace('boundary="corner" value="0"/>',
                  'boundary="bottom" value="0"/><Dirichlet variable="disp_z" boundary="back" value="0"/>')
         .replace('point="1000 0"', 'point="1000 0 0"'))
BARS = {
    "plane": PLANE,
    "solid": SOLID,
    "force": PLANE.replace(PULL, '<Traction boundary="right" x="t"/>'),
    "not_proportional": PLANE.replace('value="t"', 'value="0.02 + t^2"'),
}

for name in sys.argv[2:]:
    with open(f"{name}.xml", "w") as file:
        file.write(BARS[name])
    whole = name != "solid"
    bar = run(f"{name}.xml", f"Solver/linear={sys.argv[1]}", f"Time/until={'end' if whole else 'failure'}", name=name)
    stress = -bar["force"] / 4
    after = past_the_peak(stress) & (stress > 0.1 * STRENGTH)
    stretch = stress * SPAN / MODULUS + 2 * TOUGHNESS / STRENGTH * (1 - stress / STRENGTH)
    assert after.sum() > 5 and stress[-1] < (0.02 if whole else 0.8) * STRENGTH
    assert_close(stress.max(), STRENGTH, relative=0.005, what=f"{name} peak")
    assert_close(bar["stretch"][after] / stretch[after], 1, absolute=0.03, what=f"figure {name} stretch")
    assert np.all(np.diff(bar["stretch"][after]) < 0)
    assert_energy_balances(bar)
execute(FISSURA_PLOT, bar.exodus_file, "-o", "path.png")
