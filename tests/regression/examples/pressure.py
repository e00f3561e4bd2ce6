import numpy as np
from cracks import run_quietly
from harness import INPUTS, assert_close

crack = run_quietly(INPUTS / "pressurised_crack.xml")
pressure = crack["time"] / np.sqrt(0.96 * np.pi)
assert_close(crack["volume"], 2 * np.pi * pressure * 0.96, relative=0.05, what="figure volume against Sneddon's")
