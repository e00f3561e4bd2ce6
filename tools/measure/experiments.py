"""The comparisons of docs/experiments.md. Each prints its figures, and draws on the axes that it is given."""
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes

from measure.cases import ROOT
from measure.runs import Runner, table_head, table_row
from measure.specimen_runs import Result, mesh, solve, steps

LAWS = ("linear", "exponential", "cornelissen")
WINKLER_PEAK = 7220
# In mm: four points of the path that Ayatollahi, Aliha and Hassani measured.
MEASURED_PATH = np.array([(4.6, 17.3), (1.9, 22.4), (0.5, 29.8), (-0.1, 38.3)])


@dataclass(frozen=True)
class Beam:
    name: str
    depth: float
    notch: float
    band: float  # half the width of the fine cells
    measured: tuple[float, float]  # the least and the greatest peak


FITTED_BEAM = Beam(name="100 mm, notched a fifth", depth=100, notch=20, band=4, measured=(4496, 4496))
BEAMS = [FITTED_BEAM, Beam(name="50 mm, notched halfway", depth=50, notch=25, band=4, measured=(933, 1114)),
         Beam(name="50 mm, no notch", depth=50, notch=0, band=12, measured=(4280, 5212))]


def against(value: float, reference: float, digits: int = 0) -> str:
    return f"{value:.{digits}f} ({100 * (value / reference - 1):+.1f}%)"


def winkler(runner: Runner, axes: Axes) -> None:
    print(table_head(["Softening", "Peak, N", "At, mm", "Force at 0.5 mm, N"]))
    for law in LAWS:
        panel = solve(runner, ROOT / "inputs" / "l_panel.xml", "Time/until=end", *steps(0, 0.8, 80), softening=law)
        travel, force = panel.columns["time"], panel.columns["force"]
        print(table_row([law, against(force.max(), WINKLER_PEAK), travel[force.argmax()],
                         f"{np.interp(0.5, travel, force):.0f}"]))
        axes.plot(travel, force, label=law)
    axes.plot(0.208, WINKLER_PEAK, "ko", label="measured peak")
    axes.set(title="Winkler's panel", xlabel="displacement, mm", ylabel="force, N")


def bend(runner: Runner, beam: Beam, law: str, toughness: float) -> Result:
    grid = mesh(runner, "beam.geo", L=3.5 * beam.depth, D=beam.depth, span=2.5 * beam.depth, notch=beam.notch, strip=2,
                h=0.45, band=beam.band)
    return solve(runner, "gregoire.xml", grid, *steps(0, 0.045, 60), softening=law, toughness=toughness)


def fit_toughness(runner: Runner, law: str) -> float:
    """The peak goes with about the fourth root of the toughness."""
    toughness = 0.06
    for _ in range(3):
        peak = bend(runner, FITTED_BEAM, law, toughness).peak()
        toughness *= (FITTED_BEAM.measured[0] / peak)**4
    return round(toughness, 3)


def gregoire(runner: Runner, axes: Axes) -> None:
    print(table_head(["Softening", "Fitted Gc, N/mm", *(beam.name for beam in BEAMS)]))
    for law in LAWS:
        toughness = fit_toughness(runner, law)
        results = [bend(runner, beam, law, toughness) for beam in BEAMS]
        print(table_row([law, toughness, *(f"{r.peak():.0f}" for r in results)]), flush=True)
        for beam, result in zip(BEAMS, results if law == "linear" else []):
            travel, force = result.columns["time"], -result.columns["force"]
            axes.plot(travel, force, label=beam.name)
            axes.plot([travel[force.argmax()]] * 2, beam.measured, "k_-", markersize=10)
    axes.set(title="Grégoire's beams, linear; bars: measured peaks", xlabel="displacement, mm", ylabel="force, N",
             ylim=(0, 7000))


def ayatollahi(runner: Runner, axes: Axes) -> None:
    print(table_head(["ℓ, mm", *(f"From ({x:g}, {y:g})" for x, y in MEASURED_PATH)]))
    for length in (0.7, 0.35):
        disc = solve(runner, "half_disc.xml", mesh(runner, "half_disc.geo", h=length / 2.2), length=length)
        x, y = disc.broken_points().T
        levels = np.arange(13.5, 39.5, 0.1)
        path = np.array([(x[abs(y - level) < 0.5].mean(), level) for level in levels])
        print(table_row([length, *(f"{np.hypot(*(path - point).T).min():.1f}" for point in MEASURED_PATH)]))
        axes.plot(*path.T, label=f"ℓ = {length} mm")
    axes.plot([0, 7.5], [0, 12.99], "k")
    axes.plot(*MEASURED_PATH.T, "ko", label="measured")
    axes.set(title="Ayatollahi's half-disc", xlabel="x, mm", ylabel="y, mm", aspect=1, xlim=(-15, 30))


def brazilian(runner: Runner) -> None:
    disc = solve(runner, "disc.xml", mesh(runner, "disc.geo"))
    peak = abs(disc.columns["force"]).argmax()
    start = disc.points[disc.damage[peak].argmax()]
    print(f"peak {against(disc.peak(), np.pi * 50 * 12 / 2)} N/mm; most damage then at ({start[0]:.1f}, "
          f"{start[1]:.1f}); the crack spans {np.ptp(disc.broken_points(), axis=0).round(1)} mm")


def notched_beam(runner: Runner) -> None:
    print(table_head(["ℓ, mm", "Peak, N/mm", "With no mesh correction"]))
    for length in (1.25, 2.5, 5):
        grid = mesh(runner, "beam.geo", h=length / 4, band=2 * length + 1)
        beams = [solve(runner, "notched_beam.xml", grid, length=length, mesh_correction=c) for c in ("on", "off")]
        print(table_row([length, *(against(beam.peak(), 11.20, 2) for beam in beams)]))
    for solver in ("ReducedNewton", "AM"):
        beam = solve(runner, "notched_beam.xml", grid, *steps(0, 0.8, 40), f"Solver/type={solver}")
        print(f"{solver}: {beam.cpu_seconds:.1f} CPU seconds, {beam.columns['iterations'].sum():.0f} iterations")


def joint(runner: Runner) -> None:
    for multiple in (4, 8):
        turns, crosses = 0.1, 0.42
        for _ in range(5):
            ratio = (turns + crosses) / 2
            plate = solve(runner, "joint.xml", f"ratio={ratio}", f"characteristic={multiple} * ell")
            turns, crosses = (turns, ratio) if plate.broken_points()[:, 0].max() > 0.1 else (ratio, crosses)
        print(f"characteristic length {multiple} ℓ: the crack turns at {turns:.2f} and crosses at {crosses:.2f}")


def mesh_correction(runner: Runner) -> None:
    print(table_head(["Cells", "ℓ / h", "J / Gc, off", "on"]))
    for cells in ("triangles", "quadrilaterals", "tetrahedra"):
        for count in (2, 3):
            thickness = 0.4 / count if cells == "tetrahedra" else 0
            grid = mesh(runner, "slab.geo", h=0.1 / count, quadrilaterals=int(cells == "quadrilaterals"),
                        thickness=thickness)
            slabs = [solve(runner, "slab_3d.xml" if thickness else "slab.xml", grid, mesh_correction=choice).columns
                     for choice in ("off", "on")]
            means = [slab["J"][slab["time"] > 0.4].mean() / (thickness or 1) for slab in slabs]
            print(table_row([cells, count, *(f"{mean:.3f}" for mean in means)]), flush=True)
