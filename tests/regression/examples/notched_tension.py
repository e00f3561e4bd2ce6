from cracks import broken_points, run_quietly
from harness import INPUTS, assert_close

plate = run_quietly(INPUTS / "notched_tension.xml")
print(f"figure peak {plate['force'].max():.4f} kN")
x, y = broken_points(plate)
assert x.max() > 0.1 and abs(y).max() < 0.015, "the crack does not run straight on"
energy = plate["dissipated_energy"]
assert_close(energy[-1] - energy[0], 2.7e-3 * x.max(), relative=0.1, what="the crack's energy")
