import os
import re
from pathlib import Path

import numpy as np
from harness import FISSURA, ROOT, Results, assert_close, execute

PAGE = (ROOT / "docs/tutorial.md").read_text()


def quoted(words):
    return float(re.search(words.replace(" ", r"\s") + r"\s([\d.]+)", PAGE)[1])


for name, text in re.findall(r"Save this as `(.+?)`:\s+```\w+\n(.*?)```", PAGE, re.DOTALL):
    Path(name).write_text(text)
os.environ["PATH"] = f"{FISSURA.parent}{os.pathsep}{os.environ['PATH']}"
for commands in re.findall(r"```sh\n(.*?)```", PAGE, re.DOTALL):
    assert not re.search("warning|error", execute("sh", "-ec", commands).stderr, re.IGNORECASE), commands
for picture in ["plate_out.png", "further.png"]:
    assert Path(picture).read_bytes().startswith(b"\x89PNG")

plate, further = Results("plate_out"), Results("further")
assert_close(plate["force"].max(), quoted("force peaks at"), relative=0.02, what="peak force")
assert_close(further["force"].max(), plate["force"].max(), relative=0.01, what="the peak in equal steps")

on_hole = np.hypot(*(further.coordinates[:, :2] - [80, 20]).T) < 10.01
assert further.nodal("damage")[-1, on_hole].max() > 0.95, "the crack misses the hole"
