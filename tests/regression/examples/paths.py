import numpy as np
from cracks import broken_points, clusters, run_quietly
from harness import INPUTS, run

x, y = broken_points(run(INPUTS / "l_panel.xml", "Time/until=end", "Time/end=0.8", "Time/steps=16"), least=0.7)
assert np.hypot(x - 250, y - 250).min() < 4, "the crack misses the inner corner"
assert x.min() < 80 and len(clusters(x, gap=10)) == 1, "it does not cross the leg"
assert 250 < y[x < 150].min() and y.max() < 300, "it does not rise and level off"

plate = run_quietly(INPUTS / "stiff_inclusion.xml")
x, y = broken_points(plate)
assert x.max() > 0.8 and len(clusters(x, gap=0.03)) == 1, "the crack does not pass the disc"
assert y[abs(x - 0.55) < 0.02].min() > 0.05, "it does not go over the top of the disc"
inside = np.hypot(*(plate.coordinates - [0.55, -0.05]).T) < 0.1
assert plate.nodal("damage")[-1][inside].max() == 0, "the disc is damaged"
