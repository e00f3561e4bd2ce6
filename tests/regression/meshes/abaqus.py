"""The decks that the unit tests and the fuzzer share."""
from pathlib import Path

from harness import CASE, assert_close, run
from patch import patch_test

DECKS = CASE.parents[1] / "unit/mesh/fuzz/seeds/abaqus"

assert "A.Body_QUAD4" in patch_test(DECKS / "assembly.inp", 2, 6).names("eb_names")
patch_test(DECKS / "hanging.inp", 3, 12)

# Three layers and a cohesive seam, in a strip that is twice as long as wide.
Path("base.csv").write_text("1, 2\n")
Path("strip.inp").write_text((DECKS / "layers.inp").read_text() + "*Nset, nset=bottom\n*Include, input=base.csv\n")
strip = (CASE / "stretch.xml", "Mesh/file=strip.inp")
assert_close(run(*strip)["force"], 0.5, relative=1e-9, what="the force")

assert "would overwrite the input" in run(*strip, name="base", status=1).stderr
assert Path("base.csv").read_text() == "1, 2\n"
