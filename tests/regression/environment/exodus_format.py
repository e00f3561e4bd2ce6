import os
from pathlib import Path

import netCDF4
from harness import INPUTS, run

BAR = (INPUTS / "traction.xml", "ell=0.2")

os.environ.update(EXODUS_NETCDF4="1", EXODUS_NETCDF5="1", EXODUS_LARGE_MODEL="no")
first = run(*BAR, "Time/end=0.5", "Time/steps=2", name="bar")
assert "EXODUS" not in first.stderr, first.stderr
assert Path("bar.e").read_bytes()[:4] == b"CDF\2"
assert list(run(*BAR, "Time/end=1", "Time/steps=4", "--recover", name="bar").times) == [0, 0.25, 0.5, 0.75, 1]

Path("bar.e").unlink()
netCDF4.Dataset("bar.e", "w", format="NETCDF4_CLASSIC").close()
assert "64-bit-offset format" in run(*BAR, "--recover", name="bar", status=1).stderr
