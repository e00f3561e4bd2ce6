"""What a run says when it cannot find what it was asked to."""
import json
from pathlib import Path

import parts
from harness import assert_close, run

BLOCK = Path(parts.write("displacement", adaptive=True)).read_text()
FAILURE, PATH = "Time/until=failure", "Time/control=crack"


def solve(*words, old="", new="", **options):
    assert old in BLOCK
    Path("block.xml").write_text(BLOCK.replace(old, new))
    return run("block.xml", *words, **options)


def assert_says(result, *phrases):
    lines = [line for line in result.stderr.splitlines() if "note:" not in line]
    assert len(lines) == 1 and all(phrase in lines[0] for phrase in phrases), result.stderr


def peak(result):
    return json.loads(result.csv_file.with_suffix(".json").read_text())["peak_force"]


# An end that comes too soon is met exactly, and the advice works.
whole = solve(FAILURE)
for words in ([FAILURE], [FAILURE, PATH], ["Time/until=first_crack"]):
    capped = solve(*words, "Time/end=0.012", name="capped")
    assert_says(capped, "no crack has formed by t = 0.012, which is the end", "--recover", "[no_failure]")
    assert capped["time"][-1] == 0.012
    finished = solve(*words, "--recover", name="capped")
    assert "warning" not in finished.stderr
    assert_close(peak(finished), peak(whole), relative=0.005, what="the peak after a later end")

# Tough strips along the edges hold the block together, or the crack lies where nothing can grow.
held = solve(FAILURE, old="abs(x) lt 0.75", new="abs(x) lt 0.75 and y lt 0.5")
assert "the part has cracked but not failed" in held.stderr and "first_crack" in held.stderr, held.stderr
bounded = solve(FAILURE, old='value="t"', new='value="0.012 * t / (1 + t)"')
assert_says(bounded, "no crack has formed", "a thousand times the first step", "[no_failure]")

for word in (FAILURE, PATH):
    assert_says(solve(word, old='value="t"', new='value="0.001"', status=1), "needs a load that grows with t")
damage = BLOCK[BLOCK.index("<Damage"):BLOCK.index("<BCs>")]
assert_says(solve(FAILURE, old=damage, new="</Kernels>", status=1), "add <Damage>")
heat = '<HeatConduction conductivity="1" heat_capacity="1"/></Kernels>'
assert_says(solve(FAILURE, old="</Kernels>", new=heat, status=1), "heat_capacity", "give end and steps")
assert_says(solve(PATH, "Solver/type=AM", status=1), "only the default solver")
assert_says(solve(PATH, "Solver/stability=enforce", status=1), 'stability="report"')
