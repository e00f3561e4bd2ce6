"""Kills runs at seeded random moments. FISSURA_KILLS=50 asks for more than the usual few."""
import os
import random
import signal
import sys
import time
from functools import cache

from harness import run
from jobs import assert_same, started

SPARSE, ADAPTIVE = "Outputs/interval=7", ("Time/adaptive=on", "Time/max_damage_change=0.1", "Time/max_halvings=3")
# The input, the ranks that are killed, and the ranks that recover.
KINDS = [
    (("notch.xml",), 1, 1),
    (("notch.xml", SPARSE), 2, 1),
    (("notch.xml", *ADAPTIVE), 1, 1),
    (("cooled.xml", SPARSE), 1, 2),
    (("cooled.xml", SPARSE, *ADAPTIVE), 1, 1),
    (("notch.xml", SPARSE), 1, 1),
    (("cooled.xml",), 1, 1),
    (("notch.xml", *ADAPTIVE), 2, 2),
]
if sys.argv[1:] == ["adaptive_mesh"]:
    KINDS = [((*words, "Adaptivity/error=0.01"), *ranks) for words, *ranks in KINDS]


@cache
def uninterrupted(words):
    return run(*words)


def kill(words, name, ranks, rows, delay):
    """Returns the rows that the run left, or None if it finished first."""
    with started(*words, name=name, ranks=ranks) as job:
        job.wait_for_rows(rows)
        time.sleep(delay)
        job.signal_ranks(signal.SIGKILL)
        status, errors = job.finish()
    assert status in (0, -signal.SIGKILL, 128 + signal.SIGKILL, signal.SIGKILL), errors  # the last is MPICH's
    return job.rows() if status else None


chance = random.Random(1)
kills = 0
for attempt in range(4 * (wanted := int(os.environ.get("FISSURA_KILLS", 5)))):
    words, killed_ranks, ranks = KINDS[kills % len(KINDS)]
    whole, name = uninterrupted(words), f"killed{attempt}"
    assert whole["dissipated_energy"][-1] > 2 * whole["dissipated_energy"][0]
    # Some die while the files are being made.
    rows = 0 if chance.random() < 0.1 else chance.randrange(len(whole["step"]))
    left = kill(words, name, killed_ranks, rows, chance.uniform(0, 0.002))
    if left is None:
        continue
    print(f"Killed {words} on {killed_ranks} with {left} of {len(whole['step'])} rows; recovering on {ranks}")
    recovered = run(*words, "--recover", name=name, ranks=ranks)
    assert left < 2 or "Recovered step" in recovered.stdout
    assert_same(recovered, whole)
    if (kills := kills + 1) == wanted:
        break
assert kills == wanted
