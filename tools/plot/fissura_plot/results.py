"""One run's Exodus file, and the CSV and JSON files beside it."""
from __future__ import annotations

import csv
import json
import re
from pathlib import Path
from typing import Any, Iterable

import netCDF4
import numpy as np

from .shapes import SIDES, Array, cell_numbers


class Refusal(Exception):
    """A message for the user: `file: what is wrong; what to do`."""


def read_csv(path: Path) -> dict[str, Array]:
    try:
        # What follows the last line end is a row that is still being written.
        lines = path.read_text(encoding="utf-8-sig", errors="replace").split("\n")[:-1]
        names, *rows = filter(None, csv.reader(lines))
        columns = dict(zip(names, np.array(rows, dtype=float).reshape(len(rows), len(names)).T))
    except (OSError, ValueError, csv.Error):
        columns = {}
    if "time" not in columns:
        raise Refusal(f"{path}: this is not a table that Fissura wrote; move it away to plot from the Exodus file")
    return columns


def read_summary(path: Path, last_step: float) -> dict[str, Any]:
    """Empty unless it is of the run that ended at that step."""
    try:
        summary = json.loads(path.read_bytes())
        return dict(summary) if summary["last_step"] == last_step else {}
    except (OSError, ValueError, LookupError, TypeError):
        return {}


class Result:
    """A `record` is the index of a step among those in the Exodus file."""

    def __init__(self, path: Path) -> None:
        self.path = path
        if not path.is_file():
            raise Refusal(f"{path}: there is no such file; give the .e file that a run wrote")
        table = path.with_suffix(".csv")
        columns = read_csv(table) if table.is_file() and table != path else {}
        try:
            # NetCDF cannot take an absolute path for a URL.
            self._file = netCDF4.Dataset(path.resolve())
            self._file.set_auto_mask(False)
            self._read_model()
        except (OSError, LookupError, ValueError):
            raise Refusal(f"{path}: this is not an Exodus file of results; give the .e file that a run wrote") from None
        self.columns = columns if len(columns.get("time", ())) else self.globals
        # Where the load may fall, the Exodus file is timed by its steps.
        self.follows_path = "load_factor" in self.globals and bool(np.array_equal(self.times, self.globals["step"]))
        if self.follows_path:
            self.globals["time"] = self.globals["load_factor"]
        self.row_times = self.columns["step" if self.follows_path else "time"]
        self.summary = read_summary(path.with_suffix(".json"), self.columns.get("step", [-1])[-1])

    def _read_model(self) -> None:
        variables = self._file.variables
        size = sum(variable.size * variable.dtype.itemsize for variable in variables.values())
        if self._file.file_format.startswith("NETCDF3") and self.path.stat().st_size < size:
            raise Refusal(f"{self.path}: the file is cut short; copy it again")
        self.times: Array = variables["time_whole"][:]
        if len(self.times) == 0:
            raise Refusal(f"{self.path}: the file holds no step; give the .e file of a run that finished one")
        self.dimension = len(self._file.dimensions["num_dim"])
        self.points = np.column_stack([variables[f"coord{axis}"][:] for axis in "xyz"[:self.dimension]])
        self._block_numbers = [k + 1 for k in range(len(variables["eb_prop1"])) if f"connect{k + 1}" in variables]
        self.blocks: list[Array] = [variables[f"connect{k}"][:] - 1 for k in self._block_numbers]
        if not self.blocks or not all((self.dimension, block.shape[1]) in SIDES and 0 <= block.min()
                                      and block.max() < len(self.points) for block in self.blocks):
            raise ValueError("cells that Fissura does not write")
        self.nodal_names = self._strings("name_nod_var")
        self.element_names = self._strings("name_elem_var")
        self.globals = {"step": np.arange(len(self.times)), "time": self.times}
        for k, name in enumerate(self._strings("name_glo_var")):
            self.globals[name] = variables["vals_glo_var"][:len(self.times), k]

    def _strings(self, variable: str) -> list[str]:
        rows = self._file[variable][:] if variable in self._file.variables else []
        return [row.tobytes().split(b"\0")[0].decode(errors="replace") for row in rows]

    def _unknown(self, what: str, name: str, choices: Iterable[str]) -> Refusal:
        return Refusal(f"{self.path}: there is no {what} '{name}'; use one of: {', '.join(choices)}")

    def column(self, name: str) -> Array:
        if name not in self.columns:
            raise self._unknown("column", name, self.columns)
        return self.columns[name]

    def field(self, name: str, record: int) -> Array:
        """One value a node, or else one a cell."""
        if name in self.nodal_names:
            return np.asarray(self._file[f"vals_nod_var{self.nodal_names.index(name) + 1}"][record])
        if name not in self.element_names:
            raise self._unknown("field", name, self.nodal_names + self.element_names)
        number = self.element_names.index(name) + 1
        return np.concatenate([self._file[f"vals_elem_var{number}eb{k}"][record] for k in self._block_numbers])

    def record_of_step(self, step: int) -> int:
        steps = [int(number) for number in self.globals["step"]]
        if step not in steps:
            nearest = min(steps, key=lambda number: abs(number - step))
            raise Refusal(f"{self.path}: step {step} is not in the file; the nearest is {nearest}")
        return steps.index(step)

    def record_at(self, time: float) -> int:
        """The last record that is not later, or else the first."""
        return max(int(np.searchsorted(self.times, time + 1e-9 * abs(time), side="right")) - 1, 0)

    def resolved_input(self) -> str:
        text = re.sub(r"\\\n", "", "\n".join(self._strings("info_records")))
        return text.partition("Resolved input:\n")[2]

    def _set_numbers(self, kind: str, word: str) -> list[int]:
        names = self._strings(f"{kind}_names")
        ids = [str(number) for number in self._file[f"{kind}_prop1"][:]] if names else []
        for labels, wanted in ((names, word), ([name.lower() for name in names], word.lower()), (ids, word)):
            if wanted in labels:
                return [k + 1 for k, label in enumerate(labels) if label == wanted]
        return []

    def _side_set_nodes(self, number: int) -> Array:
        cells, sides = self._file[f"elem_ss{number}"][:] - 1, self._file[f"side_ss{number}"][:] - 1
        nodes = []
        for block, numbers in zip(self.blocks, cell_numbers(self.blocks)):
            for side, corners in enumerate(SIDES[self.dimension, block.shape[1]]):
                chosen = cells[(sides == side) & (cells >= numbers[0]) & (cells <= numbers[-1])]
                nodes.append(block[chosen - numbers[0]][:, corners].ravel())
        return np.concatenate(nodes)

    def set_nodes(self, word: str) -> Array | None:
        """The nodes of the node sets, or else of the side sets, that have this name or id."""
        variables = self._file.variables
        parts = [variables[f"node_ns{k}"][:] - 1 for k in self._set_numbers("ns", word) if f"node_ns{k}" in variables]
        parts = parts or [self._side_set_nodes(k) for k in self._set_numbers("ss", word) if f"elem_ss{k}" in variables]
        return np.unique(np.concatenate(parts)) if parts else None
