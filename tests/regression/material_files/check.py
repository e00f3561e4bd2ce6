import json
from pathlib import Path

import netCDF4
import numpy as np
from harness import CASE, assert_close, run

# A result serves as the file: stress_xx becomes the modulus, and disp_x the strength.
plain = run("bar.xml", name="scan")
moduli, x = 1 + plain.centroids[:, 0]**2, plain.coordinates[:, 0]
with netCDF4.Dataset("scan.e", "a") as file:
    file["connect1"][:] = np.roll(file["connect1"][::-1], 1, axis=1)
    file["vals_elem_var1eb1"][0] = moduli[::-1]
    file["vals_nod_var1"][0] = 7 - x

text = (CASE / "bar.xml").read_text()
text = text.replace('"plane_stress"/>', '''"plane_stress">
  <FromFile attribute="youngs_modulus" file="scan.e" variable="stress_xx" scale="10"/></Elastic>''')
text = text.replace('length="2"/>',
                    'length="2"><FromFile attribute="strength" file="scan.e" variable="disp_x"/></Damage>')
Path("scanned.xml").write_text(text)

strains = np.diff(run("scanned.xml", name="read", ranks=2).nodal("disp_x")[0][:9]) / 0.5
assert_close(strains, 0.01 / (0.5 / moduli).sum() / moduli, relative=1e-6, what="strains")
weakest = json.loads(Path("read.json").read_text())["materials"][0]
assert_close(weakest["tensile_strength"], 7 - 3.75, relative=1e-6, what="the least strength")

for message, *arguments in [("did you mean 'stress_xx'", "Kernels/Elastic/FromFile/variable=stres_xx"),
                            ("the file gives strength = -6.75", "Kernels/Damage/FromFile/scale=-1"),
                            ("the file is on another mesh: it has only 0", "Mesh/Rectangle/element=tri3")]:
    assert message in run("scanned.xml", *arguments, status=1).stderr
