"""The comparisons of docs/experiments.md that are in 3D."""
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from measure.cases import ROOT
from measure.experiments import against
from measure.runs import Runner, table_head, table_row
from measure.specimen_runs import Array, Result, mesh, solve, solve_until

GEOMETRIES = ROOT / "tools" / "measure"
# The notch's x on each face in mm, and the mean of four measured peaks in N.
GYPSUM_BEAMS = {"HC": (0, 0, 215.8), "HB": (9.525, 9.525, 242.6), "HA": (19.05, 19.05, 378.7),
                "H45": (-6.35, 6.35, 269.5)}
PUBLISHED_TOUGHNESS = 0.13
TOUGHNESS_FITTED_ON_HC = 0.17
ROD_RADIUS = 10
ONE_JUMP, FOLLOWED = 'until="failure"', 'control="crack"'
# The steps, the length, Gmsh's cell size, and the panel of the picture if the run has one.
ROD_RUNS = [(ONE_JUMP, 1.7, 1.1, 1), (FOLLOWED, 1.7, 1.1, 2), (FOLLOWED, 0.85, 0.65, None), (FOLLOWED, 0.55, 0.47, 3)]
LAST_TORQUE = 0.4  # of the peak; later the crack leaves the fine cells


def gypsum_row(runner: Runner, toughness: float, length: float) -> str:
    peaks = []
    for front, back, measured in GYPSUM_BEAMS.values():
        grid = mesh(runner, GEOMETRIES / "gypsum_beam.geo", x0=front, x1=back, h=4, coarse=4)
        peaks.append(against(solve(runner, "gypsum.xml", grid, toughness=toughness, length=length).peak(), measured))
    return table_row([toughness, length, *peaks])


def gypsum_section(runner: Runner) -> None:
    grid = mesh(runner, "gypsum_plane.geo")
    for length in (2, 1.4, 0.7, 0.35):
        peak = solve(runner, "gypsum_plane.xml", grid, length=length).peak()
        print(f"HC in plane strain, ℓ = {length} mm: {against(peak, GYPSUM_BEAMS['HC'][2])} N")


def gypsum(runner: Runner) -> None:
    print(table_head(["Gc, N/mm", "ℓ, mm", *GYPSUM_BEAMS]))
    for toughness, length in [(PUBLISHED_TOUGHNESS, 2), (PUBLISHED_TOUGHNESS, 1.4), (TOUGHNESS_FITTED_ON_HC, 1.4)]:
        print(gypsum_row(runner, toughness, length), flush=True)
    gypsum_section(runner)


def weakened(columns: dict[str, list[float]] | dict[str, Array]) -> Array:
    """Whether each step is past the last that is wanted."""
    torques = np.abs(columns["torque"])
    return np.less(torques, LAST_TORQUE * np.maximum.accumulate(torques))


def unrolled(twisted: Result) -> tuple[Array, Array, Array]:
    """The arc from the dimple, the height and the damage of the nodes on the rod's side."""
    x, y, z = twisted.points.T
    side = np.hypot(x, y) > 0.999 * ROD_RADIUS
    return ROD_RADIUS * np.arctan2(y, x)[side], z[side], twisted.damage[weakened(twisted.columns).argmax()][side]


def helix_angle(twisted: Result) -> float:
    """Of the line that best fits the broken nodes within a quarter turn of the dimple."""
    arc, height, damage = unrolled(twisted)
    broken = (damage > 0.9) & (abs(arc) < ROD_RADIUS * np.pi / 2)
    return float(np.degrees(np.arctan(abs(np.polyfit(arc[broken], height[broken], 1)[0]))))


def draw_side(twisted: Result, axes: Axes, title: str) -> None:
    axes.tricontourf(*unrolled(twisted), np.linspace(0, 1.001, 11), cmap="Reds")
    axes.plot([-20, 20], [20, -20], "k--", linewidth=1, label="45°")
    axes.set(title=title, xlabel="arc from the dimple, mm", ylabel="z, mm", aspect=1, xlim=(-30, 30))
    axes.legend()


def twist(runner: Runner, steps: str, length: float, size: float) -> Result:
    grid = mesh(runner, GEOMETRIES / "torsion_rod.geo", h=size, dimple=2)
    stepping = ["Time/control=load", "Time/until=failure"] if steps == ONE_JUMP else []
    return solve_until(runner, lambda columns: bool(weakened(columns).any()), "rod.xml", grid, *stepping, length=length)


def rod(runner: Runner) -> None:
    figure = Figure(figsize=(14, 4.4), layout="tight")
    print(table_head(["Steps", "ℓ, mm", "Nodes", "Peak torque, N mm", "Angle"]))
    for steps, length, size, panel in ROD_RUNS:
        twisted = twist(runner, steps, length, size)
        print(table_row([steps, length, len(twisted.points), f"{abs(twisted.columns['torque']).max():.0f}",
                         f"{helix_angle(twisted):.0f}°"]), flush=True)
        if panel:
            draw_side(twisted, figure.add_subplot(1, 3, panel), f"{steps}, ℓ = {length} mm")
    figure.savefig(runner.folder / "torsion_rod.png", dpi=80)
