"""Compares the log with the CSV file."""
import re

from harness import assert_close, run

PLATE = "../errors/plate.xml"

plain = run(PLATE, "Outputs/silence=peak_not_resolved", name="plain")
log = plain.stdout
assert plain.stderr == "" and not re.search("[\r\033]", log) and "residual" not in log
rows = [line.split() for line in log.splitlines() if re.match(r" +\d+ ", line)]
for k, column in enumerate("step time elastic_energy dissipated_energy max_damage iterations force".split()):
    assert_close([float(row[k]) for row in rows], plain[column], relative=1e-4, what=column)
peak = plain["force"].argmax()
for line in [f"Solved        5 steps in {plain['iterations'].sum():.0f} iterations",
             f"First damage  at t = {plain['time'][plain['max_damage'] > 0][0]:g}\n",
             f"Largest force force = {plain['force'][peak]:g} at t = {plain['time'][peak]:g}; between the steps",
             "Wrote         plain.e, plain.csv, plain.restart and plain.json\n"]:
    assert log.count(line) == 1, (line, log)

verbose = run(PLATE, "--verbose")
assert len(re.findall(r"iteration [1-9]\d*, residual", verbose.stdout)) == verbose["iterations"].sum(), verbose.stdout

quiet = run(PLATE, "--quiet", "ell=0.1")
assert quiet.stdout == "" and quiet.stderr.count("warning: cells of size") == 1 and len(quiet["step"]) == 5
