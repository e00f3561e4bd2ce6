import re
from pathlib import Path

from harness import CASE, assert_close, run

text = re.sub("<Rectangle.*", '<Rectangle x="-40 40" y="0 30" cells="28 10" element="quad4"/>',
              (CASE / "beam.xml").read_text())
Path("plane.xml").write_text(text)
text = re.sub("<Rectangle.*", '<Box x="-40 40" y="0 30" z="0 3" cells="28 10 1" element="hex8"/>', text)
text = text.replace(' formulation="plane_strain"', "").replace('point="-40 0"', 'where="x lt -39 and y lt 1"')
walls = '<Dirichlet variable="disp_z" boundary="back front" value="0"/></BCs>'
Path("solid.xml").write_text(text.replace("</BCs>", walls))

common = ["Kernels/Damage/length=7", "Time/end=3", "Time/steps=2"]
plane, solid = run("plane.xml", *common), run("solid.xml", *common, "Solver/linear=amg", ranks=2)
assert plane["max_damage"][-1] > 0.2
assert_close(solid["force"] / 3, plane["force"], relative=1e-6, what="force")
assert_close(solid["dissipated_energy"] / 3, plane["dissipated_energy"], relative=1e-5, what="dissipated energy")
