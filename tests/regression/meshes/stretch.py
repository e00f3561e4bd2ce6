import sys

from harness import CASE, assert_close, run

assert_close(run(CASE / "stretch.xml", f"Mesh/file={sys.argv[1]}")["force"], 1, relative=1e-9, what="the force")
