"""Checks the curves against Hooke's law, and the pictures by their pixels."""
import os
import sys
from pathlib import Path

import numpy as np
from harness import FISSURA_PLOT, ROOT, assert_close, execute, run
from PIL import Image

sys.path += [str(ROOT / "tools/plot"), str(ROOT / "plot")]  # in the source tree, or installed
from fissura_plot import curves, shapes  # noqa: E402
from fissura_plot.results import Result  # noqa: E402

TIMES = np.linspace(0, 2, 7)
STIFFNESS = 100 * 2  # Young's modulus times width over height
CRACKED = """<Simulation>
  <Mesh>{grid}<Boundary name="crack" where="abs(x - 1.5) lt 0.06"/></Mesh>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.3" {formulation}/>
    <Damage model="AT1" toughness="1" length="0.1"/>
  </Kernels>
  <BCs>{supports}<Dirichlet variable="damage" boundary="crack" value="1"/></BCs>
  <Postprocessors><CrackLength name="length"/></Postprocessors>
</Simulation>"""


def force_graph(*runs):
    return curves.force_graph([Result(each.exodus_file) for each in runs], None)


def assert_hooke(graph, displacement):
    assert graph.x_label == "displacement" and len(graph.curves) == 1, "the support stands still, so is left out"
    assert_close(graph.curves[0].x, displacement, relative=1e-9, what="displacement")
    assert_close(graph.curves[0].y, STIFFNESS * displacement, relative=1e-6, what="force")


def check_curves():
    cycle = "BCs/pull/value=0.01*sin(2*t)"
    sparse, cyclic = run("plate.xml", "Outputs/interval=4"), run("plate.xml", cycle)
    assert_hooke(force_graph(sparse), 0.01 * TIMES)
    assert_hooke(force_graph(cyclic), 0.01 * np.sin(2 * TIMES))
    unknown = force_graph(sparse, run("plate.xml", cycle, "Outputs/interval=2"))
    assert unknown.x_label == "time" and [curve.run for curve in unknown.curves] == [0, 0, 1, 1]
    assert unknown.curves[0].remark == (6, "4, no peak yet") and not unknown.curves[1].remark
    assert_close(unknown.curves[3].x, TIMES, relative=1e-9, what="time")
    elastic = curves.energy_graph([Result(sparse.exodus_file)]).curves[0]
    assert_close(elastic.y, STIFFNESS * (0.01 * TIMES) ** 2 / 2, relative=1e-6, what="elastic energy")
    held = Result(run("plate.xml", "BCs/pull/value=0").exodus_file)
    held.columns.update(elastic_energy=TIMES, external_work=1e-14 * TIMES)
    assert curves.energy_columns(held) == ["elastic_energy", "dissipated_energy"]
    assert "external_work" in curves.energy_columns(Result(sparse.exodus_file))
    with sparse.csv_file.open("a") as table:
        table.write("7,2.3")
    assert_hooke(force_graph(sparse), 0.01 * TIMES)
    sparse.csv_file.unlink()
    assert_hooke(force_graph(sparse), 0.01 * TIMES[[0, 4, 6]])


def check_picture_of_crack(name):
    """Seen from the front, the body is 2 by 1 and dark from top to bottom at x = 1.5."""
    execute(FISSURA_PLOT, f"{name}.e", "--only", "crack", "--view", 0, 0)
    red, green, blue = np.asarray(Image.open(f"{name}.png").convert("RGB"), dtype=int).transpose(2, 0, 1)
    intact = (blue - red > 4) & (red > 160)
    rows, columns = (np.flatnonzero(intact.sum(axis=axis) > 200) for axis in (1, 0))
    body = np.s_[rows[0]:rows[-1], columns[0]:columns[-1]]
    broken = ((red - green > 30) & (green < 30))[body]
    height, width = broken.shape
    assert_close(width / height, 2, relative=0.02, what=f"{name}: aspect")
    assert_close(2 * np.nonzero(broken)[1].mean() / width, 1.5, absolute=0.01, what=f"{name}: place of the crack")
    assert_close(broken.any(axis=1).mean(), 1, absolute=0.02, what=f"{name}: length of the crack")


def area(corners):
    return np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]), axis=1).sum() / 2


def check_surfaces(result):
    """Of a 2 by 1 by 1 box, and of a slanted plane through it."""
    triangles, _ = shapes.triangulate(shapes.outer_sides(result.blocks, 3))
    corners = result.points[triangles]
    assert_close(area(corners), 10, relative=1e-12, what="outer area")
    assert ((shapes.unit_normals(corners) * (corners[:, 0] - [1, 0.5, 0.5])).sum(axis=1) > 0).all()
    normal = np.array([1, 0.3, 0.2])
    plane = shapes.level_surface(result.blocks, result.points, result.points @ normal, 1.234)
    assert_close(plane @ normal, 1.234, relative=1e-12, what="level")
    assert_close(area(plane), np.linalg.norm(normal), relative=1e-12, what="area of the level surface")


def check_crack():
    for element in ("tri3", "quad4", "tet4", "hex8", "wedge6"):
        flat = element in ("tri3", "quad4")
        grid = f'<{"Rectangle" if flat else "Box"} x="0 2" cells="40 4{"" if flat else " 3"}" element="{element}"/>'
        supports = "".join(f'<Dirichlet variable="disp_{axis}" boundary="left right" value="0"/>'
                           for axis in ("xy" if flat else "xyz"))
        Path(f"{element}.xml").write_text(
            CRACKED.format(grid=grid, supports=supports, formulation='formulation="plane_stress"' if flat else ""))
        result = run(f"{element}.xml", name=element)
        check_picture_of_crack(element)
        assert force_graph(result).y_label == "length", "without a Reaction, the first postprocessor is drawn"
        if not flat:
            check_surfaces(Result(result.exodus_file))


def assert_refused(message, *arguments, status=1):
    lines = execute(FISSURA_PLOT, *arguments, status=status).stderr.splitlines()
    assert len(lines) == 1 and message in lines[0], lines


def check_files():
    run("plate.xml", name="first")
    run("plate.xml", "BCs/pull/value=0.02*t", "Outputs/interval=4", name="second")
    execute(FISSURA_PLOT, "first.e", "second.e", "--label", r"$\oops$", "--label", "_b", "-o", "both.png")
    colours = {colour for _, colour in Image.open("both.png").convert("RGB").getcolors(1 << 24)}
    assert {(0x00, 0x72, 0xb2), (0xd5, 0x5e, 0x00)} <= colours, "each run has a curve of its own colour"
    execute(FISSURA_PLOT, "first.e", "--field", "von_mises", "--warp", 5, "--step", 3, "--y", "support", "-o", "a.pdf")
    assert Path("a.pdf").read_bytes().startswith(b"%PDF") and b"/Image" in Path("a.pdf").read_bytes()
    execute(FISSURA_PLOT, "first.e", "--animate")
    assert Image.open("first.gif").n_frames == len(TIMES)

    Path("short.e").write_bytes(Path("first.e").read_bytes()[:-20000])
    assert_refused("absent.e: there is no such file", "absent.e")
    assert_refused("not an Exodus file", "first.csv")
    assert_refused("cut short", "short.e")
    assert_refused("no column 'forse'; use one of: step, time", "first.e", "--y", "forse")
    assert_refused("no field 'strain'; use one of: disp_x", "first.e", "--field", "strain")
    assert_refused("step 3 is not in the file; the nearest is 4", "second.e", "--step", 3)
    assert_refused("must end with .png", "first.e", "-o", "first.e")
    assert_refused("cannot write", "first.e", "-o", "absent/a.png", status=3)
    os.environ["FISSURA_PYTHON"] = "false"
    assert_refused("apt-get install python3-matplotlib python3-netcdf4", "first.e")


{"curves": check_curves, "crack": check_crack, "files": check_files}[sys.argv[1]]()
