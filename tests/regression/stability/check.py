"""Stability against dense algebra and the closed forms of docs/stability.md. The argument names one check."""
import sys
from pathlib import Path

import numpy as np

from dense import least_mode
from harness import INPUTS, RANKS, assert_close, run

BAR = Path("bar.xml")
BAR.write_text((INPUTS / "saddle_bar.xml").read_text().replace('steps="100"', 'steps="20"'))
SOLVERS = ("ReducedNewton", "AM", "ORAM", "ORAM-N")
SPLITS = ("none", "spectral", "volumetric_deviatoric")
# Plain AM reaches a uniform state in one iteration, which gives round-off no time to grow.
ON_THE_SADDLE = ("Solver/type=AM", "Solver/stability=report")
SHORT_QUENCH = ("Time/end=0.9", "Time/steps=8")
THRESHOLD = np.pi * np.sqrt(2 / 3)


def energy(result):
    return result["elastic_energy"] + result["dissipated_energy"]


def spread(result):
    return np.ptp(result.nodal("damage"), axis=1)


def bar_stability(length, strain):
    return 1 - 4 / (1 + 2 * (np.pi / (length * strain)) ** 2)


def compare_with_dense(solver, split, model, *overrides):
    plate = run("plate.xml", f"Solver/type={solver}", f"Kernels/Elastic/split={split}",
                f"Kernels/Damage/model={model}", *overrides)
    values, modes = zip(*(least_mode(plate, step, split, model) for step in range(1, len(plate.times))))
    assert sum(value < 0.99 for value in values) >= 4
    assert_close(plate["stability"], (1, *values), absolute=1e-6, what=f"stability by {solver}, {split}, {model}")
    least = int(np.argmin(values))
    assert_close(plate.nodal("stability_mode")[least + 1], modes[least], absolute=2e-3, what="its mode")


def dense():
    cases = [("ReducedNewton", "none", "AT1"), ("ORAM-N", "spectral", "AT1"), ("AM", "volumetric_deviatoric", "AT1"),
             ("ORAM", "none", "AT2")]
    for case in cases if RANKS == 1 else cases[:2]:
        compare_with_dense(*case)


def multigrid():
    compare_with_dense("ReducedNewton", "none", "AT1", "Solver/linear=amg")
    compare_with_dense("ORAM-N", "spectral", "AT1", "Solver/linear=amg")
    direct, iterative = (run(BAR, "Solver/type=AM", f"Solver/linear={linear}") for linear in ("direct", "amg"))
    assert iterative["linear_iterations"].sum() > 0
    assert_close(energy(iterative), energy(direct), relative=1e-6, what="the bar's energy")
    assert_close(iterative["stability"], direct["stability"], absolute=1e-3, what="the bar's stability")
    quench = ("Time/start=0.5", "Time/end=0.9", "Time/steps=4")
    check_quench(run("slab.xml", *ON_THE_SADDLE, *quench), *quench, "Solver/linear=amg")


def scaling():
    plain, scaled = run("plate.xml"), run("plate.xml", "metre=1e-3", "pascal=2e11")
    assert_close(scaled["stability"], plain["stability"], absolute=1e-7, what="stability in other units")
    errors = []
    for cells in (30, 60):
        bar = run(BAR, *ON_THE_SADDLE, f"Mesh/Rectangle/cells={cells} 1")
        damaged = bar["time"] > 1
        assert (bar["stability"][~damaged] == 1).all() and not bar.nodal("stability_mode")[~damaged].any()
        errors.append(np.abs(bar["stability"][damaged] - bar_stability(6, bar["time"][damaged])).max())
        mode, wave = bar.nodal("stability_mode")[-1], np.cos(np.pi * bar.coordinates[:, 0] / 6)
        assert_close(mode, np.sign(mode @ wave) * wave, absolute=1e-3, what="the mode")
        assert f"negative in {damaged.sum()} of" in bar.stdout and "may be a saddle" in bar.stdout
    assert errors[1] < 2e-3
    assert_close(errors[0] / errors[1], 4, absolute=0.1, what="the gain from halving the cells")


def threshold():
    lengths = THRESHOLD * np.array([0.97, 1.03])
    values = [run(BAR, *ON_THE_SADDLE, f"L={length}", "Time/end=1.0001", "Time/steps=1")["stability"][-1]
              for length in lengths]
    assert values[0] > 0 > values[1], values
    assert_close(np.interp(0, values[::-1], lengths[::-1]), THRESHOLD, relative=0.001, what="the threshold in L / ell")


def bar():
    short = run(BAR, "L=1.5")
    assert spread(short).max() < 1e-6 and short["stability"].min() > 0 and "left" not in short.stdout
    assert_close(short["max_damage"][-1], 1 - 1 / 1.5**2, absolute=1e-5, what="the short bar's damage")
    uniform = run(BAR, *ON_THE_SADDLE)
    damaged = uniform["time"] > 1
    assert spread(uniform).max() < 1e-6
    # The example in fewer steps, then the other solvers, each with a split.
    strain = "Kernels/Elastic/formulation=plane_strain"
    for overrides in ((), *((f"Solver/type={solver}", f"Kernels/Elastic/split={split}", strain)
                            for solver, split in zip(SOLVERS[1:], np.roll(SPLITS, 1)))):
        long = run(BAR, *overrides)
        assert (energy(long)[damaged] < 0.5 * energy(uniform)[damaged]).all(), overrides
        assert spread(long)[damaged].min() > 0.99 and long["stability"].min() > 0, overrides
        assert (np.diff(long.nodal("damage"), axis=0) >= 0).all()
        # A crack at a free end is half a crack, with one cell of 0.1 ell fully broken.
        assert_close(long["dissipated_energy"][-1], 0.25 * (0.5 + 3 / 8 * 0.1), relative=0.02, what="the crack")


def irreversible():
    """Initial damage at its equilibrium value: with no room to fall, the threshold is 4/3 times as long."""
    held = BAR.read_text().replace("</BCs>", '</BCs><ICs><Field variable="damage" value="1 - 1 / 1.1^2"/></ICs>')
    held = held.replace('<Time start="0" end="1.5" steps="20"/>', '<Time times="1.1"/>')
    with open("held.xml", "w") as file:
        file.write(held)
    for share, localises in ((1.3, False), (1.37, True)):
        length = share * THRESHOLD / 1.1
        result = run("held.xml", "Solver/type=AM", f"L={length}")
        assert (spread(result)[0] > 0.1) == localises and ("left 1 saddle" in result.stdout) == localises
        if not localises:
            assert_close(result["stability"], bar_stability(length, 1.1), absolute=2e-3, what="the blocked value")
            assert result["stability"][0] < 0 and spread(result)[0] < 1e-9


def surface_damage(slab):
    """[step, node], along the cooled face."""
    face = slab.node_set("bottom")
    return slab.nodal("damage")[:, face[np.argsort(slab.coordinates[face, 0])]]


def check_quench(band, *overrides):
    """Compares a slab under enforce with the run `band`, which kept its uniform layer of damage."""
    assert np.ptp(surface_damage(band), axis=1).max() < 1e-4
    flagged = int(np.argmax(band["stability"] < 0))
    slab = run("slab.xml", "Solver/stability=enforce", *overrides)
    surface = surface_damage(slab)
    assert 0 < flagged == np.argmax(np.ptp(surface, axis=1) > 0.01) and slab["stability"].min() > 0
    assert_close(energy(slab)[:flagged], energy(band)[:flagged], relative=1e-6, what="energy before the flag")
    assert (energy(slab)[flagged:] < energy(band)[flagged:] - 1e-4).all()
    last, mirrored = surface[-1], np.pad(surface[-1], 1, mode="reflect")
    cracks = np.flatnonzero((last > 0.99) & (last > mirrored[:-2]) & (last >= mirrored[2:]))
    spacing = np.diff(cracks)
    print(overrides, "gives cracks at the nodes", cracks)
    assert len(cracks) >= 3 and np.ptp(spacing) <= 2, cracks
    assert max(cracks[0], len(last) - 1 - cracks[-1]) <= spacing.max() / 2 + 1, cracks


def shock():
    band = run("slab.xml", *ON_THE_SADDLE, *SHORT_QUENCH)
    for solver in SOLVERS:
        check_quench(band, f"Solver/type={solver}", *SHORT_QUENCH)
    split = ("Kernels/Elastic/split=spectral", "Kernels/Elastic/formulation=plane_strain", "intensity=3",
             "Time/start=0.5", "Time/end=2", "Time/steps=5")
    check_quench(run("slab.xml", *ON_THE_SADDLE, *split), *split)


def repeatable():
    # ReducedNewton may slide off this saddle by itself, and then enforce has no choice to make.
    overrides = ("Solver/stability=enforce", "Solver/type=AM", "Time/start=0.5", "Time/end=0.7", "Time/steps=2")
    first, again, parallel = (run("slab.xml", *overrides, ranks=ranks) for ranks in (1, 1, 2))
    assert "left 1 saddle" in first.stdout
    for field in ("damage", "stability_mode"):
        assert (first.nodal(field) == again.nodal(field)).all()
    assert_close(parallel.nodal("damage"), first.nodal("damage"), absolute=1e-3, what="damage on two ranks")
    assert_close(parallel.nodal("stability_mode"), first.nodal("stability_mode"), absolute=1e-3, what="modes")
    assert_close(first.nodal("stability_mode").max(axis=1), 1, absolute=1e-15, what="the modes' greatest entries")


def harmless():
    for overrides in (*([f"Solver/type={solver}"] for solver in SOLVERS), ["Kernels/Elastic/split=spectral"]):
        off = run("plate.xml", "Solver/stability=off", "Outputs/stability_mode=off", *overrides)
        report = run("plate.xml", *overrides)
        for name in off.columns.keys() - {"factorizations"}:
            assert (report[name] == off[name]).all(), (overrides, name, report[name] - off[name])
        for field in ("damage", "disp_x", "disp_y"):
            assert (report.nodal(field) == off.nodal(field)).all(), (overrides, field)
    off = run("plate.xml", "Solver/stability=off", "Outputs/stability_mode=off", "Solver/linear=amg")
    assert_close(run("plate.xml", "Solver/linear=amg").nodal("damage"), off.nodal("damage"), absolute=1e-7,
                 what="damage on multigrid")


def failures():
    starved = run(BAR, *ON_THE_SADDLE, "-stability_eps_max_it", 1, "-stability_eps_ncv", 2)
    assert (np.isnan(starved["stability"]) == (starved["time"] > 1)).all() and "not checked" in starved.stdout
    stopped = run(BAR, "Solver/type=AM", "Solver/max_iterations=2", status=2)
    assert "did not converge" in stopped.stderr and stopped["time"][-1] < 1


globals()[sys.argv[1]]()
