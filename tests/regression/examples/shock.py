import numpy as np
from cracks import broken_points, clusters, run_quietly
from harness import INPUTS, run

mild = run(INPUTS / "thermal_shock.xml", "intensity=0.9")
assert (mild["max_damage"] == 0).all() and (mild["elastic_energy"] > 0).all()

x, y = broken_points(run_quietly(INPUTS / "thermal_shock.xml"))
cracks = clusters(x, gap=2)
spacings = np.diff([crack.mean() for crack in cracks])
depths = np.array([y[(x >= crack[0]) & (x <= crack[-1])].max() for crack in cracks])
print(f"{len(cracks)} cracks, {spacings.mean():.2f} apart with a deviation of {spacings.std():.2f}; depths {depths}")
assert len(cracks) >= 10 and all(np.ptp(crack) < 2 for crack in cracks), "no separate, straight cracks"
assert spacings.std() < 0.2 * spacings.mean(), "the cracks are not periodic"
assert depths.max() > 2 * depths.min(), "no crack has stopped while others ran on"
