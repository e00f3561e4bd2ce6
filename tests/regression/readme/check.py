import re
from pathlib import Path

import numpy as np
from harness import ROOT, assert_close, run

PAGE = (ROOT / "README.md").read_text()
Path("plate.xml").write_text(re.search(r"```xml\n(.*?)```", PAGE, re.DOTALL)[1])
plate = run("plate.xml")
assert "warning" not in plate.stderr and "collapsed" in plate.stdout

# Brown and Srawley's factor for an edge crack through 0.3 of the width.
factor = np.polyval([30.382, -21.71, 10.55, -0.231, 1.122], 0.3)
handbook = np.sqrt(0.35 * 3000 / (np.pi * 15)) / factor * 50 * 3
quoted = [float(number) for number in re.search(r"breaks at (\d+) N.*?gives (\d+) N", PAGE, re.DOTALL).groups()]
assert_close(quoted, [plate["time"][-2], handbook], 0.005, what="the quoted loads")
assert_close(plate["time"][-2], handbook, 0.02, what="figure the failure load")
