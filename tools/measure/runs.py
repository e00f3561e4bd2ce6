"""Runs a program and measures it."""
import argparse
import csv
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from measure.cases import REFERENCE, ROOT, Case

MPI_SETTINGS = {"OMPI_ALLOW_RUN_AS_ROOT": "1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
                "OMPI_MCA_rmaps_base_oversubscribe": "1"}


class TooLong(Exception):
    """The run passed its limit, or was clearly going to."""


class Refused(SystemExit):
    """The program did not accept its input."""


@dataclass
class Run:
    seconds: float
    cpu_seconds: float
    megabytes: float
    columns: dict[str, list[float]]
    log: str

    def total(self, column: str) -> int:
        return round(sum(self.columns[column]))

    def energy(self) -> float:
        return self.columns["elastic_energy"][-1] + self.columns["dissipated_energy"][-1]

    def figure(self, pattern: str) -> float:
        """The number in the log where the pattern has {}."""
        found = re.search(pattern.replace("{}", r"([0-9]+(?:\.[0-9]+)?(?:e[+-][0-9]+)?)"), self.log)
        if not found:
            sys.exit(f"no '{pattern}' in this output:\n{self.log}")
        return float(found.group(1))


def middle_run(runs: Sequence[Run]) -> Run:
    return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]


def read_columns(lines: Iterable[str]) -> dict[str, list[float]]:
    rows = list(csv.DictReader(lines))
    return {name: [float(row[name]) for row in rows] for name in rows[0]}


def cpu_seconds_of(process: int) -> float:
    fields = Path(f"/proc/{process}/stat").read_text().rsplit(")", 1)[1].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def launcher(ranks: int) -> list[str]:
    return ["mpirun", "-n", str(ranks)] if ranks > 1 else []


def execute(command: Sequence[str], settings: dict[str, str], hopeless: Callable[[float], bool] | None = None) -> Run:
    """`hopeless` is asked, with the processor time so far, whether to give up."""
    with tempfile.TemporaryFile("w+") as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=log, stderr=log, env=os.environ | settings)
        while True:
            finished, status, usage = os.wait4(process.pid, os.WNOHANG if hopeless else 0)
            if finished:
                break
            time.sleep(0.05)
            if hopeless and hopeless(cpu_seconds_of(process.pid)):
                process.kill()
                process.wait()
                raise TooLong
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        log.seek(0)
        run = Run(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6, {}, log.read())
    if process.returncode != 0:
        raise (Refused if process.returncode == 1 else SystemExit)(f"{' '.join(command)} failed:\n{run.log}")
    return run


class Runner:
    """Runs cases in a work folder."""

    def __init__(self, options: argparse.Namespace, program: Path | None = None) -> None:
        program = program or options.program
        self.program = str(program.resolve())
        self.folder: Path = options.work.resolve()
        self.folder.mkdir(parents=True, exist_ok=True)
        if not program.exists():
            sys.exit(f"{program} does not exist; build it with tools/test, or give --program")

    @staticmethod
    def add_options(parser: argparse.ArgumentParser) -> None:
        build = Path(os.environ.get("FISSURA_BUILD", ROOT / "build"))
        parser.add_argument("--program", type=Path, default=build / "fissura", help="the fissura to measure")
        parser.add_argument("--work", type=Path, default=build / "measurements", help="keeps meshes and results")

    def fissura(self, case: Case, ranks: int = 1, limit: float = 0) -> Run:
        """With a limit on its processor time, raises TooLong once the run passes it or is heading for twice as much."""
        arguments = case.arguments(self.folder)
        with tempfile.TemporaryDirectory(dir=self.folder) as scratch:
            table = Path(scratch) / "run.csv"

            def hopeless(seconds: float) -> bool:
                started_steps = len(table.read_text().splitlines()) if table.exists() else 1
                share = started_steps / case.steps if case.steps else 1
                return seconds > limit or seconds > max(limit / 10, 2 * limit * share)

            run = execute([*launcher(ranks), self.program, *arguments, f"Outputs/file_base={table.with_suffix('')}"],
                          MPI_SETTINGS, hopeless if limit else None)
            run.columns = read_columns(table.read_text().splitlines())
        run.megabytes = run.figure("Peak memory +{}")
        return run

    def baseline(self, case: Case) -> Run:
        """Its time is that of the solve alone, without start-up and form compilation."""
        name, *options = case.baseline
        run = execute([str(REFERENCE / "baseline.py"), name, str(case.mesh_path(self.folder)), *options],
                      {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"})
        run.columns = read_columns(line for line in run.log.splitlines() if re.match(r"(step|[0-9]+),", line))
        run.seconds = run.figure("solve_seconds {}")
        return run


def table_row(cells: Iterable[object]) -> str:
    return "| " + " | ".join(str(cell) for cell in cells) + " |"


def table_head(names: Sequence[str]) -> str:
    return table_row(names) + "\n|" + "---|" * len(names)
