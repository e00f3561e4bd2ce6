import numpy as np
from harness import assert_close, run

plate = run("hole.xml", "Time/start=0.32", "Time/end=0.34", "Time/steps=10")
first = np.argmax(plate["max_damage"] > 0)
assert first > 0
assert_close(plate["time"][first - 1:first + 1], 1 / 3, 0.03, what="figure the load at the first damage")
radii = np.hypot(*plate.coordinates[plate.node_set("hole")].T)
assert len(radii) > 300
assert_close(radii, 1, 2e-4, what="figure the hole's radius")
