from harness import ROOT, run

for ratio, crosses in [(0.2, False), (0.35, True)]:
    plate = run(ROOT / "tools/measure/specimens/joint.xml", f"ratio={ratio}", "ell=0.03", "Time/steps=15")
    x, y = plate.coordinates[plate.nodal("damage")[-1] > 0.9].T
    assert (x.max() > 0.2, abs(y).max() < 0.2) == (crosses, crosses), (ratio, x.max(), abs(y).max())
