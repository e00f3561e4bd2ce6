"""What the checks of the examples share."""
import numpy as np
from harness import run


def run_quietly(example):
    """As it is shipped, which must give no warning."""
    result = run(example)
    assert "warning" not in result.stderr, result.stderr
    return result


def assert_irreversible(result):
    damage = result.nodal("damage")
    assert len(damage) == len(result["time"]) > 1
    assert damage.min() >= 0 and damage.max() <= 1, "damage leaves [0, 1]"
    assert np.diff(damage, axis=0).min() >= 0, "damage decreases"


def broken_points(result, least=0.95):
    """The x and the y of the nodes that are broken at the end."""
    assert_irreversible(result)
    return result.coordinates[result.nodal("damage")[-1] > least].T


def clusters(values, gap):
    """Sorts the values and splits them wherever neighbours are over `gap` apart."""
    values = np.sort(values)
    return np.split(values, np.flatnonzero(np.diff(values) > gap) + 1)
