"""The command line of fissura-test."""
from __future__ import annotations

import argparse
import os
import sys
import textwrap
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .cases import CASE_FILE, Test, find_tests, read_case
from .checks import Skip, run_test
from .launch import SKIPPED, Failure, prepare_process


def parse_arguments(version: str) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="fissura-test", description="Run regression cases: folders that hold a case.ini.",
        epilog=f"Exit status: 0 all passed, 1 some failed, 2 bad usage, {SKIPPED} none failed but some were skipped.")
    add = parser.add_argument
    add("folders", metavar="FOLDER", type=Path, nargs="*", default=[Path()],
        help="a case, or a folder of cases (default: this folder)")
    add("--only", metavar="NAME", action="append", default=[], help="run this case, section or test; may be repeated")
    add("--exact", metavar="NAME", help="run the one test with this full name")
    add("--gold", metavar="FOLDER", type=Path, help="the gold files (default: the nearest folder named gold)")
    add("--work", metavar="FOLDER", type=Path, default=Path("fissura-test.out"),
        help="where the tests run (default: %(default)s)")
    add("-j", "--jobs", metavar="N", type=int, default=1, help="run N tests at a time")
    add("--update-gold", action="store_true", help="replace the gold files with new results")
    add("--no-skip", action="store_true", default=bool(os.environ.get("FISSURA_NO_SKIP")),
        help="fail a test that cannot run here")
    add("--list", action="store_true", help="print each test's name, ranks, timeout, labels and requirement")
    add("--version", action="version", version=f"%(prog)s {version}")
    return parser.parse_args()


def refuse(text: str) -> None:
    print(f"fissura-test: {text}", file=sys.stderr)
    sys.exit(2)


def select_tests(options: argparse.Namespace) -> list[Test]:
    tests: list[Test] = []
    for folder in options.folders:
        found = find_tests(folder)
        if not found:
            refuse(f"{folder} holds no case; give a folder with a {CASE_FILE}, or a folder of such folders")
        tests += found
    names = [test.name for test in tests]
    for name in names:
        if names.count(name) > 1:
            refuse(f"two tests are named {name}; rename one, or run them apart")
    for name in options.only:
        if not any(test.is_named(name) for test in tests):
            refuse(f"no test is named {name}; --list shows the names")
    if options.exact:
        tests = [test for test in tests if test.name == options.exact]
    elif options.only:
        tests = [test for test in tests if any(map(test.is_named, options.only))]
    if options.update_gold:
        tests = [test for test in tests if test.compares_gold or test.problem]
    if not tests:
        refuse("no such test" + (" has a gold file" if options.update_gold else "") + "; --list shows the names")
    return tests


def gold_file(test: Test, chosen: Path | None) -> Path:
    nearby = [folder / "gold" for folder in [test.folder, *test.folder.parents][:4]]
    nearest = next((folder for folder in nearby if folder.is_dir()), test.folder.parent / "gold")
    return (chosen or nearest).resolve() / f"{test.gold_stem}.e"


def owns_gold(test: Test) -> bool:
    """A shared gold file is written by the case it is named after, and there by the first test that uses it."""
    namesake = test.folder.with_name(test.gold_stem)
    owner = namesake if (namesake / CASE_FILE).exists() else test.folder
    users = [other for other in read_case(owner) if other.compares_gold and other.gold_stem == test.gold_stem]
    return test.compares_gold and users[:1] in ([], [test])


def report_test(test: Test, options: argparse.Namespace, write_gold: bool) -> str:
    start = time.monotonic()
    work, gold = options.work.resolve() / test.name, gold_file(test, options.gold)
    try:
        run_test(test, work, gold, write_gold)
        verdict, details = ("updated", str(gold)) if write_gold else ("passed", "")
    except Skip as reason:
        verdict, details = "FAILED" if options.no_skip else "SKIPPED", f"cannot run here: {reason}"
    except (Failure, OSError) as failure:
        context = "" if test.problem else f"\nRequirement: {test.requirement}\nWorking folder: {work}"
        verdict, details = "FAILED", f"{failure}{context}"
    heading = f"{verdict:8}{test.name} ({time.monotonic() - start:.1f} s)\n"
    print(heading + textwrap.indent(details + "\n" if details else "", " " * 8), end="", flush=True)
    return verdict


def list_tests(tests: list[Test]) -> None:
    for test in tests:
        kind = "script" if test.script else "gold" if test.compares_gold else "messages"
        labels = kind + (",sanitize" if test.sanitize else "") + (",slow" if test.slow else "")
        print(test.name, test.ranks, round(test.timeout), labels, " ".join(test.requirement.split()), sep="\t")


def main(version: str) -> int:
    options = parse_arguments(version)
    tests = select_tests(options)
    if options.list:
        list_tests(tests)
        return 0
    prepare_process()
    writers = [test for test in tests if options.update_gold and owns_gold(test)]
    others = [test for test in tests if test not in writers]
    try:
        with ThreadPoolExecutor(max(options.jobs, 1)) as pool:
            verdicts = list(pool.map(lambda test: report_test(test, options, True), writers))
            verdicts += pool.map(lambda test: report_test(test, options, False), others)
    except KeyboardInterrupt:
        return 130
    print(", ".join(f"{verdicts.count(verdict)} {verdict}" for verdict in sorted(set(verdicts), reverse=True)))
    return 1 if "FAILED" in verdicts else SKIPPED if "SKIPPED" in verdicts else 0
