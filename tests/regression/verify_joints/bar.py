import re
from pathlib import Path

from harness import CASE, assert_close, run

text = (CASE / "bar.xml").read_text()
Path("unbreakable.xml").write_text(re.sub("<Damage.*", "", text))
Path("coarse.xml").write_text(re.sub("cells=.*", 'cells="4 1"/>', text).replace("<BCs>", "<Adaptivity/><BCs>"))
text = re.sub("<Rectangle.*", '<Box x="-3 3" y="0 0.2" z="0 0.2" cells="60 2 2"/>', text).replace('"-3 0"', '"-3 0 0"')
text = text.replace(' formulation="plane_stress"', "").replace('"corner" value', '"bottom" value')
Path("solid.xml").write_text(text.replace("</BCs>", '<Dirichlet variable="disp_z" boundary="back" value="0"/></BCs>'))

for name, area, ranks, *arguments in [
        ("between", 1, 1, "bar.xml"),
        ("on a boundary", 1, 2, "bar.xml", "Kernels/Interface/between=", "Kernels/Interface/boundary=middle"),
        ("in an unbreakable solid", 1, 1, "unbreakable.xml"),
        ("from a mesh of 8 cells", 1, 1, "coarse.xml"),
        ("in 3D", 0.04, 1, "solid.xml")]:
    bar = run(*arguments, ranks=ranks)
    assert "thin_block" not in bar.stderr and bar["stress"][-1] < area
    assert_close(bar["stress"].max() / area / 50, 1, absolute=0.01, what=f"figure strength {name}")
    assert_close(bar["dissipated_energy"][-1] / area / 2, 1, absolute=0.05 if "coarse.xml" in arguments else 0.02,
                 what=f"figure toughness {name}")
