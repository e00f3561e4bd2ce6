"""Meshes whose cells do not join as they seem to."""
from itertools import product
from pathlib import Path

import netCDF4
import numpy as np

from exodus_writer import write
from harness import CASE, assert_close, run

for mesh, word in (("hanging_nodes.msh", "hanging nodes"), ("stacked_cells.e", "stacked cells")):
    result = run(CASE / "stretch.xml", f"Mesh/file={mesh}")
    assert_close(result["force"], 1, relative=1e-9, what="the force")
    assert result.stderr.count(word) == 1 and "warning" not in result.stderr, result.stderr

# Either layer's name selects the cells, but two materials on one cell are not added up in silence.
run(CASE / "stretch.xml", "Mesh/file=stacked_cells.e", "Kernels/Elastic/block=1")
other = '<Elastic block="0" youngs_modulus="5" poissons_ratio="0" formulation="plane_strain"/>'
Path("twice.xml").write_text((CASE / "stretch.xml").read_text().replace("<Elastic ", f'{other}<Elastic block="1" '))
assert "already has the <Elastic>" in run("twice.xml", "Mesh/file=stacked_cells.e", status=1).stderr

# A unit cube of eight hexahedra, of which the first is halved, and the last of its children again.
CORNERS = np.array([[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0], [0, 0, 1], [1, 0, 1], [1, 1, 1], [0, 1, 1]])
offsets = np.array(list(product((0, 1), repeat=3)))
boxes = [*((o / 2, 1 / 2) for o in offsets[1:]), *((o / 4, 1 / 4) for o in offsets[:-1]),
         *((1 / 4 + o / 8, 1 / 8) for o in offsets)]
points, cells = np.unique(np.vstack([low + size * CORNERS for low, size in boxes]), axis=0, return_inverse=True)
cells = cells.reshape(-1, 8) + 1
# A second layer lies on the four cells at x = 1, turned about z, and only it carries the side set there.
layer = cells[3:7][:, [1, 2, 3, 0, 5, 6, 7, 4]]
write("cube.e", "NETCDF3_64BIT_OFFSET", points, [(1, "body", "HEX8", cells), (2, "layer", "HEX8", layer)],
      (len(cells) + 1 + np.arange(4), [1] * 4))
with netCDF4.Dataset("cube.e", "a") as file:
    file.createDimension("time_step", 1)
    file.createDimension("num_nod_var", 1)
    file.createVariable("time_whole", "f8", ("time_step",))[:] = 0
    file.createVariable("name_nod_var", "S1", ("num_nod_var", "len_name"))[:] = np.array(["T"], "S81").view("S1")
    file.createVariable("vals_nod_var1", "f8", ("time_step", "num_nodes"))[:] = points @ [0.1, 0.2, 0.3]

Path("cube.xml").write_text("""<Simulation>
  <Mesh file="cube.e">
    <Boundary name="x0" where="x lt 1e-9"/><Boundary name="y0" where="y lt 1e-9"/>
    <Boundary name="z0" where="z lt 1e-9"/>
  </Mesh>
  <Kernels><Elastic youngs_modulus="2" poissons_ratio="0.25" block="body"/></Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="x0" value="0"/>
    <Dirichlet variable="disp_y" boundary="y0" value="0"/>
    <Dirichlet variable="disp_z" boundary="z0" value="0"/>
    <Pressure boundary="right" value="-1"/>
  </BCs>
  <Solver tolerance="1e-10"/>
</Simulation>""")
cube = run("cube.xml")
assert len(cube.coordinates) > len(points) and "hanging nodes" in cube.stderr and "stacked cells" in cube.stderr
for k, (axis, strain) in enumerate(zip("xyz", (0.5, -0.125, -0.125))):
    assert_close(cube.nodal(f"disp_{axis}")[0], strain * cube.coordinates[:, k], relative=1e-8, what=f"disp_{axis}")

# A field on the file's own nodes reaches the new ones too.
Path("field.xml").write_text("""<Simulation><Include file="cube.xml"/>
  <Kernels><HeatConduction conductivity="1" heat_capacity="1"/></Kernels><Time times="0 1e-30"/>
  <ICs><Field variable="temperature" file="cube.e" file_variable="T"/></ICs></Simulation>""")
field = run("field.xml")
assert_close(field.nodal("temperature")[0], field.coordinates @ [0.1, 0.2, 0.3], relative=1e-9, what="the field")
