"""The four test specimens against the formulas in their comments."""
import sys
from pathlib import Path

import numpy as np
from cracks import run_quietly
from harness import CASE, INPUTS, assert_close, run


def compare(what, found, wanted, relative):
    print(f"figure {what}: {found:.5g} against {wanted:.5g}, {found / wanted - 1:+.1%}")
    assert_close(found, wanted, relative=relative, what=what)


def stress_per_newton(result):
    """Below nine tenths of the peak, where the gauge's place is sound."""
    force = -result["force"]
    step = np.argmax(force > 0.9 * force.max()) - 1
    assert force[step] > 0.5 * force.max()
    return result["stress"][step] / force[step]


def assert_onset(example, result, force):
    """Damage starts within 3% of that force."""
    travel = force * result["time"][1] / -result["force"][1]
    loaded = run(example, "Time/until=end", f"Time/times=0 {0.97 * travel} {1.03 * travel}")
    assert_close(-loaded["force"][1:] / force, [0.97, 1.03], absolute=0.005, what="the forces round the onset")
    assert loaded["max_damage"][1] == 0 < loaded["max_damage"][2], loaded["max_damage"]


def write_fixed_bar():
    text = (INPUTS / "three_point_bending.xml").read_text().replace("<Adaptivity/>", "")
    Path("fixed.xml").write_text(text.replace('file="meshes/', f'file="{CASE.parent}/verify_fixtures/'))
    return "fixed.xml"


def compact_tension():
    result = run_quietly(INPUTS / "compact_tension.xml")
    a = 0.5
    shape = (2 + a) * np.polyval([-5.6, 14.72, -13.32, 4.64, 0.886], a) / (1 - a)**1.5
    compare("compact tension's peak", result["force"].max(), np.sqrt(1000) * 25 * np.sqrt(50) / shape, 0.03)
    energy = result["elastic_energy"] + result["dissipated_energy"]
    assert_close(result["external_work"], energy - energy[0], relative=0.005, what="the pins' work")


def three_point_bending():
    result = run_quietly(INPUTS / "three_point_bending.xml")
    compare("the bar's stress", stress_per_newton(result), 3 * 40 / (2 * 4 * 3**2), 0.03)
    assert_onset(INPUTS / "three_point_bending.xml", result, 210)
    # Only the outermost layer has the formula's stress, so the bar carries more. A fixed mesh gives the same.
    fixed = run(write_fixed_bar())
    compare("the bar's peak", abs(result["force"]).max(), abs(fixed["force"]).max(), 0.01)
    assert abs(result["force"][-1]) < 10


def ring_on_ring():
    result = run_quietly(INPUTS / "ring_on_ring.xml")
    factor = 3 / (2 * np.pi * 2**2) * (0.78 * (30**2 - 15**2) / (2 * 36**2) + 1.22 * np.log(30 / 15))
    compare("the stress within the ring", stress_per_newton(result), factor, 0.03)
    assert_onset(INPUTS / "ring_on_ring.xml", result, 350 / np.sqrt(2 * 0.78) / factor)
    assert result["force"].argmin() == len(result["force"]) - 2, "the run does not end at the first drop"


def brazilian_disc():
    result = run_quietly(INPUTS / "brazilian_disc.xml")
    factor = 2 / (np.pi * 27 * 54)
    compare("the disc's stress", result["stress"][result["force"].argmin()] / -result["force"].min(), factor, 0.01)
    compare("the disc's peak", abs(result["force"]).max(), 10 / factor, 0.03)
    broken = result.coordinates[result.nodal("damage")[-1] > 0.95]
    middle = broken[abs(broken[:, 1]) < 10, 0]
    assert np.ptp(broken[:, 1]) > 45 and abs(np.median(middle)) < 1 and np.ptp(middle) < 12, "no central split"


for specimen in sys.argv[1:]:
    globals()[specimen]()
