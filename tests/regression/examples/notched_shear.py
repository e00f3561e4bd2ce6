import numpy as np
from cracks import broken_points, clusters, run_quietly
from harness import INPUTS, assert_close

plate = run_quietly(INPUTS / "notched_shear.xml")
print(f"peak {plate['force'].max():.4f} kN")
assert_close(plate["force"].max(), 0.53, relative=0.1, what="peak force against Miehe et al. 2010")

x, y = broken_points(plate)
assert x.min() > -0.03 and y.max() < 0.03, "a crack outside the lower right quarter"
assert plate.nodal("damage")[-1][plate.coordinates[:, 1] > 0.06].max() < 0.1, "damage in the squeezed half"

crossings = [clusters(x[abs(y - level) < 0.01], gap=0.03) for level in (-0.05, -0.15, -0.25, -0.35, -0.45)]
assert all(len(found) == 1 and found[0].size for found in crossings), "not one unbroken crack"
drifts = np.diff([found[0].mean() for found in crossings])
assert drifts.min() > 0 and drifts[-1] > 1.5 * drifts[0], f"the crack does not curve to the right: {drifts}"
