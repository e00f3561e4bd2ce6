"""The reference is Hillerborg's discrete crack with linear softening, on square cells of 2 mm."""
from harness import ROOT, assert_close, execute, run

SPECIMENS = ROOT / "tools/measure/specimens"
for length in (5, 2.5):
    execute("gmsh", "-2", "-v", 1, "-setnumber", "h", length / 4, "-setnumber", "band", 2 * length + 1,
            SPECIMENS / "beam.geo", "-o", "beam.msh")
    beam = run(SPECIMENS / "notched_beam.xml", "Mesh/file=beam.msh", f"Kernels/Damage/length={length}")
    assert_close(-beam["force"].min(), 11.20, relative=0.03, what=f"figure peak at length {length}")
