"""Runs one test in its working folder and judges it."""
from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path

from .cases import CASE_FILE, Test
from .launch import SKIPPED, Failure, execute, is_installed, program

# These depend on the solver, the rank count and round-off, not on the answer.
SOLVER_COUNTS = ["iterations", "newton_iterations", "newton_failures", "krylov_iterations", "linear_iterations",
                 "factorizations", "stability"]
RESULT = "result"
WORK_MARK = ".fissura-test"


class Skip(Exception):
    """A test cannot run here."""


def prepare_work_folder(test: Test, work: Path) -> None:
    """Starts from a copy of the case's files, so that arguments can name them and no old result can pass."""
    if work.exists():
        if not (work / WORK_MARK).exists():
            raise Failure(f"{work} was not made by fissura-test, so it is left alone; choose another --work folder")
        shutil.rmtree(work)
    work.mkdir(parents=True)
    (work / WORK_MARK).touch()
    for path in test.folder.iterdir():
        if path.is_file() and path.name not in (CASE_FILE, f"{RESULT}.e"):
            shutil.copyfile(path, work / path.name)


def run_script(test: Test, work: Path) -> None:
    modules = [str(Path(__file__).resolve().parents[1]), *filter(None, [os.environ.get("PYTHONPATH")])]
    variables = {
        "PYTHONPATH": os.pathsep.join(modules),
        "PYTHONOPTIMIZE": "",  # or `assert` would check nothing
        "PYTHONUNBUFFERED": "1",
        "PYTHONDONTWRITEBYTECODE": "1",
        "FISSURA_CASE": str(test.folder),
        "FISSURA_RANKS": str(test.ranks),
        "FISSURA_TIMEOUT": str(test.timeout),
    }
    finished = execute([sys.executable, test.folder / test.script, *test.arguments], work, test.timeout, 1, variables)
    (work / "script.log").write_text(finished.stdout + finished.stderr)
    if finished.status == SKIPPED:
        raise Skip("".join(finished.stdout.strip().splitlines()[-1:]))
    if finished.status != 0:
        raise finished.failure(f"the script failed with status {finished.status}")


def run_fissura(test: Test, work: Path) -> None:
    source = [os.path.normpath(test.folder / test.input)] if test.input else []
    if test.compares_gold:  # a result records its input's paths, and gold should not name anyone's folders
        source = [os.path.relpath(Path(path).resolve(), work.resolve()) for path in source]
    file_base = [f"Outputs/file_base={RESULT}"] if test.compares_gold else []
    finished = execute([program("fissura"), *source, *file_base, *test.arguments], work, test.timeout, test.ranks)
    (work / "fissura.log").write_text(finished.stdout + finished.stderr)
    finished.expect(test.status)
    for text in test.message:
        if (count := sum(text in line for line in finished.stderr.splitlines())) != 1:
            raise finished.failure(f'"{text}" is in {count} lines of standard error, not in one')
    for text in test.output:
        if text not in finished.stdout:
            raise finished.failure(f'"{text}" is not on standard output')


def compare_with_gold(test: Test, work: Path, gold: Path) -> None:
    if not gold.exists():
        raise Failure(f"{gold} does not exist; check {work / RESULT}.e, then keep it with --update-gold")
    flags = [*test.tolerance, "-Floor", repr(test.floor), "-skip", ",".join(SOLVER_COUNTS + test.exclude)]
    if test.command_file:
        flags += ["-f", str(test.folder / test.command_file)]
    finished = execute([program("fissura-diff"), *flags, *test.diff_flags, gold, work / f"{RESULT}.e"], work,
                       test.timeout)
    if finished.status != 0:
        raise finished.failure("the result differs from gold" if finished.status == 2 else "the comparison failed")


def run_test(test: Test, work: Path, gold: Path, write_gold: bool) -> None:
    """Returns if the test passes, and otherwise raises Failure or Skip."""
    if test.problem:
        raise Failure(test.problem)
    if missing := [name for name in test.needs if not is_installed(name)]:
        raise Skip("needs " + ", ".join(missing))
    prepare_work_folder(test, work)
    if test.script:
        run_script(test, work)
        return
    run_fissura(test, work)
    if write_gold:
        result = work / f"{RESULT}.e"
        compare_with_gold(test, work, result)  # a file that differs from itself holds a NaN, or nothing
        gold.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(result, gold)
    elif test.compares_gold:
        compare_with_gold(test, work, gold)
