import numpy as np
from harness import assert_close, run

alone, *shared = (run("corner.xml", "ell=0.03", "Time/steps=10", ranks=ranks) for ranks in (1, 2, 3))
for result in shared:
    assert np.array_equal(result["nodes"], alone["nodes"])
    assert_close(result["force"], alone["force"], 1e-5, what="figure the force")
