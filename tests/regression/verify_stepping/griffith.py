import numpy as np
from harness import assert_close, run
from paths import assert_energy_balances, past_the_peak

plate = run("plate.xml")
stress = plate["time"]
tips = plate["dissipated_energy"]  # over a toughness of 1, so that the length includes the process zone
within = past_the_peak(stress) & (tips < 0.8)
# With Feddersen's factor for the plate's width.
griffith = np.sqrt(np.cos(np.pi * tips[within] / 2) / (np.pi * tips[within]))
assert within.sum() > 10 and tips[within][-1] > 0.7
assert_close(stress[within] / griffith, 1, absolute=0.03, what="figure stress / Griffith's")
assert_energy_balances(plate)
assert np.array_equal(plate.times, plate["step"]) and np.array_equal(plate["load_factor"], stress)
