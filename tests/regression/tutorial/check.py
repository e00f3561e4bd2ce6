import os
import re
from pathlib import Path

import numpy as np
from harness import FISSURA, ROOT, Results, assert_close, execute

PAGE = (ROOT / "docs/tutorial.md").read_text()
STEP = 0.005


def quoted(words):
    return float(re.search(words.replace(" ", r"\s") + r"\s([\d.]+)", PAGE)[1])


for name, text in re.findall(r"Save this as `(.+?)`:\s+```\w+\n(.*?)```", PAGE, re.DOTALL):
    Path(name).write_text(text)
os.environ["PATH"] = f"{FISSURA.parent}{os.pathsep}{os.environ['PATH']}"
for commands in re.findall(r"```sh\n(.*?)```", PAGE, re.DOTALL):
    assert not re.search("warning|error", execute("sh", "-ec", commands).stderr, re.IGNORECASE), commands
for picture in ["plate_out.png", "both.png"]:
    assert Path(picture).read_bytes().startswith(b"\x89PNG")

plate, tough = Results("plate_out"), Results("tough")
assert_close(plate["force"].max(), quoted("force peaks at"), relative=0.02, what="peak force")
assert_close(tough["force"].max(), quoted("peak is now"), relative=0.02, what="tougher peak force")
assert_close(tough["force"].max() / plate["force"].max(), np.sqrt(2), relative=0.03, what="ratio of the peaks")

on_hole = np.hypot(*(plate.coordinates[:, :2] - [80, 20]).T) < 10.01
arrival = np.argmax(plate.nodal("damage")[:, on_hole].max(axis=1) > 0.95)
assert_close(plate.times[arrival], quoted("reaches the hole at t ="), absolute=1.1 * STEP, what="arrival at the hole")
assert (np.diff(plate["force"][arrival:]) > 0).all(), "the force does not rise again"
