from harness import INPUTS, assert_close, run

for mesh in (["Mesh/Rectangle/element=quad4"], ["Mesh/Rectangle/irregularity=1"]):
    slab = run(INPUTS / "surfing.xml", "h=ell / 2", "Kernels/Damage/mesh_correction=on", *mesh)
    assert_close(slab["J"][slab["time"] >= 0.4].mean(), 1, absolute=0.025, what="figure J, which is 1.19 uncorrected")
