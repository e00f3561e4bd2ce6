import json
from pathlib import Path

import numpy as np
import parts
from harness import CASE, assert_close, execute, run

path = run(parts.write("force", adaptive=True), "Time/control=crack", "Time/until=failure", "Outputs/interval=4")
assert path["time"][-1] < 0.8 * path["time"].max()
viewer = execute("xvfb-run", "-a", "pvpython", CASE.parent / "paraview/view.py", path.exodus_file, "seen.json")
assert "ERR|" not in viewer.stderr + viewer.stdout, viewer.stderr + viewer.stdout
seen = json.loads(Path("seen.json").read_text())
assert_close(seen["times"], np.unique([*path["step"][::4], path["step"][-1]]), what="the times")
largest = [max(np.max(block["nodal"]["disp"]) for block in blocks.values()) for blocks in seen["steps"]]
assert_close(largest, np.maximum(path.nodal("disp_x"), path.nodal("disp_y")).max(axis=1), what="the displacements")
