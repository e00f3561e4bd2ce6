"""Steps that are found, against short ones that are given. Each argument lists choices, and all their combinations run:

    matrix.py force,gap AT1,cohesive 2,3 fixed,adaptive direct,amg failure,first_crack,path,recover
"""
import itertools
import json
import signal
import sys
from pathlib import Path

import numpy as np
import parts
from harness import CASE, RANKS, assert_close, run

sys.path.append(str(CASE.parent / "restart"))
from jobs import started  # noqa: E402

FAILURE, FIRST_CRACK, PATH = ["Time/until=failure"], ["Time/until=first_crack"], ["Time/control=crack"]


def summary(result):
    return json.loads(result.csv_file.with_suffix(".json").read_text())


class Block:
    def __init__(self, load, model, dimension, mesh, linear):
        self.load, self.origin = load, parts.GAP if load == "gap" else 0
        self.words = [parts.write(load, model, int(dimension), mesh == "adaptive"), f"Solver/linear={linear}"]

    def solve(self, *words, **options):
        result = run(*self.words, *words, **options)
        assert not {"no_failure", "peak_not_reached"} & {warning["code"] for warning in summary(result)["warnings"]}
        return result

    def solve_round(self, time):
        """In steps of 0.3% near that time, on one rank."""
        shares = [*np.linspace(0, 0.9, 19), *np.arange(0.94, 1.06, 0.003)]
        times = " ".join(str(self.origin + share * (time - self.origin)) for share in shares)
        return run(*self.words, f"Time/times={times}", "Solver/linear=direct", ranks=1)

    def peak(self, result):
        found, times = summary(result), result["time"]
        if self.load == "temperature":
            return np.max(2 * result["elastic_energy"][1:] / times[1:])
        if self.load == "pressure":
            return times[:-1].max() if found["outcome"] == "collapsed" else times.max()
        return found["peak_force"]

    def assert_peak(self, result, what):
        given = self.solve_round(summary(result)["peak_time"])
        assert self.peak(given) > 0 and summary(result)["failure_time"]
        assert_close(self.peak(result) / self.peak(given), 1, absolute=0.01, what=f"figure {what}")

    def failure(self):
        result = self.solve(*FAILURE)
        self.assert_peak(result, "peak")
        assert sum(summary(result)["counts"][kind] for kind in ("steps", "rejected_steps")) <= 40

    def first_crack(self):
        result = self.solve(*FIRST_CRACK)
        before, after = result["time"][-2:] - self.origin
        assert summary(result)["first_crack_time"] == result["time"][-1] and after < 1.005 * before
        given = summary(self.solve_round(result["time"][-1]))["first_crack_time"]
        assert_close(after / (given - self.origin), 1, absolute=0.01, what="figure first crack")

    def path(self):
        result = self.solve(*PATH, *FAILURE)
        self.assert_peak(result, "peak of the path")
        if self.load == "temperature":  # whose work is not counted
            return
        energy = result["elastic_energy"] + result["dissipated_energy"]
        past = slice(np.argmax(result["time"] == summary(result)["peak_time"]), None)
        gained, work = energy[past] - energy[past][0], result["external_work"][past] - result["external_work"][past][0]
        assert_close(work, gained, absolute=0.01 * result["elastic_energy"].max(), what="the work past the peak")

    def recover(self):
        for words in (FAILURE, FIRST_CRACK, PATH + FAILURE):
            whole, name, stops = self.solve(*words), "stopped", []
            Path(f"{name}.csv").unlink(missing_ok=True)
            for rows in np.unique(np.linspace(1, len(whole["step"]) - 1, 5).astype(int)):
                with started(*self.words, *words, *["--recover"] * bool(stops), name=name, ranks=RANKS) as job:
                    job.wait_for_rows(max(rows, job.rows() + 1))
                    job.signal_ranks(signal.SIGTERM)
                    status, errors = job.finish()
                stops.append(job.rows())
                if stops[-1] >= len(whole["step"]):
                    break
                assert status != 0 and "stopped by a signal" in errors, errors
            print(f"stopped after {stops} of {len(whole['step'])} steps")
            recovered = self.solve(*words, "--recover", name=name)
            if "Solver/linear=amg" in self.words:  # whose errors change with its set-up, and move the steps
                assert_close(self.peak(recovered) / self.peak(whole), 1, absolute=0.005, what="the recovered peak")
                continue
            for column in ("time", "elastic_energy", "dissipated_energy"):
                assert_close(recovered[column], whole[column], relative=1e-4, what=f"the recovered {column}")


for *choices, check in itertools.product(*(word.split(",") for word in sys.argv[1:])):
    print(*choices, check, flush=True)
    getattr(Block(*choices), check)()
