from pathlib import Path

from harness import CASE, assert_close, run

WORDS = ["ell=0.03", "Time/steps=10"]
whole = run("corner.xml", *WORDS)
enough = int(1.2 * 2 * whole["nodes"][0])
stopped = run("corner.xml", *WORDS, f"Adaptivity/max_cells={enough}", status=1, name="stopped")
assert f"would pass {enough} cells" in stopped.stderr and "--recover" in stopped.stderr, stopped.stderr
assert 0 < len(stopped["step"]) == len(stopped.times) < len(whole["step"]) and len(stopped.connectivity) <= enough

Path("fixed.xml").write_text((CASE / "corner.xml").read_text().replace("<Adaptivity/>", ""))
refused = run("fixed.xml", *WORDS, f"Mesh/file={CASE}/corner.msh", "--recover", status=1, name="stopped")
assert "cannot recover" in refused.stderr and "Adaptivity" in refused.stderr, refused.stderr
assert "cannot recover" in run("corner.xml", *WORDS, "Mesh/refine=1", "--recover", status=1, name="stopped").stderr

recovered = run("corner.xml", *WORDS, "--recover", name="stopped")
assert_close(recovered["force"], whole["force"], 1e-4, what="the recovered force")

for words, cause in (["Adaptivity/max_cells=10"], "would pass 10 cells"), (["Mesh/refine=30"], "refine"):
    assert cause in run("corner.xml", *words, status=1).stderr
