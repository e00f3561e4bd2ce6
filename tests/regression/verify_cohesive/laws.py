import numpy as np
from harness import assert_close, run

MODULUS, TOUGHNESS, STRENGTH, SPAN = 30000, 0.1, 3, 40


def cornelissen(opening):
    """Cornelissen, Hordijk and Reinhardt (1986)."""
    share = np.minimum(opening / 5.1361, 1)
    return (1 + (3 * share)**3) * np.exp(-6.93 * share) - 28 * share * np.exp(-6.93)


# Stresses are in strengths, and openings in toughness / strength.
LAWS = {"linear": lambda w: np.maximum(1 - w / 2, 0), "exponential": lambda w: np.exp(-w), "cornelissen": cornelissen}
times = " ".join(map(str, STRENGTH * SPAN / MODULUS * np.geomspace(1, 500, 150)))

for name, law in LAWS.items():
    bar = run("bar.xml", f"Kernels/Damage/softening={name}", f"Time/times={times}")
    opening = (bar["time"] - bar["stress"] * SPAN / MODULUS) * STRENGTH / TOUGHNESS
    within = opening < 6
    assert_close(bar["stress"][within] / STRENGTH, law(opening[within]), absolute=0.05, what=f"figure {name} curve")
    assert_close(bar["dissipated_energy"][-1] / TOUGHNESS, 1, absolute=0.02, what=f"figure {name} toughness")
