"""The four test specimens against the formulas in their comments."""
import sys

import numpy as np
from harness import INPUTS, assert_close, run


def compare(what, found, wanted, relative):
    print(f"figure {what}: {found:.5g} against {wanted:.5g}, {found / wanted - 1:+.1%}")
    assert_close(found, wanted, relative=relative, what=what)


def onset(result):
    """The forces before and after the first damage."""
    step = np.argmax(result["max_damage"] > 0)
    return abs(result["force"][step - 1:step + 1])


def compact_tension():
    result = run(INPUTS / "compact_tension.xml")
    a = 0.5
    shape = (2 + a) * np.polyval([-5.6, 14.72, -13.32, 4.64, 0.886], a) / (1 - a)**1.5
    compare("compact tension's peak", result["force"].max(), np.sqrt(1000) * 25 * np.sqrt(50) / shape, 0.03)
    energy = result["elastic_energy"] + result["dissipated_energy"]
    assert_close(result["external_work"], energy - energy[0], relative=0.005, what="the pins' work")


def three_point_bending():
    result = run(INPUTS / "three_point_bending.xml")
    compare("the bar's stress", result["stress"][20], -result["force"][20] * 3 * 40 / (2 * 4 * 3**2), 0.03)
    compare("the bar's peak", abs(result["force"]).max(), 210, 0.06)
    assert abs(result["force"][-1]) < 10


def ring_on_ring():
    result = run(INPUTS / "ring_on_ring.xml")
    factor = 3 / (2 * np.pi * 2**2) * (0.78 * (30**2 - 12**2) / (2 * 36**2) + 1.22 * np.log(30 / 12))
    compare("the stress within the ring", result["stress"][20], -result["force"][20] * factor, 0.03)
    compare("the ring's force at first damage", onset(result).mean(), 350 / np.sqrt(2 * 0.78) / factor, 0.03)


def brazilian_disc():
    result = run(INPUTS / "brazilian_disc.xml")
    factor = 2 / (np.pi * 27 * 54)
    compare("the disc's stress", result["stress"][20], -result["force"][20] * factor, 0.01)
    compare("the disc's peak", abs(result["force"]).max(), 10 / factor, 0.03)
    broken = result.coordinates[result.nodal("damage")[-1] > 0.95]
    assert np.ptp(broken[:, 1]) > 45 and np.median(abs(broken[:, 0])) < 2


for specimen in sys.argv[1:]:
    globals()[specimen]()
