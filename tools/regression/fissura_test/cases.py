"""Reads case.ini files into tests."""
from __future__ import annotations

import configparser
import difflib
import math
import re
import shlex
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Callable

CASE_FILE = "case.ini"
SHARED = "before the first section"


class CaseError(Exception):
    """A mistake in a case file, worded for the user."""


@dataclass(frozen=True)
class Test:
    """One section of a case file on one number of ranks. From `requirement` on, the fields are the file's keys."""

    name: str
    folder: Path
    problem: str = ""  # why the case file cannot be read: such a test always fails
    requirement: str = ""
    input: str = ""
    arguments: list[str] = field(default_factory=list)
    ranks: int = 1
    timeout: float = 300
    needs: list[str] = field(default_factory=list)
    sanitize: bool = False
    slow: bool = False
    gold: str = ""
    gold_origin: str = ""
    tolerance: list[str] = field(default_factory=lambda: ["-t", "5.5e-6"])
    floor: float = 1e-10
    command_file: str = ""
    exclude: list[str] = field(default_factory=list)
    diff_flags: list[str] = field(default_factory=list)
    status: int = 0
    message: list[str] = field(default_factory=list)
    output: list[str] = field(default_factory=list)
    script: str = ""

    @property
    def gold_stem(self) -> str:
        return self.gold.removesuffix(".e") or self.folder.name

    @property
    def compares_gold(self) -> bool:
        return bool(self.gold_origin) and not self.script

    def is_named(self, name: str) -> bool:
        return self.name == name or self.name.startswith(name + ".")


def parse_amount(text: str) -> float:
    if not 0 <= float(text) < math.inf:
        raise ValueError
    return float(text)


def parse_ranks(text: str) -> list[int]:
    counts = sorted({int(word) for word in text.split()})
    if not counts or counts[0] < 1:
        raise ValueError
    return counts


def parse_tolerance(text: str) -> list[str]:
    *kind, value = text.split()
    if kind not in ([], ["relative"], ["absolute"], ["combined"]):
        raise ValueError
    return [f"-{word}" for word in kind] + ["-t", repr(parse_amount(value))]


def parse_switch(text: str) -> bool:
    return bool(["no", "yes"].index(text))


def parse_lines(text: str) -> list[str]:
    return [line for line in text.splitlines() if line]


# Each key's parser, and what to write instead when the parser raises ValueError.
KEYS: dict[str, tuple[Callable[[str], object], str]] = {
    **{key: (str, "") for key in ("requirement", "input", "gold", "gold_origin", "command_file", "script")},
    **{key: (shlex.split, "words with balanced quotes") for key in ("arguments", "diff_flags", "needs", "exclude")},
    **{key: (parse_lines, "") for key in ("message", "output")},
    "ranks": (parse_ranks, "rank counts such as 1 2"),
    "timeout": (parse_amount, "a number of seconds"),
    "sanitize": (parse_switch, "yes or no"),
    "slow": (parse_switch, "yes or no"),
    "tolerance": (parse_tolerance, "a number, which may follow relative, absolute or combined"),
    "floor": (parse_amount, "a number that is not negative"),
    "status": (int, "an exit status such as 1"),
}
GOLD_KEYS = {"gold", "tolerance", "floor", "command_file", "exclude", "diff_flags"}


class CaseFile:
    def __init__(self, folder: Path) -> None:
        self.path = folder / CASE_FILE
        self.parser = configparser.ConfigParser(default_section=SHARED, interpolation=None, delimiters=["="])
        try:
            self.lines = self.path.read_text(encoding="utf-8-sig").splitlines()
            self.parser.read_file([f"[{SHARED}]", *self.lines])
        except (OSError, UnicodeError) as error:
            raise CaseError(f"{self.path}: cannot be read ({error}); save it as UTF-8 text") from error
        except (configparser.DuplicateOptionError, configparser.DuplicateSectionError) as error:
            raise CaseError(f"{self.path}:{(error.lineno or 1) - 1}: this name is given twice; remove one") from error
        except configparser.ParsingError as error:
            line = error.errors[0][0] - 1
            raise CaseError(f"{self.path}:{line}: not understood; write key = value, [section] or # comment") from error

    def error(self, section: str, key: str, text: str) -> CaseError:
        """Points at the key in the section, or else among the shared keys, or else at the section."""
        places, current = {(SHARED, ""): 1}, SHARED
        for number, line in enumerate(self.lines, 1):
            if header := re.match(r"\[(.+)\]", line):
                current = header[1]
                places[current, ""] = number
            elif "=" in line:
                places.setdefault((current, line.split("=")[0].strip().lower()), number)
        line_number = (key and (places.get((section, key)) or places.get((SHARED, key)))) or places.get((section, ""))
        return CaseError(f"{self.path}:{line_number or 1}: {text}")

    def parse(self, section: str, key: str) -> object:
        if key not in KEYS:
            nearest = difflib.get_close_matches(key, KEYS, 1)
            advice = f"did you mean {nearest[0]}?" if nearest else "the keys are " + ", ".join(sorted(KEYS))
            raise self.error(section, key, f"unknown key {key}; {advice}")
        text = self.parser[section][key].strip()
        parse, expected = KEYS[key]
        try:
            return parse(text)
        except ValueError:
            raise self.error(section, key, f'{key} cannot be "{text}"; write {expected}') from None

    def check(self, section: str, test: Test) -> None:
        keys = set(self.parser[section])
        expects = bool(keys & {"status", "message", "output"})
        needs_origin = not test.script and (not expects or bool(keys & GOLD_KEYS - set(self.parser[SHARED])))
        rules = [
            (section != SHARED and not re.fullmatch(r"[\w-]+", section), "",
             "this section's name is not one word; use letters, digits, _ and -"),
            (not test.requirement, "", "requirement is missing; say in a sentence what the test shows"),
            (test.script and expects, "script", "a script makes its own checks; remove status, message and output"),
            (test.status and not test.message, "status", "an expected error has no message; add the text it prints"),
            (needs_origin and not test.gold_origin, "", "gold_origin is missing; say why the gold file is right"),
            (test.compares_gold and not test.input, "", "input is missing; name the XML file to run"),
        ]
        for broken, key, text in rules:
            if broken:
                raise self.error(section, key, text)

    def tests(self, section: str) -> list[Test]:
        folder = self.path.parent
        name = folder.name if section == SHARED else f"{folder.name}.{section}"
        values = {key: self.parse(section, key) for key in self.parser[section] if key != "ranks"}
        test = replace(Test(name, folder), **values)
        self.check(section, test)
        counts = self.parse(section, "ranks") if "ranks" in self.parser[section] else [1]
        assert isinstance(counts, list)
        return [replace(test, ranks=count, name=name if count == 1 else f"{name}.np{count}") for count in counts]


def read_case(folder: Path) -> list[Test]:
    try:
        case = CaseFile(folder)
        return [test for section in case.parser.sections() or [SHARED] for test in case.tests(section)]
    except CaseError as error:
        return [Test(folder.name, folder, problem=str(error))]


def find_tests(folder: Path) -> list[Test]:
    """The tests of a case, or of the cases directly inside a folder."""
    folder = folder.resolve()
    if (folder / CASE_FILE).exists():
        return read_case(folder)
    return [test for path in sorted(folder.glob(f"*/{CASE_FILE}")) for test in read_case(path.parent)]
