"""For v = cos(pi x / L) the damage's own stiffness is g'' psi - 2 c + 2 c (pi length / L)^2, with c = Gc / (pi length),
and the bar's relaxing takes 2 g'^2 psi / g from it."""
import numpy as np
from harness import assert_close, run

MODULUS, LENGTH, SPAN, COST = 30000, 5, 40, 0.1 / (np.pi * 5)
A1 = 4 * MODULUS * 0.1 / (np.pi * LENGTH * 3**2)
uniform = ["bar.xml", "Kernels/Damage/strength=3", "Kernels/Damage/mesh_correction=off", "Kernels/Elastic/split=none",
           "Kernels/Elastic/poissons_ratio=0", "Time/times=0.005", "Solver/type=AM"]


def degradation(d):
    return (1 - d)**2 / ((1 - d)**2 + A1 * d * (1 - d / 2))


bar = run(*uniform, "Solver/stability=report")
step, energy = 1e-6, MODULUS * (0.005 / SPAN)**2 / 2
below, g, above = degradation(bar["max_damage"][0] + step * np.array([-1, 0, 1]))
own = (above - 2 * g + below) / step**2 * energy - 2 * COST + 2 * COST * (np.pi * LENGTH / SPAN)**2
expected = 1 - 2 * ((above - below) / (2 * step))**2 * energy / g / own
assert expected < 0
assert_close(bar["stability"][0], expected, absolute=1e-3, what="stability")

cracked = run(*uniform, "Solver/stability=enforce")
assert cracked["stability"][0] > 0 and cracked.nodal("damage").min() == 0
assert cracked["stress"][0] < bar["stress"][0]
