"""A bar of each type of cell, weakest in its middle, refined all over or adaptively."""
import sys
from pathlib import Path

import numpy as np
from harness import assert_close, run
from simplices import outer_sides, qualities, volumes

WIDTH = 0.25
BAR = """<Simulation>
  <Mesh>
    <{shape} x="0 2" y="0 0.25" element="{element}"/>
    <Block name="west" where="x lt 0.5"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0" {formulation}/>
    <Damage toughness="1 + 0.3 * (x - 1.1)^2" length="0.15"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_x" boundary="right" value="2 * t"/>
    <Dirichlet variable="disp_y" boundary="bottom" value="0"/>{back}
  </BCs>
  <Time times="0.5 1.5 1.7"/>
  <Postprocessors><Reaction name="force" boundary="right" component="x"/></Postprocessors>
</Simulation>"""

for element in sys.argv[1:]:
    solid = element not in ("tri3", "quad4")
    Path("bar.xml").write_text(BAR.format(
        shape='Box z="0 0.25" cells="4 1 1"' if solid else 'Rectangle cells="4 1"', element=element,
        formulation="" if solid else 'formulation="plane_stress"',
        back='<Dirichlet variable="disp_z" boundary="back" value="0"/>' * solid))
    area, far_corner = WIDTH**(1 + solid), [2, WIDTH, WIDTH][:2 + solid]
    coarse, uniform = (run("bar.xml", f"Mesh/refine={times}", "Time/times=0.5") for times in (0, 2))
    adaptive = run("bar.xml", "Adaptivity/error=0.01")
    assert uniform.connectivity.shape == (len(coarse.connectivity) * 4**(2 + solid), coarse.connectivity.shape[1])
    for result in uniform, adaptive:
        assert_close(result["force"][0], 0.5 * area, 1e-5, what=f"{element} force")
        assert result.names("ss_names") == coarse.names("ss_names")
        for name, axis, place in ("right", 0, 2), ("bottom", 1, 0):
            assert set(result.node_set(name)) == set(np.flatnonzero(result.coordinates[:, axis] == place))

    sides = adaptive.coordinates[outer_sides(adaptive)]
    assert np.all(((sides == 0).all(axis=1) | (sides == far_corner).all(axis=1)).any(axis=1))
    assert_close(volumes(adaptive).sum(), 2 * area, 1e-12, what="the volume")
    assert qualities(adaptive).min() > (0.07 if solid else 0.25), qualities(adaptive).min()
    assert abs(adaptive["force"][-1]) < 0.03 * adaptive["force"].max()
    assert_close(adaptive["dissipated_energy"][-1], area, 0.1, what=f"figure {element} crack's energy")
