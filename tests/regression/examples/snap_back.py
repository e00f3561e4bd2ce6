from pathlib import Path

import numpy as np
from cracks import run_quietly
from harness import FISSURA_PLOT, INPUTS, assert_close, execute

strip = run_quietly(INPUTS / "snap_back.xml")
stress, length = strip["time"], strip["dissipated_energy"] / (5 * 1000 / 3000)
within = (np.arange(len(stress)) >= stress.argmax()) & (length < 0.6 * 40)
handbook = np.sqrt(1000 / (np.pi * length)) / np.polyval([30.39, -21.72, 10.55, -0.231, 1.12], length / 40)
print(f"figure peak {stress.max():.3f} MPa at a length of {length[stress.argmax()]:.2f}")
assert within.sum() > 15
assert_close(stress[within] / handbook[within], 1, absolute=0.06, what="figure stress over the handbook's")
assert strip["stretch"][within].min() < 0.75 * strip["stretch"][stress.argmax()], "it does not snap back"

execute(FISSURA_PLOT, strip.exodus_file, "--x", "stretch", "--y", "load_factor", "-o", "path.png")
assert Path("path.png").read_bytes().startswith(b"\x89PNG")
